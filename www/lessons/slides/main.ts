import { aligned, extraSpace } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  usesTexLive: true,
  lengths: ["itemsep"],
  level: 1,
  selected: ["gap", 2],
  goal({ items }) {
    const [, second, third] = items.filter(({ level }) => level === 1);
    return [
      extraSpace("between the first two points", second?.above, 8),
      aligned(
        "The third point as far from the second",
        second?.above?.distance,
        third?.above?.distance,
      ),
    ];
  },
  answer: { edits: [["new pot:", "new pot:\\par"]], set: { "1:itemsep": "8pt" } },
});
