import { holds } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["topsep"],
  selected: ["gap", 1],
  goal: ({ items, spaces }) => [
    holds("\\topsep counts above the list", items[0]?.above?.counts("topsep")),
    holds(
      "The heading is still there",
      spaces.some((space) => space.names.some((name) => name.endsWith("section"))),
    ),
  ],
  answer: { edits: [["sky}", "sky}\nLook up."]] },
});
