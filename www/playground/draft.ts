// The draft in localStorage, and the drafts that it replaced.
import { type Work, sameWork } from "../engine/work";
import { readWork, writeWork } from "../share/stored-work";

const CURRENT = "listlens.draft";
const EARLIER = "listlens.earlier-drafts";
const MAX_EARLIER = 12;

/** Drafts that storage had no room for, or refused: the way back to them lasts until a reload. */
let unsaved: Work[] = [];

/** The draft as this tab last read or wrote it. */
let known: Work | undefined;

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

function write(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function loadDraft(): Work | undefined {
  return (known = readWork(read(CURRENT)));
}

/** Returns whether the draft will survive a reload. What another tab saved meanwhile is kept. */
export function saveDraft(work: Work): boolean {
  const stored = readWork(read(CURRENT));
  if (stored && !(known && sameWork(stored, known))) keepAsEarlierDraft(stored);
  const isSaved = write(CURRENT, writeWork(work));
  known = isSaved ? work : stored;
  return isSaved;
}

function storedEarlier(): Work[] {
  const stored = read(EARLIER);
  return Array.isArray(stored) ? stored.flatMap((entry) => readWork(entry) ?? []) : [];
}

/** Newest first. */
export function earlierDrafts(): Work[] {
  return [...unsaved, ...storedEarlier()];
}

export function keepAsEarlierDraft(work: Work): void {
  const onTopOf = (drafts: Work[]): Work[] =>
    [work, ...drafts.filter((draft) => !sameWork(draft, work))].slice(0, MAX_EARLIER);
  if (
    !write(
      EARLIER,
      onTopOf(storedEarlier()).map((each) => writeWork(each)),
    )
  )
    unsaved = onTopOf(unsaved);
}
