import { extraSpace } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  set: { "1:itemsep": "8pt" },
  lengths: ["topsep", "itemsep"],
  level: 2,
  selected: ["gap", 3],
  goal({ items }) {
    const inner = items.filter((item) => item.level === 2);
    const outer = items.filter((item) => item.level === 1);
    return [
      extraSpace("after the inner list", inner.at(-1)?.below, 16),
      extraSpace("above the last item", outer[2]?.above, 12),
    ];
  },
  answer: { set: { "2:topsep": "12pt" } },
});
