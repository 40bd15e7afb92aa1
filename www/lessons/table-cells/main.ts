import { aligned, holds } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  usesTexLive: true,
  lengths: ["topsep", "partopsep"],
  isShort: true,
  selected: ["gap", 1],
  goal: ({ items, firstBaseline }) => [
    aligned("The first item level with “Monday”", items[0]?.baseline, firstBaseline),
    holds("The list is still beside it", items.length >= 2 && items[0]!.hasTextBeside),
  ],
  answer: {
    edits: [
      ["Monday &", "Monday &\n  \\begin{minipage}[t]{\\linewidth}"],
      ["\\end{itemize}", "\\end{itemize}\n  \\end{minipage}"],
    ],
  },
});
