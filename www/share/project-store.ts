// Projects in IndexedDB: the draft, and those that it replaced. A record names its bytes by keys,
// so a picture is written once, however often the text around it is saved.
import { type ProjectWork, titleOf } from "../project/project";
import { readWork, writeWork } from "./stored-work";

const [WORKS, BYTES] = ["works", "bytes"];

/** Earlier projects have numbers for keys, which grow. */
const DRAFT = "draft";
const earlierKeys = (): IDBKeyRange => IDBKeyRange.bound(0, Number.MAX_SAFE_INTEGER);
const MAX_EARLIER = 4;

interface Entry {
  /** Differs after every save. */
  revision: string;
  title: string;
  time: number;
  work: object;
  /** The keys of its bytes. */
  needs: string[];
}

export interface EarlierProject {
  title: string;
  time: number;
  load(): Promise<ProjectWork>;
}

let opening: Promise<IDBDatabase> | undefined;
let database: IDBDatabase | undefined;

const keys = new WeakMap<Uint8Array, string>();
let presentKeys = new Set<IDBValidKey>();

/** Of the draft as this tab last read or wrote it. */
let knownRevision: string | undefined;

export async function loadProject(key: IDBValidKey = DRAFT): Promise<ProjectWork> {
  const transaction = (await connect()).transaction([WORKS, BYTES]);
  const entry = await resultOf<Entry | undefined>(transaction.objectStore(WORKS).get(key));
  const store = transaction.objectStore(BYTES);
  const needs = entry?.needs ?? [];
  const all = await Promise.all(needs.map((each) => resultOf<Uint8Array>(store.get(each))));
  const found = new Map(needs.map((each, index) => [each, all[index]]));
  const work = readWork(entry?.work, (each) => {
    keys.set(found.get(each)!, each); // Throws if they are gone.
    presentKeys.add(each);
    return found.get(each)!;
  });
  if (!work) throw new Error("the browser no longer has all of it");
  if (key === DRAFT) knownRevision = entry!.revision;
  return work;
}

/**
 * Writes before it reads, so that a page which is being left can still finish. What the reading
 * shows is put right afterwards: another tab's draft is kept, and bytes that it removed come back.
 */
export async function saveProject(work: ProjectWork): Promise<void> {
  const transaction = writing(database ?? (await connect()));
  const [works, bytes] = [transaction.objectStore(WORKS), transaction.objectStore(BYTES)];
  const needed = new Map<string, Uint8Array>();
  const stored = writeWork(work, (content) => {
    if (!keys.has(content)) keys.set(content, randomKey());
    needed.set(keys.get(content)!, content);
    return keys.get(content)!;
  });
  const [expected, revision] = [knownRevision, (knownRevision = randomKey())];
  const needs = [...needed.keys()];
  const previous = works.get(DRAFT) as IDBRequest<Entry | undefined>;
  works.put({ revision, title: titleOf(work), time: Date.now(), work: stored, needs }, DRAFT);
  for (const [key, content] of needed) {
    if (!presentKeys.has(key)) bytes.put(content, key);
    presentKeys.add(key);
  }
  const present = bytes.getAllKeys();
  transaction.commit();
  try {
    await ended(transaction);
  } catch (error) {
    if (knownRevision === revision) knownRevision = expected;
    presentKeys = new Set();
    throw error;
  }
  const displaced = previous.result?.revision === expected ? undefined : previous.result;
  const found = new Set(present.result);
  const lost = needs.filter((key) => !found.has(key));
  if (!displaced && lost.length === 0) return;
  const repair = writing(await connect());
  for (const key of lost) repair.objectStore(BYTES).put(needed.get(key), key);
  await Promise.all([displaced && keepAsEarlier(repair, displaced), ended(repair)]);
}

/** Moves the draft, if there is one, among the earlier projects. */
export async function shelveProject(): Promise<void> {
  const transaction = writing(database ?? (await connect()));
  const works = transaction.objectStore(WORKS);
  const move = async (): Promise<void> => {
    const entry = await resultOf<Entry | undefined>(works.get(DRAFT));
    works.delete(DRAFT);
    if (entry) await keepAsEarlier(transaction, entry);
  };
  await Promise.all([move(), ended(transaction)]);
}

/** Newest first. */
export async function earlierProjects(): Promise<EarlierProject[]> {
  const entries = await earlierEntries((await connect()).transaction(WORKS).objectStore(WORKS));
  return entries.map(([key, { title, time }]) => ({ title, time, load: () => loadProject(key) }));
}

async function earlierEntries(works: IDBObjectStore): Promise<[number, Entry][]> {
  const [numbers, entries] = await Promise.all([
    resultOf<number[]>(works.getAllKeys(earlierKeys())),
    resultOf<Entry[]>(works.getAll(earlierKeys())),
  ]);
  return entries.map((entry, index): [number, Entry] => [numbers[index]!, entry]).reverse();
}

/** Also drops the oldest, and the bytes that nothing needs any longer. */
async function keepAsEarlier(transaction: IDBTransaction, entry: Entry): Promise<void> {
  const [works, bytes] = [transaction.objectStore(WORKS), transaction.objectStore(BYTES)];
  const earlier = await earlierEntries(works);
  const text = JSON.stringify(entry.work);
  const kept = earlier
    .filter(([, other]) => JSON.stringify(other.work) !== text)
    .slice(0, MAX_EARLIER - 1);
  for (const each of earlier) if (!kept.includes(each)) works.delete(each[0]);
  works.put(entry, (earlier[0]?.[0] ?? 0) + 1);
  const needed = new Set((await resultOf<Entry[]>(works.getAll())).flatMap(({ needs }) => needs));
  for (const key of await resultOf<string[]>(bytes.getAllKeys())) {
    if (needed.has(key)) continue;
    bytes.delete(key);
    presentKeys.delete(key);
  }
}

function connect(): Promise<IDBDatabase> {
  const forget = (): void => (opening = database = undefined);
  const open = async (): Promise<IDBDatabase> => {
    const request = indexedDB.open("listlens.projects", 1);
    request.onupgradeneeded = () => {
      for (const name of [WORKS, BYTES]) request.result.createObjectStore(name);
    };
    database = await resultOf<IDBDatabase>(request);
    database.onclose = forget;
    return database;
  };
  return (opening ??= open().catch((error: unknown) => {
    forget();
    throw error;
  }));
}

const writing = (to: IDBDatabase): IDBTransaction => to.transaction([WORKS, BYTES], "readwrite");

/** `randomUUID` is only for secure pages. */
const randomKey = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");

function resultOf<Result>(request: IDBRequest): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result as Result);
    request.onerror = () => reject(request.error ?? new Error("the browser refused"));
  });
}

function ended(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error("the browser refused"));
  });
}
