// The form in which a link and a teacher's draft hold an exercise. Old versions must stay readable.
import { packJson, unpackJson } from "../../share/link";
import { LENGTHS } from "../lengths";
import type { Task } from "./examiner";
import { readGoals, writeGoals } from "./goals";

export interface Exercise extends Task {
  title: string;
  text: string;
}

const VERSION = 1;
const FRAGMENT = /^#?v(\d+)\.(.*)$/s;
const DAMAGED = "This link is damaged. It may have been cut short when it was copied.";

export function writeExercise(exercise: Exercise): object {
  const { title, text, start, lengths, isEditable, goals } = exercise;
  const { source, set, classOptions, name, files } = start;
  const work = { source, set, class: start.class, classOptions, name, files };
  const rules = { controls: lengths, editable: isEditable, goals: writeGoals(goals) };
  return { version: VERSION, title, text, ...work, ...rules };
}

/** Trusts nothing: the value comes from a link or from storage. A draft may have no goals yet. */
export function readExercise(stored: unknown): Exercise {
  const fields = isRecord(stored) ? stored : {};
  const { version, source, controls, goals } = fields;
  if (version !== VERSION || typeof source !== "string" || typeof goals !== "string") {
    throw new Error("This link holds no exercise.");
  }
  return {
    title: textOf(fields.title) ?? "",
    text: textOf(fields.text) ?? "",
    start: {
      source: source.replace(/\r\n?/g, "\n"),
      set: textsOf(fields.set),
      class: textOf(fields.class),
      classOptions: textOf(fields.classOptions),
      name: textOf(fields.name),
      files: fields.files ? textsOf(fields.files) : undefined,
    },
    lengths: LENGTHS.filter((length) => Array.isArray(controls) && controls.includes(length)),
    isEditable: fields.editable === true,
    goals: goals ? readGoals(goals) : [],
  };
}

/** Returns the fragment without its "#". */
export async function encodeExercise(exercise: Exercise): Promise<string> {
  return `v${VERSION}.${await packJson(writeExercise(exercise))}`;
}

/** Rejects with a message for the student. */
export async function decodeExercise(fragment: string): Promise<Exercise> {
  const [, version, data] = FRAGMENT.exec(fragment) ?? [];
  if (data === undefined) throw new Error(DAMAGED);
  if (Number(version) > VERSION)
    throw new Error("This exercise was made by a newer listlens than this one.");
  const exercise = readExercise(await unpackJson(data));
  if (exercise.goals.length === 0) throw new Error("This exercise has no goals.");
  return exercise;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function textsOf(value: unknown): Record<string, string> {
  const entries = Object.entries(isRecord(value) ? value : {});
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );
}
