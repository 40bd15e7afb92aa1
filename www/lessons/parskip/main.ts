import { extraSpace } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["topsep", "parsep", "itemsep"],
  selected: ["gap", 2],
  goal: ({ items }) => [
    extraSpace("above the list", items[0]?.above, 6),
    extraSpace("between items", items[1]?.above, 6),
    extraSpace("below the list", items.at(-1)?.below, 6),
  ],
  answer: { set: { topsep: "0pt", itemsep: "0pt", parsep: "6pt" } },
});
