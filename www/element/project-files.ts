// The `files` attribute: addresses, separated by commas, each with an optional "path=" before it.
import { fetchBytes } from "../engine/fetching";
import type { Files } from "../engine/work";

/** By address. The elements of a page often share a class. */
const fetched = new Map<string, Promise<Uint8Array>>();

export async function fetchFiles(attribute: string, base: string): Promise<Files> {
  const entries = attribute
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean);
  const files = entries.map(async (entry): Promise<[string, Uint8Array]> => {
    const [, named, address = entry] = /^([^=?]+?)\s*=\s*(.+)$/s.exec(entry) ?? [];
    if (!URL.canParse(address, base)) throw new Error(`"${address}" in files is not an address.`);
    const path = named ?? pathOf(address);
    return [path, await fetchOnce(new URL(address, base), path)];
  });
  return Object.fromEntries(await Promise.all(files));
}

/** An address below the page's folder keeps its folders. Any other gives just its last name. */
function pathOf(address: string): string {
  const path = address.replace(/^(\.\/)+|[?#].*/g, "");
  return /^(\/|\.\.\/|\w+:)/.test(path) ? path.slice(path.lastIndexOf("/") + 1) : path;
}

function fetchOnce(url: URL, path: string): Promise<Uint8Array> {
  let bytes = fetched.get(url.href);
  if (!bytes) {
    fetched.set(url.href, (bytes = fetchBytes(url, `the file ${path}`)));
    bytes.catch(() => fetched.delete(url.href)); // So that it can be tried again.
  }
  return bytes;
}
