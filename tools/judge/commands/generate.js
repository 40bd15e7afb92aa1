import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeReplacements, generated } from "../corpus.js";
import { UsageError } from "../options.js";
import { mapInParallel } from "../process.js";

/** @param {import("../options.js").Options} options */
export async function generate({ profile, seeds, jobs, out }) {
  if (!out) throw new UsageError("generate needs --out DIR");
  mkdirSync(out, { recursive: true });
  const replacements = await mapInParallel(seeds, jobs, async (seed) => {
    const { name, source, replaced } = await generated(profile, seed);
    writeFileSync(join(out, name), source, "latin1");
    return replaced;
  });
  console.log(`${seeds.length} documents in ${out}; ${describeReplacements(replacements.flat())}`);
  return true;
}
