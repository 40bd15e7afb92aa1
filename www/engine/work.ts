// What a person has made: the source, and the choices around it. Never changed in place.
import type { Edit } from "../generated/listlens";

/** Slider values by "topsep" (every level) or "2:itemsep" (one level), as in `--set`. */
export type Settings = Readonly<Record<string, string>>;

/** A project's other files, by their paths from its root. Only those held as text can be edited. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface Work {
  readonly source: string;
  readonly set: Settings;
  /** The class and its options for a source that has no \documentclass. */
  readonly class?: string;
  readonly classOptions?: string;
  /** The source's path from the project's root. */
  readonly name?: string;
  readonly files?: Files;
  /** The bytes from which the source and the texts among `files` were read, by the same paths. */
  readonly saved?: Readonly<Record<string, Uint8Array>>;
}

/** What only real LaTeX is given. */
export type Project = Pick<Work, "name" | "files" | "saved">;

/** The text of a project's file, or of the source where no file is named. */
export function textIn(work: Work, file?: string): string | undefined {
  const content = file === undefined ? work.source : work.files?.[file];
  return typeof content === "string" ? content : undefined;
}

export function withText(work: Work, file: string | undefined, text: string): Work {
  return file === undefined
    ? { ...work, source: text }
    : { ...work, files: { ...work.files, [file]: text } };
}

/** Edits are in order, and all refer to the texts as they are. */
export function withEdits(work: Work, edits: readonly Edit[]): Work {
  return edits.reduceRight((edited, { file, from, to, insert }) => {
    const text = textIn(edited, file);
    if (text === undefined) throw new Error(`${file} cannot be edited here.`);
    return withText(edited, file, text.slice(0, from) + insert + text.slice(to));
  }, work);
}

/** Each setting is like `2:topsep=3pt`. */
export function withSettings(work: Work, settings: readonly string[]): Work {
  return settings.reduce((changed, setting) => {
    const [key = "", value] = setting.split("=");
    return withSetting(changed, key, value);
  }, work);
}

/** Whether the source and every file are the same, so that places in one hold in the other. */
export function sameTexts(one: Work, other: Work): boolean {
  const [some, others] = [one.files ?? {}, other.files ?? {}];
  const paths = Object.keys({ ...some, ...others });
  const hasSameFiles = some === others || paths.every((path) => some[path] === others[path]);
  return one.source === other.source && one.name === other.name && hasSameFiles;
}

/** Stands for every level where a level is expected. */
export const ALL_LEVELS = 0;

/** In place of a level: sliders edit the source of the chosen list, or of the macro that makes it. */
export const THIS_LIST = -1;
export const ITS_MACRO = -2;

export function settingKey(name: string, level: number): string {
  return level === ALL_LEVELS || name === "parskip" ? name : `${level}:${name}`;
}

/** Sets one length, or resets it if `value` is undefined. For all levels, it replaces theirs. */
export function withSetting(work: Work, key: string, value: string | undefined): Work {
  const kept = Object.entries(work.set).filter(
    ([other]) => other !== key && !other.endsWith(`:${key}`),
  );
  return { ...work, set: Object.fromEntries(value === undefined ? kept : [...kept, [key, value]]) };
}

/** One setting a line, as the core reads them. */
export function settingLines(set: Settings): string {
  return Object.entries(set)
    .map(([key, value]) => `${key}=${value}`.replaceAll("\n", " "))
    .sort()
    .join("\n");
}

export function sameWork(one: Work, other: Work): boolean {
  return (
    sameTexts(one, other) &&
    settingLines(one.set) === settingLines(other.set) &&
    (one.class ?? "") === (other.class ?? "") &&
    (one.classOptions ?? "") === (other.classOptions ?? "")
  );
}

/** Whether one source is the other after some typing, and not another document. */
export function isEdit(before: string, after: string): boolean {
  if (before === after) return true;
  const [start, end] = commonEnds(before, after);
  return start + end >= 0.6 * Math.max(before.length, after.length);
}

/** How many characters two texts have in common at their start, and how many more at their end. */
export function commonEnds(one: string, other: string): [start: number, end: number] {
  const shorter = Math.min(one.length, other.length);
  // Comparing long slices is a hundred times quicker than going letter by letter.
  const count = (
    most: number,
    slice: (text: string, from: number, to: number) => string,
  ): number => {
    let alike = 0;
    for (const step of [4096, 64, 1]) {
      const isAlike = (to: number): boolean => slice(one, alike, to) === slice(other, alike, to);
      while (alike + step <= most && isAlike(alike + step)) alike += step;
    }
    return alike;
  };
  const start = count(shorter, (text, from, to) => text.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  return [start, count(shorter - start, fromEnd)];
}
