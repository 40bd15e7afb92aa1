// dist/listlens.js fetches its files from beside itself, wherever it is hosted.
import { fetchBytes, fetchModule } from "../../engine/fetching";
import type { Tier } from "../tiers";

const script = import.meta.url;

export const loadModule = (tier: Tier): Promise<WebAssembly.Module> =>
  fetchModule(new URL(`listlens-${tier}.wasm`, script));

export const loadPack = (name: string): Promise<Uint8Array> =>
  fetchBytes(new URL(`fonts/${name}.pack`, script), `the font ${name}`);
