// Modules that tools/package/bundles.js supplies.

/** `fetched.ts` in dist, and `imported.ts` in lib. */
declare module "virtual:listlens-files" {
  export function loadModule(tier: "lean" | "full" | "texlive"): Promise<WebAssembly.Module>;
  export function loadPack(name: string): Promise<Uint8Array>;
  export function loadScript<Module>(name: "full" | "texlive" | "extras"): Promise<Module>;
  export function spawnWorker(): Promise<Worker> | Worker;
}

/** An import for each core and for each font pack. Each gives its file gzipped, in base64. */
declare module "virtual:listlens-imports" {
  type Import = () => Promise<{ default: string }>;
  export const cores: Record<"lean" | "full" | "texlive", Import>;
  export const worker: Import;
  export const scripts: Record<"full" | "texlive" | "extras", () => Promise<unknown>>;
  export const packs: Record<string, Import | undefined>;
}

/** A second copy of `engine/host.ts`, over the lean core's bindings. */
declare module "virtual:listlens-lean-host" {
  type Host = typeof import("../../engine/host");
  export const start: Host["start"];
  export const handle: Host["handle"];
}
