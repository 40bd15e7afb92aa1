// dist/listlens.js fetches its files from beside itself, wherever it is hosted.
import { fetchBytes, fetchModule } from "../../engine/fetching";
import type { Tier } from "../tiers";

const script = import.meta.url;

export const loadModule = (tier: Tier | "texlive"): Promise<WebAssembly.Module> =>
  fetchModule(new URL(`listlens-${tier}.wasm`, script));

export const loadPack = (name: string): Promise<Uint8Array> =>
  fetchBytes(new URL(`fonts/${name}.pack`, script), `the font ${name}`);

const failures: Record<string, number> = {};

/** A browser remembers that an import has failed, so each new try has a new address. */
export async function loadScript(name: string): Promise<unknown> {
  const tries = failures[name] ?? 0;
  const { href } = new URL(`listlens-${name}.js${tries > 0 ? `?${tries}` : ""}`, script);
  try {
    return await import(/* @vite-ignore */ href);
  } catch (cause) {
    failures[name] = tries + 1;
    throw new Error(`Could not load the typesetter’s script ${href}.`, { cause });
  }
}

/** A worker's own script must be of the page's origin, but may import one from elsewhere. */
export function spawnWorker(): Worker {
  const url = new URL("listlens-worker.js", script);
  const importer = new Blob([`import ${JSON.stringify(url.href)}`], { type: "text/javascript" });
  const isNear = url.origin === location.origin;
  return new Worker(isNear ? url : URL.createObjectURL(importer), { type: "module" });
}
