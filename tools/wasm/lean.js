// The lean core, which crate/builtin/src/lean.rs describes. It is built from what the full core says of itself.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FULL, buildWasm } from "./build.js";

export const LEAN_FOLDER = join(FULL.folder, "lean");

/** Returns the started bindings of the core in a folder. */
export async function loadCore(folder) {
  const core = await import(pathToFileURL(join(folder, "listlens.js")));
  core.initSync({ module: readFileSync(join(folder, "listlens_bg.wasm")) });
  return core;
}

/** The full core must have been built. */
export async function buildLeanWasm({ quick }) {
  const env = { LISTLENS_LEAN_LACKS: (await loadCore(FULL.folder)).optionalNames() };
  const tuning = { profile: "wasm-lean", passes: ["-Oz"] };
  buildWasm({ quick }, { features: "wasm", folder: LEAN_FOLDER, env, ...tuning });
}
