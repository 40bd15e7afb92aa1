// A project's files as bytes again, each in the encoding that it came in.
import type { Engine } from "../engine/engine";
import type { Work } from "../engine/work";
import { fromBinary, toBinary } from "./base64";
import { contentsOf } from "./project";

const originals = new WeakMap<Uint8Array, string>();

/** The text of a file as it was opened. One that was typed or pasted has none. */
async function originalOf(engine: Engine, work: Work, path: string): Promise<string | undefined> {
  const saved = savedBytes(work, path);
  if (saved && !originals.has(saved))
    originals.set(saved, await engine.call("decodeAnyway", saved));
  return saved && originals.get(saved);
}

export function savedBytes({ saved = {} }: Work, path: string): Uint8Array | undefined {
  return Object.hasOwn(saved, path) ? saved[path] : undefined;
}

export async function changedPaths(engine: Engine, work: Work): Promise<string[]> {
  const changed: string[] = [];
  for (const [path, content] of contentsOf(work)) {
    const isText = typeof content === "string";
    if (isText && content !== (await originalOf(engine, work, path))) changed.push(path);
  }
  return changed;
}

export async function encodedFiles(engine: Engine, work: Work): Promise<Map<string, Uint8Array>> {
  const encode = async (path: string, text: string): Promise<Uint8Array> => {
    const saved = savedBytes(work, path);
    if (!saved) return new TextEncoder().encode(text);
    const isUntouched = text === (await originalOf(engine, work, path));
    return isUntouched ? saved : engine.call("resave", saved, text);
  };
  const files = new Map<string, Uint8Array>();
  for (const [path, content] of contentsOf(work)) {
    files.set(path, typeof content === "string" ? await encode(path, content) : content);
  }
  return files;
}

/** The present bytes of those texts that are not plain UTF-8: all that a link needs of `saved`. */
export async function unusualEncodings(engine: Engine, work: Work): Promise<Work["saved"]> {
  if (!work.saved) return undefined;
  const contents = contentsOf(work);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const unusual = [...(await encodedFiles(engine, work))].filter(([path, bytes]) => {
    const content = contents.get(path);
    return typeof content === "string" && decoder.decode(bytes) !== content;
  });
  return unusual.length > 0 ? Object.fromEntries(unusual) : undefined;
}

/** Completes a link's work, so that its files count as untouched. */
export function withEveryEncoding(work: Work): Work {
  if (work.name === undefined) return work;
  const plain = [...contentsOf(work)].flatMap(([path, content]): [string, Uint8Array][] =>
    typeof content === "string" ? [[path, new TextEncoder().encode(content)]] : [],
  );
  return { ...work, saved: { ...Object.fromEntries(plain), ...work.saved } };
}

/** Of the files' bytes and not their texts, so that it applies in any encoding, with any line ends. */
export async function diffOf(engine: Engine, work: Work): Promise<Uint8Array> {
  const files = await encodedFiles(engine, work);
  let diff = "";
  for (const path of await changedPaths(engine, work)) {
    const name = toBinary(new TextEncoder().encode(path));
    const before = toBinary(savedBytes(work, path) ?? new Uint8Array());
    diff += await engine.call("diff", name, before, toBinary(files.get(path)!));
  }
  return fromBinary(diff);
}
