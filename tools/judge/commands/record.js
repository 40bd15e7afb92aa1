import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { documentsIn, readSource } from "../files.js";
import { typeset } from "../pdflatex.js";
import { mapInParallel } from "../process.js";
import { recordingOf, recordingPath } from "../recording.js";

/** @typedef {import("../options.js").Options} Options */

const DOCUMENTS = fileURLToPath(new URL("../../../tests/documents", import.meta.url));

/** Typesets each document afresh, since a cached result may be another TeX's.
 * @param {Options} options @param {string} outcome
 * @param {(path: string, recording: string) => string | void} handle returns a complaint, if any */
async function eachRecording({ paths, jobs }, outcome, handle) {
  const documents = documentsIn(paths.length > 0 ? paths : [DOCUMENTS]);
  const results = await mapInParallel(documents, jobs, async (document) => {
    const { marks, rejection } = await typeset(readSource(document));
    const complaint = rejection
      ? `pdfLaTeX rejects it: ${rejection}`
      : handle(recordingPath(document), recordingOf(marks));
    if (complaint) console.log(`${document}: ${complaint}`);
    return !complaint;
  });
  console.log(`${results.filter(Boolean).length} of ${documents.length} documents ${outcome}`);
  return documents.length > 0 && results.every(Boolean);
}

/** @param {Options} options */
export const record = (options) => eachRecording(options, "recorded", writeFileSync);

/** @param {Options} options */
export function recheck(options) {
  return eachRecording(options, "agree with pdfLaTeX", (path, recording) => {
    if (!existsSync(path)) return "has no recording";
    const [kept, fresh] = [readFileSync(path, "utf8").split(/\r?\n/), recording.split("\n")];
    const at = fresh.findIndex((line, index) => line !== kept[index]);
    return at < 0 ? undefined : `recorded [${kept[at]}], pdfLaTeX sets [${fresh[at]}]`;
  });
}
