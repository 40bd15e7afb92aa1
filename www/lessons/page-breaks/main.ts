import { holds } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: [],
  overlays: ["gaps", "penalties"],
  selected: ["break", 0],
  goal: ({ pages }) => [
    holds(
      "They share a page",
      pages.some((text) => /with you:.*tide table/s.test(text)),
    ),
    holds("There are still two pages", pages.length === 2),
  ],
  answer: { edits: [["=-51", "=10000"]] },
});
