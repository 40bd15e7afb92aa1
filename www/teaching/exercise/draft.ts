// The exercise that a teacher is making. It is kept in the browser, where that is allowed.
import { MAIN_LENGTHS } from "../../controls/controls";
import { type Work, isEdit } from "../../engine/work";
import { type Exercise, readExercise, textsOf, writeExercise } from "./stored";

const KEY = "listlens.exercise";

let latest: Exercise | undefined;

/** The words and the rules carry over to any source, and the goals to an edit of theirs. */
export function draftFor(work: Work): Exercise {
  const start: Work = {
    // The element drops blank lines at the top, and goals count lines.
    source: work.source.replace(/^\s*\n/, "").trimEnd(),
    set: work.set,
    class: work.class,
    classOptions: work.classOptions,
    ...(Object.keys(work.files ?? {}).length > 0 && {
      name: work.name,
      files: textsOf(work.files),
    }),
  };
  const earlier = latest ?? stored();
  if (!earlier)
    return { title: "", text: "", start, goals: [], lengths: MAIN_LENGTHS, isEditable: false };
  return {
    ...earlier,
    start,
    goals: isEdit(earlier.start.source, start.source) ? earlier.goals : [],
  };
}

/** Says whether it will outlast the page. */
export function keepDraft(exercise: Exercise): boolean {
  latest = exercise;
  try {
    localStorage.setItem(KEY, JSON.stringify(writeExercise(exercise)));
    return true;
  } catch {
    return false;
  }
}

function stored(): Exercise | undefined {
  try {
    return readExercise(JSON.parse(localStorage.getItem(KEY) ?? ""));
  } catch {
    return undefined;
  }
}
