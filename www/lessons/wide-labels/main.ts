import { within } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["leftmargin", "labelsep", "labelwidth", "itemindent"],
  overlays: ["margins", "boxes"],
  isShort: true,
  selected: ["item", 1],
  goal({ items }) {
    const starts = items.flatMap((item) => item.labelStart ?? []);
    return [within("Label within 2pt of the edge", Math.min(...starts), -2, 2)];
  },
  answer: { set: { leftmargin: "54pt" } },
});
