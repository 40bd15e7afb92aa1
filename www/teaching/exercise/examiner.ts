// Checks a student's picture against an exercise's goals.
import type { Typeset } from "../../engine/typeset";
import { type Work, sameTexts } from "../../engine/work";
import type { ListLength } from "../../generated/listlens";
import type { Lens } from "../../lens/lens";
import { type Check, extraSpace, faults, holds } from "../checks";
import { finalLayout } from "../final-layout";
import { lengthOf } from "../lengths";
import { type Goal, sameGap } from "./goals";
import { type Survey, survey } from "./survey";

export interface Task {
  start: Work;
  goals: Goal[];
  /** The sliders that may be moved. */
  lengths: ListLength[];
  isEditable: boolean;
}

/** Goals name gaps of the start, which is laid out on a lens of its own. This disposes of it. */
export async function surveyStart(lens: Lens): Promise<Survey> {
  try {
    return await survey(await finalLayout(lens));
  } finally {
    lens.dispose();
  }
}

/** Dragging a gap would find the answer, and with sliders that are not allowed. */
export function forbidResizing(lens: Lens): void {
  if (lens.typeset) lens.typeset.summary.canResize = false;
  lens.on("typeset", ({ summary }) => void (summary.canResize = false));
}

/** One check for each goal, in their order, and then one for each rule that is broken. */
export async function examine(task: Task, start: Survey, typeset: Typeset): Promise<Check[]> {
  const { spots, wording } = await survey(typeset);
  const checks = task.goals.map((goal) => {
    const origin = start.spots.find((spot) => sameGap(spot, goal));
    const spot = origin && spots.find(({ key }) => key === origin.key);
    return {
      ...extraSpace(origin?.where ?? `above line ${goal.line}`, spot, goal.extra),
      target: spot?.target,
    };
  });
  const { work, summary } = typeset;
  const isAllowed = (key: string): boolean =>
    work.set[key] === task.start.set[key] || task.lengths.some((it) => it === lengthOf(key));
  const rules = [
    holds("The same words, in the same paragraphs", wording === start.wording),
    holds("The source as it was", task.isEditable || sameTexts(work, task.start)),
    holds(
      "The other lengths as they were",
      Object.keys({ ...work.set, ...task.start.set }).every(isAllowed),
    ),
  ];
  return [...checks, ...rules.filter((rule) => !rule.isMet), ...faults(summary)];
}
