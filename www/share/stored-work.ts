// The form in which drafts and share links hold a work. Old versions must stay readable.
import type { Work } from "../engine/work";

const VERSION = 1;

export function writeWork(work: Work): object {
  return { version: VERSION, ...work };
}

/** Trusts nothing: the value comes from a link or from storage. */
export function readWork(stored: unknown): Work | undefined {
  if (!isRecord(stored) || stored.version !== VERSION) return undefined;
  const { source, set } = stored;
  if (typeof source !== "string" || !isRecord(set)) return undefined;
  const settings = Object.entries(set).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string",
  );
  return {
    source: source.replace(/\r\n?/g, "\n"), // The editor counts a line's end as one character.
    set: Object.fromEntries(settings),
    class: textOf(stored.class),
    classOptions: textOf(stored.classOptions),
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
