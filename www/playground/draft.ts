// The draft in localStorage, and the drafts that it replaced.
import { type Work, sameWork } from "../engine/work";
import { readWork, writeWork } from "../share/stored-work";

const CURRENT = "listlens.draft";
const EARLIER = "listlens.earlier-drafts";
const MAX_EARLIER = 12;

/** Stands in for storage that is full or forbidden, so that the way back lasts until a reload. */
const unsaved = new Map<string, unknown>();

function read(key: string): unknown {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

function write(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, value);
    return false;
  }
}

export function loadDraft(): Work | undefined {
  return readWork(read(CURRENT));
}

/** Returns whether the draft will survive a reload. */
export function saveDraft(work: Work): boolean {
  return write(CURRENT, writeWork(work));
}

/** Newest first. */
export function earlierDrafts(): Work[] {
  const stored = read(EARLIER);
  return Array.isArray(stored) ? stored.flatMap((entry) => readWork(entry) ?? []) : [];
}

export function keepAsEarlierDraft(work: Work): void {
  const others = earlierDrafts().filter((draft) => !sameWork(draft, work));
  write(EARLIER, [work, ...others].slice(0, MAX_EARLIER).map(writeWork));
}
