// What the browser remembers: which lessons are done and, while the tab is open, the work in each.
// Storage may be switched off or full, and the lessons work without it.
import type { Work } from "../../engine/work";
import { readWork, writeWork } from "../../share/stored-work";

const PROGRESS = "listlens.lessons";
const VERSION = 1;

const doneOnThisPage = new Set<string>();

function quietly<Value>(job: () => Value): Value | undefined {
  try {
    return job();
  } catch {
    return undefined;
  }
}

function storedProgress(): { version?: unknown; done?: unknown } {
  return quietly(() => JSON.parse(localStorage.getItem(PROGRESS) ?? "") as object | null) ?? {};
}

export function doneLessons(): Set<unknown> {
  const { version, done } = storedProgress();
  const stored: unknown[] = version === VERSION && Array.isArray(done) ? done : [];
  return new Set([...stored, ...doneOnThisPage]);
}

export function markDone(folder: string): void {
  doneOnThisPage.add(folder);
  if (Number(storedProgress().version) > VERSION) return;
  const progress = { version: VERSION, done: [...doneLessons()] };
  quietly(() => localStorage.setItem(PROGRESS, JSON.stringify(progress)));
}

export function recallWork(folder: string): Work | undefined {
  return quietly(() => readWork(JSON.parse(sessionStorage.getItem(`${PROGRESS}.${folder}`) ?? "")));
}

export function keepWork(folder: string, work: Work): void {
  quietly(() => sessionStorage.setItem(`${PROGRESS}.${folder}`, JSON.stringify(writeWork(work))));
}
