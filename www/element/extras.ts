// What few elements need. It is a script of its own, so that only they fetch it.
import type { Work } from "../engine/work";
import type { Lens } from "../lens/lens";
import checklist from "../teaching/checklist.css?inline";
import type { Task } from "../teaching/exercise/examiner";
import { readGoals } from "../teaching/exercise/goals";
import { scoreboard } from "../teaching/exercise/scoreboard";

export { fetchFiles } from "./project-files";

export const EXERCISE_STYLES = `${checklist}
.panel > .checks {
  padding-inline: 16px;
  border-width: 0 0 1px;
  border-radius: var(--inner-radius) var(--inner-radius) 0 0;
}
.panel > .checks ~ * { border-radius: 0 !important }`;

/** Throws if the goals cannot be read. */
export function exerciseOn(
  lens: Lens,
  goals: string,
  task: Omit<Task, "goals">,
  open: (work: Work) => Lens,
): HTMLElement {
  return scoreboard(lens, { ...task, goals: readGoals(goals) }, open);
}
