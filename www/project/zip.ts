// Zips in and out. Loaded only when one is met.
import { type UnzipFileInfo, ZipPassThrough, unzipSync, zipSync } from "fflate";
import { Allowance } from "./limits";
import { extensionOf, isLitter, resolved } from "./paths";
import { type Seal, sealsOf } from "./zip-seals";

const DAMAGED = "the zip is damaged, or was cut short";
const [STORED, DEFLATED] = [0, 8];
const ALREADY_COMPRESSED = ["png", "jpg", "jpeg", "pdf", "zip", "gz"];

/** Code page 437 from 128 on, as far as its letters go. Windows writes names in it. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

/** Throws a phrase for the user. Nothing is inflated until every entry has been checked. */
export function readZip(zip: Uint8Array): Map<string, Uint8Array> {
  const seals = unlessDamaged(() => sealsOf(zip));
  const entries: UnzipFileInfo[] = [];
  unlessDamaged(() => unzipSync(zip, { filenameDecoder, filter: (it) => !entries.push(it) }));
  if (entries.length !== seals.length) throw new Error(DAMAGED);
  const wanted = checked(entries, seals);
  // The library inflates no further than the size that an entry states.
  const unpacked = unlessDamaged(() =>
    unzipSync(zip, { filenameDecoder, filter: ({ name }) => wanted.has(name) }),
  );
  const files = new Map<string, Uint8Array>();
  for (const [name, { path, checksum }] of wanted) {
    const bytes = unpacked[name]!;
    if (checksumOf(bytes) !== checksum) throw new Error(`the zip is damaged, in ${path}`);
    files.set(path, bytes);
  }
  return files;
}

export function writeZip(files: Map<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  const entries = [...files].map(([path, bytes]): [string, [Uint8Array, { level: 0 | 6 }]] => [
    path,
    [bytes, { level: ALREADY_COMPRESSED.includes(extensionOf(path)) ? 0 : 6 }],
  ]);
  return zipSync(Object.fromEntries(entries));
}

/** The entries that belong to the project, by their names in the zip. */
function checked(entries: UnzipFileInfo[], seals: Seal[]): Map<string, Seal & { path: string }> {
  const allowance = new Allowance();
  const wanted = new Map<string, Seal & { path: string }>();
  entries.forEach(({ name, size, originalSize, compression }, index) => {
    const [seal, slashed] = [seals[index]!, name.replaceAll("\\", "/").normalize()];
    if (slashed.endsWith("/")) return;
    const path = resolved(slashed);
    if (!path) throw new Error(`the path ${name} leads out of the zip’s folder`);
    if (isLitter(path)) return;
    if (seal.isEncrypted) throw new Error("the zip is encrypted. Unpack it, and open its folder");
    if (compression !== STORED && compression !== DEFLATED) {
      throw new Error("the zip is compressed in an unusual way. Unpack it, and open its folder");
    }
    allowance.take(compression === STORED ? size : originalSize);
    wanted.set(name, { ...seal, path });
  });
  return wanted;
}

function unlessDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

/** For names that are not marked as UTF-8. Those from macOS are UTF-8 all the same. */
function filenameDecoder(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => DOS_LETTERS[byte - 128] ?? String.fromCharCode(byte)).join(
      "",
    );
  }
}

/** The library computes a CRC-32 only for an entry that it is given to write. */
function checksumOf(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(bytes, true);
  return entry.crc >>> 0;
}
