// Files as they come from the user: chosen, dropped or pasted; loose, in a folder or in a zip.
import { element } from "../ui/dom";
import { Allowance, MAX_PROJECT_BYTES } from "./limits";
import { baseOf, extensionOf, isLitter, withoutExtension } from "./paths";

/** What the user handed over, not yet read. */
export interface Offer {
  /** Finishes the sentence "Could not open …". */
  label: string;
  files(): Promise<[path: string, file: File][]>;
}

export interface Arrival {
  files: Map<string, Uint8Array>;
  /** Present if they came in a zip. Without its extension. */
  zipName?: string;
}

export async function readOffer(offer: Offer): Promise<Arrival> {
  const offered = (await offer.files()).filter(([path]) => !isLitter(path));
  const [first] = offered;
  const bytesOf = async (file: File): Promise<Uint8Array> =>
    new Uint8Array(await file.arrayBuffer());
  if (first && offered.length === 1 && extensionOf(first[0]) === "zip") {
    if (first[1].size > MAX_PROJECT_BYTES) {
      throw new Error(`it is over ${MAX_PROJECT_BYTES >> 20} MB`);
    }
    const { readZip } = await import("./zip");
    return { files: readZip(await bytesOf(first[1])), zipName: withoutExtension(baseOf(first[0])) };
  }
  const allowance = new Allowance();
  for (const [, file] of offered) allowance.take(file.size);
  const files = new Map<string, Uint8Array>();
  // macOS keeps accents apart from their letters, and a source has them joined.
  for (const [path, file] of offered) files.set(path.normalize(), await bytesOf(file));
  return { files };
}

export function chooseFiles(what: "files" | "folder", onOffer: (offer: Offer) => void): void {
  const input = element("input", {
    type: "file",
    multiple: true,
    webkitdirectory: what === "folder",
  });
  input.addEventListener("change", () => {
    if (input.files?.length) onOffer(offerOf([...input.files]));
  });
  input.click();
}

/** Listens while capturing, so that the editor does not read a file in its own way first. */
export function acceptFiles(
  area: HTMLElement,
  onOffer: (offer: Offer, target: Element) => void,
): void {
  const take = (event: Event, transfer: DataTransfer | null): void => {
    area.classList.remove("dropping");
    if (!transfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    onOffer(transferred(transfer), event.target as Element);
  };
  area.addEventListener("drop", (event) => take(event, event.dataTransfer), true);
  area.addEventListener(
    "paste",
    (event) => {
      // Word processors add a picture of the text that was copied.
      if (!event.clipboardData?.files[0]?.type.startsWith("image/")) {
        take(event, event.clipboardData);
      }
    },
    true,
  );
  area.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    area.classList.add("dropping");
  });
  area.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) area.classList.remove("dropping");
  });
}

function offerOf(files: File[]): Offer {
  const named = files.map((file): [string, File] => [file.webkitRelativePath || file.name, file]);
  const tops = new Set(named.map(([path]) => path.split("/")[0]!));
  return { label: labelOf([...tops]), files: () => Promise.resolve(named) };
}

const labelOf = (names: string[]): string => (names.length === 1 ? names[0]! : "these files");

/** A transfer can be asked for its entries only during its event. */
function transferred({ items, files }: DataTransfer): Offer {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return offerOf([...files]);
  const walkAll = async (): Promise<[string, File][]> => {
    const [found, allowance]: [[string, File][], Allowance] = [[], new Allowance()];
    for (const entry of entries) {
      for await (const [path, file] of walk(entry, entry.name)) {
        allowance.take(file.size);
        found.push([path, file]);
      }
    }
    return found;
  };
  return { label: labelOf(entries.map(({ name }) => name)), files: walkAll };
}

async function* walk(entry: FileSystemEntry, path: string): AsyncGenerator<[string, File]> {
  if (isLitter(path)) return;
  if (entry.isFile) {
    yield [
      path,
      await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends)),
    ];
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return;
    for (const child of batch) yield* walk(child, `${path}/${child.name}`);
  }
}
