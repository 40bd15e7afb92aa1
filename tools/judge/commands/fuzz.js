import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeReplacements, generated } from "../corpus.js";
import { ask } from "../engine.js";
import { documentsIn, readSource } from "../files.js";
import { UsageError } from "../options.js";
import { typesetCached } from "../pdflatex.js";
import { mapInParallel } from "../process.js";
import { faultIn } from "../verdict.js";

/** @typedef {import("../options.js").Options} Options */

const EXACT = "exact";
const CAUTIOUS = "exact but called approximate";
const FALSE_ERROR = "exact but given an error";
const SILENT = "differs but called exact";
const NOTED = "differs and called approximate";
const FAILED = "differs with an error or a crash";
const REJECTED = "rejected by pdfLaTeX";

/** @param {string} engine @param {string} source @param {string[]} want */
async function judge(engine, source, want) {
  const { marks, diagnostic, failed, approximate } = await ask(engine, source);
  const differs = await faultIn(source, want, marks);
  const detail = [differs, diagnostic].filter(Boolean).join(" | ");
  if (failed) return { outcome: differs ? FAILED : FALSE_ERROR, detail };
  if (approximate) return { outcome: differs ? NOTED : CAUTIOUS, detail };
  return { outcome: differs ? SILENT : EXACT, detail };
}

/** @param {string[]} outcomes */
function printTally(outcomes) {
  const count = (/** @type {string} */ wanted) =>
    outcomes.filter((outcome) => outcome === wanted).length;
  const faults = [CAUTIOUS, FALSE_ERROR, SILENT, NOTED, FAILED].map(
    (outcome) => `${count(outcome)} ${outcome}`,
  );
  console.log(`${count(EXACT)} of ${outcomes.length} exact; ${faults.join("; ")}`);
}

/** @param {Options} options */
export async function fuzz({ profile, seeds, engine, jobs, out }) {
  const acceptable = profile === "approximate" ? [EXACT, CAUTIOUS, NOTED] : [EXACT];
  let folder = out;
  const results = await mapInParallel(seeds, jobs, async (seed) => {
    const { name, source, marks, replaced } = await generated(profile, seed);
    const { outcome, detail } = await judge(engine, source, marks);
    if (!acceptable.includes(outcome)) {
      folder ??= mkdtempSync(join(tmpdir(), "listlens-failures-"));
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, name), source, "latin1");
      console.log(`${join(folder, name)}: ${outcome}: ${detail}`);
    }
    return { outcome, replaced };
  });
  console.log(describeReplacements(results.flatMap(({ replaced }) => replaced)));
  printTally(results.map(({ outcome }) => outcome));
  return results.every(({ outcome }) => acceptable.includes(outcome));
}

/** @param {Options} options */
export async function compare({ paths, engine, jobs }) {
  const documents = documentsIn(paths);
  if (documents.length === 0)
    throw new UsageError("compare needs documents, or folders that hold some");
  const outcomes = await mapInParallel(documents, jobs, async (document) => {
    const source = readSource(document);
    const { marks, rejection } = await typesetCached(source);
    const { outcome, detail } = rejection
      ? { outcome: REJECTED, detail: rejection }
      : await judge(engine, source, marks);
    if (outcome !== EXACT) console.log(`${document}: ${outcome}: ${detail}`);
    return outcome;
  });
  printTally(outcomes);
  return outcomes.every((outcome) => outcome === EXACT);
}
