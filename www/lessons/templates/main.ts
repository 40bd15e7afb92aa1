import { extraSpace, holds } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: [],
  isShort: true,
  selected: ["gap", 2],
  goal: ({ items, pages }) => [
    holds(
      "Labels read Case 1: to Case 3:",
      /^Case 1:.*^Case 2:.*^Case 3:/ms.test(pages.join("\n")),
    ),
    extraSpace("between items", items[1]?.above, 0),
  ],
  answer: {
    edits: [
      ["\\usepackage{enumerate}", "\\usepackage{enumitem}"],
      ["[Case 1:]", "[label=Case \\arabic*:, noitemsep, leftmargin=*]"],
    ],
  },
});
