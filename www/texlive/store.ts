// Keeps what was fetched, for later visits and for working offline. Where the browser has no room
// or forbids it, nothing is kept, and everything else still works.

const STORE = "files";

let opening: Promise<IDBDatabase> | undefined;

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("The store refused."));
  });
}

function open(): Promise<IDBDatabase> {
  const request = indexedDB.open("listlens.texlive", 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return resultOf(request);
}

async function use<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result | undefined> {
  try {
    const database = await (opening ??= open());
    return await resultOf(act(database.transaction(STORE, mode).objectStore(STORE)));
  } catch {
    return undefined;
  }
}

const under = (folder: URL): IDBKeyRange => IDBKeyRange.bound(folder.href, `${folder.href}\uffff`);

/** The files of a folder by name. A blob is only a handle, so this reads none of them. */
export async function keptFiles(folder: URL): Promise<Map<string, Blob>> {
  const entries = await use("readonly", (store) => store.getAll(under(folder)));
  return new Map(entries as [string, Blob][] | undefined);
}

export async function keepFile(folder: URL, name: string, file: Blob): Promise<void> {
  await use("readwrite", (store) => store.put([name, file], folder.href + name));
}

export async function forgetFiles(folder: URL, name?: string): Promise<void> {
  await use("readwrite", (store) => store.delete(name ? folder.href + name : under(folder)));
}
