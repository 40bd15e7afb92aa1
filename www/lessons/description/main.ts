import { within } from "../shell/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["leftmargin"],
  overlays: ["margins", "boxes"],
  selected: ["item", 1],
  goal({ items }) {
    const spread = (values: (number | undefined)[]): number =>
      Math.max(...values.map(Number)) - Math.min(...values.map(Number));
    const starts = items.map((item) => item.textStart);
    return [
      within("No step between the first lines", spread([starts[1], ...starts]), 0),
      within("No step down to the later lines", spread([starts[0], items[0]?.margin]), 0),
    ];
  },
  answer: {
    edits: [["\\begin{description}", "\\begin{description}[labelwidth=40pt, leftmargin=!]"]],
  },
});
