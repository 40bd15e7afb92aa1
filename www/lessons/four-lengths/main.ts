import { extraSpace } from "../../teaching/checks";
import { startLesson } from "../shell/lesson";
import source from "./start.tex?raw";

startLesson({
  source,
  lengths: ["topsep", "partopsep", "parsep", "itemsep"],
  selected: ["gap", 2],
  goal: ({ items }) => [
    extraSpace("between items", items[1]?.above, 0),
    extraSpace("above the list", items[0]?.above, 10),
  ],
  answer: { set: { itemsep: "0pt", parsep: "0pt" } },
});
