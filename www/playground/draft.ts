// The draft, and the drafts that it replaced. A single file is kept in localStorage, which can be
// written to the last moment; a project is too large for that, and leaves only a mark there.
import { type Work, sameWork } from "../engine/work";
import { hasFiles } from "../project/project";
import { loadProject, saveProject, shelveProject } from "../share/project-store";
import { VERSION, isRecord, readWork, writeWork } from "../share/stored-work";

const CURRENT = "listlens.draft";
const EARLIER = "listlens.earlier-drafts";
const MAX_EARLIER = 12;
const PROJECT_MARK = { version: VERSION, project: true };

/** Drafts that storage had no room for, or refused: the way back to them lasts until a reload. */
let unsaved: Work[] = [];

/** The draft as this tab last read or wrote it. */
let known: Work | undefined;

/** A project takes time to save, and a single file may replace it meanwhile. */
let newest: Work;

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

const isProjectMark = (stored: unknown): boolean => isRecord(stored) && stored.project === true;

/** Rejects if the draft is a project that can no longer be read. */
export async function loadDraft(): Promise<Work | undefined> {
  const stored = read(CURRENT);
  if (isProjectMark(stored)) return loadProject();
  known = readWork(stored);
  // A reload may have cut off the shelving of the project that this draft replaced.
  if (known) void succeeds(shelveProject());
  return known;
}

/** Returns whether the draft will survive a reload. What another tab saved meanwhile is kept. */
export async function saveDraft(work: Work): Promise<boolean> {
  newest = work;
  if (!hasFiles(work)) return setCurrent(work);
  if (!(await succeeds(saveProject(work)))) return false;
  return !hasFiles(newest) || setCurrent(undefined);
}

/** Without a work, it leaves the mark of a project. */
function setCurrent(work: Work | undefined): boolean {
  const before = read(CURRENT);
  const stored = readWork(before);
  if (stored && !(known && sameWork(stored, known))) void keepAsEarlierDraft(stored);
  const isSaved = write(CURRENT, work ? writeWork(work) : PROJECT_MARK);
  known = isSaved ? work : stored;
  if (isSaved && work && isProjectMark(before)) void succeeds(shelveProject());
  return isSaved;
}

function succeeds(job: Promise<unknown>): Promise<boolean> {
  return job.then(
    () => true,
    () => false,
  );
}

function storedEarlier(): Work[] {
  const stored = read(EARLIER);
  return Array.isArray(stored) ? stored.flatMap((entry) => readWork(entry) ?? []) : [];
}

/** Newest first. Projects that could be stored are listed by their own store. */
export function earlierDrafts(): Work[] {
  return [...unsaved, ...storedEarlier()];
}

export async function keepAsEarlierDraft(work: Work): Promise<void> {
  const onTopOf = (drafts: Work[]): Work[] =>
    [work, ...drafts.filter((draft) => !sameWork(draft, work))].slice(0, MAX_EARLIER);
  const isKept = hasFiles(work)
    ? await succeeds(Promise.all([saveProject(work), shelveProject()]))
    : write(
        EARLIER,
        onTopOf(storedEarlier()).map((each) => writeWork(each)),
      );
  if (!isKept) unsaved = onTopOf(unsaved);
}
