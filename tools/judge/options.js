// The command line.
import { parseArgs } from "node:util";
import { PROFILES } from "./generator/profiles.js";

export class UsageError extends Error {}

/** @param {string} text @returns {number[]} */
function seedRange(text) {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  if (!(Number(first) <= Number(last)))
    throw new UsageError(`--seeds takes N or A-B, not '${text}'`);
  return Array.from(
    { length: Number(last) - Number(first) + 1 },
    (_, index) => Number(first) + index,
  );
}

/** @param {string[]} args */
export function parseOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      profile: { type: "string", default: "lists" },
      seeds: { type: "string", default: "1-100" },
      engine: { type: "string", default: "target/debug/listlens" },
      jobs: { type: "string", default: "2" },
      out: { type: "string" },
    },
  });
  const { profile, seeds, engine, jobs, out } = values;
  if (!Object.hasOwn(PROFILES, profile))
    throw new UsageError(`--profile takes one of ${Object.keys(PROFILES).join(", ")}`);
  if (!/^[1-9]\d*$/.test(jobs)) throw new UsageError("--jobs takes a number from 1 up");
  return { paths: positionals, profile, seeds: seedRange(seeds), engine, jobs: Number(jobs), out };
}

/** @typedef {ReturnType<typeof parseOptions>} Options */

/** @param {Options} options */
export function onlyPath({ paths }) {
  if (paths.length !== 1) throw new UsageError("give exactly one FILE");
  return paths[0];
}
