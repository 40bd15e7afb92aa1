// The form in which drafts and share links hold a work. Old versions must stay readable.
import type { Work } from "../engine/work";
import { isPlainPath } from "../project/paths";
import type { ProjectWork } from "../project/project";
import { fromBase64Url, toBase64Url } from "../project/base64";

/** A work without other files is still written as version 1, which every release reads. */
export const VERSION = 2;

/** Bytes stand in the JSON as `{ "bytes": text }`. The text is base64url, or a key of a store. */
export function writeWork(work: ProjectWork, writeBytes = toBase64Url): object {
  const { source, set, class: className, classOptions, name, files, saved, archive } = work;
  const write = (contents: Work["files"]): object | undefined =>
    contents &&
    mapped(contents, (each) => (typeof each === "string" ? each : { bytes: writeBytes(each) }));
  return {
    version: Object.keys(files ?? {}).length > 0 ? VERSION : 1,
    ...{ source, set, class: className, classOptions, name, archive },
    files: write(files),
    saved: write(saved),
  };
}

/** Trusts nothing: the value comes from a link or from storage. */
export function readWork(
  stored: unknown,
  readBytes: (text: string) => Uint8Array = fromBase64Url,
): ProjectWork | undefined {
  if (!isRecord(stored) || (stored.version !== 1 && stored.version !== VERSION)) return undefined;
  const { source, set } = stored;
  if (typeof source !== "string" || !isRecord(set)) return undefined;
  const settings = Object.entries(set).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string",
  );
  const work = {
    source: withPlainLineEnds(source),
    set: Object.fromEntries(settings),
    class: textOf(stored.class),
    classOptions: textOf(stored.classOptions),
  };
  try {
    return { ...work, ...readFiles(stored, readBytes) };
  } catch {
    // In version 1 these fields are an addition, and others of the same names were ignored.
    return stored.version === 1 ? work : undefined;
  }
}

/** Throws unless every file can be read, and has a path that stays inside the project. */
function readFiles(
  { version, name, files, saved, archive }: Record<string, unknown>,
  readBytes: (text: string) => Uint8Array,
): Partial<ProjectWork> {
  const path = (value: unknown): string => {
    if (typeof value === "string" && isPlainPath(value)) return value;
    throw new TypeError("not a path");
  };
  const bytes = (value: unknown): Uint8Array => {
    if (isRecord(value) && typeof value.bytes === "string") return readBytes(value.bytes);
    throw new TypeError("not bytes");
  };
  const each = <Content>(
    all: unknown,
    read: (one: unknown) => Content,
  ): Record<string, Content> => {
    if (!isRecord(all)) throw new TypeError("not files");
    Object.keys(all).forEach(path);
    return mapped(all, read);
  };
  const single = { name: path(name), saved: each(saved ?? {}, bytes) };
  if (version === 1) return single;
  return {
    ...single,
    files: each(files, (one) => (typeof one === "string" ? withPlainLineEnds(one) : bytes(one))),
    archive: isRecord(archive)
      ? { name: path(archive.name), folder: archive.folder ? path(archive.folder) : undefined }
      : undefined,
  };
}

/** The editor counts a line's end as one character. */
function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function mapped<From, To>(all: Record<string, From>, map: (one: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(all).map(([key, one]) => [key, map(one)]));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
