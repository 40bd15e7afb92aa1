// What files that arrive mean for the work: another document, or more of this one.
import type { Engine } from "../engine/engine";
import type { Arrival } from "./arrival";
import { Allowance, MAX_TEXT_BYTES } from "./limits";
import { isDocument, isTex, mainCandidates } from "./main-file";
import { baseOf, enclosingFolder, extensionOf, folderOf } from "./paths";
import { Places } from "./placing";
import {
  type Content,
  type ProjectWork,
  contentsOf,
  hasFiles,
  mainOf,
  withContents,
} from "./project";

/** Other files stay bytes, which LaTeX reads all the same. */
const TEXTS =
  /^(tex|ltx|sty|cls|clo|def|cfg|ldf|fd|dtx|ins|inc|bib|bbl|bst|[bcdl]bx|lco|tikz|pgf|\w+_tex|txt)$/;

/** Alone, a file of these kinds is taken for a source. */
const SOURCES = ["tex", "ltx", "latex", "txt", "md", ""];

const isForLatex = (path: string): boolean =>
  /^(sty|cls|bib|png|jpe?g|pdf)$/.test(extensionOf(path));

interface Read {
  content: Content;
  bytes: Uint8Array;
}

export type Opening =
  /** The first of `mains` is the likeliest. */
  | { kind: "document"; mains: string[]; workWith(main: string): ProjectWork }
  | { kind: "addition"; work: ProjectWork; added: string[]; replaced: string[] };

export interface Wishes {
  /** The names of the files that LaTeX has not found. */
  missing: string[];
  /** The files are for this project, whatever they hold. */
  adds?: boolean;
  /** A single file is the one that is missing under this name, whatever its own. */
  standsFor?: string;
}

export async function readFiles(engine: Engine, { files }: Arrival): Promise<Map<string, Read>> {
  if (files.size === 0) throw new Error("there are no files in it");
  const read = new Map<string, Read>();
  for (const [path, bytes] of files) {
    const isSource = files.size === 1 && SOURCES.includes(extensionOf(path));
    let content: Content = bytes;
    try {
      if (isSource || TEXTS.test(extensionOf(path))) content = await textOf(engine, bytes);
    } catch (error) {
      if (isSource) throw error;
    }
    read.set(path, { content, bytes });
  }
  return read;
}

async function textOf(engine: Engine, bytes: Uint8Array): Promise<string> {
  if (bytes.length > MAX_TEXT_BYTES) throw new Error(`it is over ${MAX_TEXT_BYTES >> 20} MB`);
  return engine.call("decodeAnyway", bytes);
}

export function openingOf(
  files: Map<string, Read>,
  zipName: string | undefined,
  present: ProjectWork,
  { missing, adds, standsFor }: Wishes,
): Opening {
  const places = new Places(present, missing);
  const paths = [...files.keys()];
  const isAwaited = (path: string): boolean => places.awaited(path) !== undefined;
  const isPacked = zipName !== undefined || paths.some(folderOf);
  const documents = paths.filter((path) => isDocument(path, files.get(path)!.content));
  const isSource = (path: string): boolean =>
    typeof files.get(path)!.content === "string" &&
    (isTex(path) || (files.size === 1 && SOURCES.includes(extensionOf(path))));
  const sources = paths.filter(isSource);
  const isAnother =
    documents.length > 0
      ? !documents.every(isAwaited)
      : sources.length > 0 && !sources.some(isAwaited) && !hasFiles(present);
  // Even the place for a missing file opens a whole project that is dropped on it.
  const isMeantAsPart = adds || (standsFor !== undefined && !isPacked && files.size === 1);
  if (isAnother && !isMeantAsPart) return asDocument(files, zipName);
  if (zipName !== undefined && !adds && sources.length === 0 && !paths.some(isForLatex)) {
    throw new Error("there is no LaTeX in it");
  }
  const pathFor = (path: string): string =>
    (standsFor && !isPacked && files.size === 1 && places.forName(standsFor, path)) ||
    places.pathFor(path);
  return asAddition(present, new Map([...files].map(([path, file]) => [pathFor(path), file])));
}

function asDocument(files: Map<string, Read>, zipName: string | undefined): Opening {
  const enclosing = enclosingFolder([...files.keys()]);
  const inside = new Map([...files].map(([path, file]) => [path.slice(enclosing.length), file]));
  const contents = new Map([...inside].map(([path, { content }]) => [path, content]));
  const folder = enclosing.slice(0, -1) || undefined;
  const name = zipName || baseOf(folder ?? "");
  const start: ProjectWork = {
    source: "",
    set: {},
    saved: savedOf(inside),
    archive: name ? { name, folder } : undefined,
  };
  return {
    kind: "document",
    mains: files.size === 1 ? [...contents.keys()] : mainCandidates(contents),
    workWith: (main) => withContents(start, contents, main),
  };
}

function asAddition(present: ProjectWork, files: Map<string, Read>): Opening {
  const contents = contentsOf(present);
  const replaced = [...files.keys()].filter((path) => contents.has(path));
  const added = [...files.keys()].filter((path) => !contents.has(path));
  for (const [path, { content }] of files) contents.set(path, content);
  const main = mainOf(present);
  if (typeof contents.get(main) !== "string") throw new Error(`${main} is not text`);
  const allowance = new Allowance();
  for (const content of contents.values()) allowance.take(content.length);
  const saved = { ...present.saved, ...savedOf(files) };
  const work = withContents({ ...present, saved }, contents, main);
  return { kind: "addition", work, added, replaced };
}

function savedOf(files: Map<string, Read>): Record<string, Uint8Array> {
  return Object.fromEntries([...files].map(([path, { bytes }]) => [path, bytes]));
}
