// Modules that tools/package/bundles.js supplies.

/** `fetched.ts` in dist, and `imported.ts` in lib. */
declare module "virtual:listlens-files" {
  export function loadModule(): Promise<WebAssembly.Module>;
  export function loadPack(name: string): Promise<Uint8Array>;
}

/** An import for the wasm and for each font pack. Each gives its file gzipped, in base64. */
declare module "virtual:listlens-imports" {
  type Import = () => Promise<{ default: string }>;
  export const wasm: Import;
  export const packs: Record<string, Import | undefined>;
}
