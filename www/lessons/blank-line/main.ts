import { holds, within } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["partopsep"],
  selected: ["gap", 1],
  goal: ({ items }) => [
    holds("\\partopsep is left out", items[0]?.above?.counts("partopsep") === false),
    within("No indent after the list", items.at(-1)?.below?.indent, 0),
  ],
  answer: {
    edits: [
      ["with\n\n", "with\n"],
      ["\n\nand best", "\nand best"],
    ],
  },
});
