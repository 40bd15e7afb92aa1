// For Node.js and bundlers the files are modules, since only an import survives every bundler,
// dev server and server-side renderer without configuration. Base64 of gzipped bytes compresses
// back to nearly their size.
import { cores, packs, scripts, worker } from "virtual:listlens-imports";
import { messageOf } from "../../ui/dom";
import type { Tier } from "../tiers";

export const loadScript = (name: keyof typeof scripts): Promise<unknown> => scripts[name]();

export const loadModule = async (tier: Tier | "texlive"): Promise<WebAssembly.Module> =>
  WebAssembly.compile(await unpack(cores[tier], "the typesetter"));

export const loadPack = (name: string): Promise<Uint8Array> =>
  unpack(packs[name], `the font ${name}`);

export async function spawnWorker(): Promise<Worker> {
  const script = new Blob([await unpack(worker, "the worker")], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(script), { type: "module" });
}

async function unpack(
  load: (typeof packs)[string],
  what: string,
): Promise<Uint8Array<ArrayBuffer>> {
  try {
    if (!load) throw new Error("it is not in the package");
    const binary = atob((await load()).default);
    const gzipped = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
    const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch (cause) {
    throw new Error(`Could not load ${what} (${messageOf(cause)}).`, { cause });
  }
}
