// The lean core, which has only the lean format of crate/builtin/src/latex/formats.rs.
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

/** It is never built quickly, since a test holds it to its size. */
export function buildLeanWasm() {
  const passes = ["--flatten", "--rereloop", "-Oz", "-Oz", "--zero-filled-memory"];
  const tuning = { profile: "wasm-lean", passes, isFrugal: true };
  buildWasm({ quick: false }, { features: "wasm", folder: LEAN_FOLDER, ...tuning });
}
