import { holds } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["partopsep"],
  selected: ["gap", 1],
  goal({ items }) {
    const [above, below] = [items[0]?.above, items.at(-1)?.below];
    const both = ["parskip", "partopsep"] as const;
    return [
      holds("Neither length above", above && !both.some((it) => above.counts(it))),
      holds("Both lengths below", below && both.every((it) => below.counts(it))),
    ];
  },
  answer: { edits: [["{article}", "{article}\n\\usepackage{listparskip}"]] },
});
