// Writes changed files over the ones that were opened, where the browser lets a page do that.
// A page is not told where an opened file lies, so the user shows it, and the bytes there must agree.
import type { Engine } from "../engine/engine";
import type { Work } from "../engine/work";
import { changedPaths, encodedFiles, savedBytes } from "./encoding";
import { baseOf, folderOf } from "./paths";
import { hasFiles, mainOf } from "./project";

declare function showDirectoryPicker(options: {
  mode: "readwrite";
}): Promise<FileSystemDirectoryHandle>;
declare function showOpenFilePicker(): Promise<FileSystemFileHandle[]>;

interface Disk {
  /** Gives nothing for a file that is not there, unless it is to be created. */
  file(path: string, create?: boolean): Promise<FileSystemFileHandle | undefined>;
  /** What this page last wrote to each path. */
  written: Map<string, Uint8Array>;
}

/** By the bytes from which the main file was read, which stand for one opening of one project. */
const disks = new WeakMap<Uint8Array, Disk>();

export class ChangedOnDisk extends Error {}

export function canSaveInPlace(work: Work): boolean {
  return "showDirectoryPicker" in window && savedBytes(work, mainOf(work)) !== undefined;
}

/** Returns the paths that it wrote. If any file is not as it was left, none is written. */
export async function saveInPlace(
  engine: Engine,
  work: Work,
  overwrites = false,
): Promise<string[]> {
  const opened = savedBytes(work, mainOf(work))!;
  const disk = disks.get(opened) ?? (await (hasFiles(work) ? askForFolder : askForFile)(work));
  disks.set(opened, disk);
  const files = await encodedFiles(engine, work);
  const due: string[] = [];
  for (const path of new Set([...(await changedPaths(engine, work)), ...disk.written.keys()])) {
    const [wanted, found] = [files.get(path), await bytesAt(disk, path)];
    if (!wanted || areEqual(found, wanted)) continue;
    const expected = disk.written.get(path) ?? savedBytes(work, path);
    if (found && !overwrites && !areEqual(found, expected)) {
      throw new ChangedOnDisk(
        `Nothing was saved: ${path} has changed on disk since it was opened.`,
      );
    }
    due.push(path);
  }
  for (const path of due) {
    const stream = await (await disk.file(path, true))!.createWritable();
    await stream.write(files.get(path) as Uint8Array<ArrayBuffer>);
    await stream.close(); // Only now does the file change.
    disk.written.set(path, files.get(path)!);
  }
  return due;
}

/** The next save asks again where the files are. */
export function forgetDisk(work: Work): void {
  disks.delete(savedBytes(work, mainOf(work))!);
}

async function askForFile(work: Work): Promise<Disk> {
  const [handle] = await showOpenFilePicker();
  const name = baseOf(mainOf(work));
  if (handle?.name.normalize() !== name) throw new Error(`Nothing was saved: that is not ${name}.`);
  return { file: () => Promise.resolve(handle), written: new Map() };
}

async function askForFolder(work: Work): Promise<Disk> {
  const root = await showDirectoryPicker({ mode: "readwrite" });
  const file: Disk["file"] = async (path, create = false) => {
    try {
      let folder = root;
      for (const name of folderOf(path).split("/").filter(Boolean)) {
        folder = await folder.getDirectoryHandle(name, { create });
      }
      return await folder.getFileHandle(baseOf(path), { create });
    } catch (error) {
      if (!create && (error as Error).name === "NotFoundError") return undefined;
      throw error;
    }
  };
  if (!(await file(mainOf(work)))) {
    throw new Error(`Nothing was saved: that folder does not hold ${mainOf(work)}.`);
  }
  return { file, written: new Map() };
}

async function bytesAt(disk: Disk, path: string): Promise<Uint8Array | undefined> {
  const file = await (await disk.file(path))?.getFile();
  return file && new Uint8Array(await file.arrayBuffer());
}

function areEqual(one: Uint8Array | undefined, other: Uint8Array | undefined): boolean {
  return one?.length === other?.length && Boolean(one?.every((byte, at) => byte === other![at]));
}
