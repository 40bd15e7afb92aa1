// Generated documents that pdfLaTeX accepts.
import { compose } from "./generator/compose.js";
import { PROFILES } from "./generator/profiles.js";
import { typesetCached } from "./pdflatex.js";

const MAX_ATTEMPTS = 20;

/** @typedef {{ name: string, source: string, marks: string[], replaced: string[] }} Generated
 * `replaced` says why each earlier attempt at this seed was dropped. */

/** @param {string} profile @param {number} seed @returns {Promise<Generated>} */
export async function generated(profile, seed) {
  const [fewest, most] = PROFILES[profile].pages;
  const name = `${profile}-${String(seed).padStart(3, "0")}.tex`;
  const replaced = [];
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt += 1) {
    const source = Buffer.from(compose(profile, seed, attempt)).toString("latin1");
    const { marks, rejection } = await typesetCached(source);
    const pages = Number(marks.at(-1)?.split("\t")[1] ?? 0);
    if (!rejection && pages >= fewest && pages <= most) return { name, source, marks, replaced };
    replaced.push(rejection ? `rejected: ${rejection}` : `wrong length: ${pages} pages`);
  }
  throw new Error(`no usable document for ${name}; the last was ${replaced.at(-1)}`);
}

/** @param {string[]} replaced */
export function describeReplacements(replaced) {
  const rejected = replaced.filter((reason) => reason.startsWith("rejected")).length;
  return `replaced: ${rejected} that pdfLaTeX rejected, ${replaced.length - rejected} of the wrong length`;
}
