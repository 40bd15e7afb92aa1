// Real LaTeX for the npm package. It is a script of its own, so that only its users fetch it.
import { loadModule, spawnWorker } from "virtual:listlens-files";
import type { Service } from "../engine/real";
import { nodeService } from "./node";
import { Runner } from "./runner";
import { Shelf } from "./shelf";

/** A hash of the wasm. */
declare const LISTLENS_BUILD: string;

const services = new Map<string, Promise<Service>>();

async function start(where: URL | true): Promise<Service> {
  const module = (): Promise<WebAssembly.Module> => loadModule("texlive");
  if ("process" in globalThis && !("document" in globalThis)) {
    return nodeService(where, await module(), LISTLENS_BUILD);
  }
  if (where === true)
    throw new TypeError("In a browser, texlive must be the address of its packs.");
  return new Runner(new Shelf(where, LISTLENS_BUILD), { module, spawn: spawnWorker });
}

export async function serviceAt(texlive: string | true): Promise<Service> {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  if (texlive !== true && !URL.canParse(texlive, base)) {
    throw new TypeError(`texlive="${texlive}" is not an address.`);
  }
  const where = texlive === true || new URL(texlive.replace(/\/?$/, "/"), base);
  const key = String(where);
  if (!services.has(key)) {
    services.set(key, start(where));
    services.get(key)!.catch(() => services.delete(key)); // The network may come back.
  }
  return services.get(key)!;
}
