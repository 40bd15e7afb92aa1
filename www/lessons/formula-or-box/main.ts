import { aligned } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["itemsep"],
  isShort: true,
  selected: ["gap", 2],
  goal: ({ items: [formula, box] }) => [
    aligned("The formula level with its number", formula?.baseline, formula?.labelBaseline),
    aligned("The box’s first line level with its number", box?.baseline, box?.labelBaseline),
  ],
  answer: {
    edits: [
      ["\\[ 2x + 3 = 11 \\]", "$\\displaystyle 2x + 3 = 11$"],
      ["{minipage}{", "{minipage}[t]{"],
    ],
  },
});
