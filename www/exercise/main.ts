// The page on which a student solves the exercise that its address holds.
import { siteEngine, siteLatex } from "../hosting/engines";
import type { Work } from "../engine/work";
import { Lens } from "../lens/lens";
import { buildBench, colorLengths, part } from "../lessons/shell/bench";
import { keepWork, recallWork } from "../lessons/shell/memory";
import { paragraphsOf } from "../teaching/exercise/markup";
import { scoreboard } from "../teaching/exercise/scoreboard";
import { type Exercise, decodeExercise } from "../teaching/exercise/stored";
import { element, fill, messageOf, prose } from "../ui/dom";
import { adoptStyles } from "../theme/styles";

const HOW_TO_MAKE_ONE =
  "This page shows the exercise that a link holds. To make one, open the playground’s Teach menu.";

function show(exercise: Exercise): void {
  const { title, text, start, lengths, isEditable } = exercise;
  if (title.trim()) {
    document.title = `${title} · listlens`;
    fill(document.querySelector("h1")!, ...prose(title));
  }
  fill(part("text"), ...paragraphsOf(text).map((it) => element("p", {}, ...prose(it))));
  colorLengths();

  const [engine, latex] = [siteEngine(), siteLatex()];
  const open = (work: Work): Lens => new Lens(engine, work, latex);
  // A link ends in a checksum of all that it holds.
  const name = `exercise.${location.hash.slice(-32)}`;
  const { source, set } = recallWork(name) ?? start;
  const lens = open({ ...start, source, set });
  lens.on("work", () => keepWork(name, { source: lens.work.source, set: lens.work.set }));
  const heading = element("div", { class: "words" }, element("h2", {}, "Goal"));
  part("task").append(heading, scoreboard(lens, exercise, open));
  document.querySelector<HTMLElement>(".bench")!.hidden = false;
  buildBench(lens, { lengths, overlays: ["gaps"], hasLevels: true, isEditable });
  lens.on("typeset", ({ summary }) => {
    part("lengths").classList.toggle("one-level", summary.deepestLevel < 2);
  });
}

adoptStyles(document);
addEventListener("hashchange", () => location.reload());
try {
  if (location.hash) show(await decodeExercise(location.hash));
  else fill(part("text"), element("p", {}, HOW_TO_MAKE_ONE));
} catch (error) {
  fill(part("text"), element("p", { role: "alert" }, messageOf(error)));
}
