import { aligned } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["leftmargin"],
  overlays: ["margins", "boxes"],
  isShort: true,
  selected: ["item", 1],
  goal: ({ items: [first, second] }) => [
    aligned("Definitions line up", first?.textStart, second?.textStart),
    aligned("Later lines line up too", first?.textStart, first?.margin),
  ],
  answer: {
    edits: [["\\begin{description}", "\\begin{description}[labelwidth=40pt, leftmargin=!]"]],
  },
});
