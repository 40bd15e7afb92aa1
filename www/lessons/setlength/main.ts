import { extraSpace, within } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: [],
  isShort: true,
  selected: ["gap", 2],
  goal: ({ items }) => [
    extraSpace("above the list", items[0]?.above, 0),
    within("10pt of \\itemsep between items", items[1]?.above?.share("itemsep"), 10),
  ],
  answer: {
    edits: [
      ["\\setlength{\\itemsep}{10pt}\n", ""],
      ["\n  \\setlength{\\topsep}{0pt}", "[topsep=0pt, itemsep=10pt]"],
    ],
  },
});
