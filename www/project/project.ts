// A work as a set of files.
import { type Work, textIn } from "../engine/work";
import { baseOf, byName, extensionOf, withoutExtension } from "./paths";

export interface ProjectWork extends Work {
  /** The zip or folder that it came from, and the folder in that which enclosed every file. */
  readonly archive?: { readonly name: string; readonly folder?: string };
}

export type Content = string | Uint8Array;

/** For a source that was typed or pasted. */
const USUAL_NAME = "main.tex";

export const hasFiles = (work: Work): boolean => Object.keys(work.files ?? {}).length > 0;

export const mainOf = (work: Work): string => work.name ?? USUAL_NAME;

export const titleOf = (work: ProjectWork): string =>
  work.archive?.name ?? withoutExtension(baseOf(mainOf(work)));

/** Every file by its path: the main one, the other documents, and then the rest. */
export function contentsOf(work: Work): Map<string, Content> {
  const rank = (path: string): number => Number(extensionOf(path) !== "tex");
  const others = Object.entries(work.files ?? {}).sort(
    ([one], [other]) => rank(one) - rank(other) || byName(one, other),
  );
  return new Map([[mainOf(work), work.source], ...others]);
}

/** The inverse of `contentsOf`. The main file must be a text. */
export function withContents(
  work: ProjectWork,
  contents: Map<string, Content>,
  name: string,
): ProjectWork {
  const files = Object.fromEntries([...contents].filter(([path]) => path !== name));
  const saved = Object.entries(work.saved ?? {}).filter(
    ([path]) => typeof contents.get(path) === "string",
  );
  const source = contents.get(name) as string;
  return { ...work, name, source, files, saved: Object.fromEntries(saved) };
}

/** The texts that both works have, but not alike. The main file is `undefined`, as in a `Place`. */
export function editedFiles(before: Work, after: Work): (string | undefined)[] {
  const others = before.files === after.files ? [] : Object.keys(after.files ?? {});
  return [undefined, ...others].filter((file) => {
    const [old, text] = [textIn(before, file), textIn(after, file)];
    return old !== undefined && text !== undefined && old !== text;
  });
}
