import { extraSpace } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["topsep"],
  selected: ["gap", 4],
  goal: ({ items }) => [
    extraSpace("above the list", items[0]?.above, 2),
    extraSpace("below the list", items.at(-1)?.below, 12),
  ],
  answer: { set: { topsep: "2pt" }, edits: [["\\end{itemize}", "\\end{itemize}\n\\vspace{10pt}"]] },
});
