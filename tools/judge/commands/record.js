import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { documentsIn, readSource } from "../files.js";
import { kernelDate, typeset } from "../pdflatex.js";
import { mapInParallel } from "../process.js";
import { recordingOf, recordingPath } from "../recording.js";

/** @typedef {import("../options.js").Options} Options */

const DOCUMENTS = fileURLToPath(new URL("../../../tests/documents", import.meta.url));
/** The kernel that the built-in follows. An earlier one's recording bears its date, and is kept only if it differs. */
const TODAY = "2026-06-01";

/** @param {string} document @param {string} date */
const pathUnder = (document, date) =>
  date < TODAY ? document.replace(/\.tex$/, `.${date}.marks`) : recordingPath(document);

/** Typesets each document afresh, since a cached result may be another TeX's.
 * @param {Options} options @param {string} outcome
 * @param {(document: string, recording: string) => string | void} handle returns a complaint, if any */
async function eachRecording({ paths, jobs }, outcome, handle) {
  const documents = documentsIn(paths.length > 0 ? paths : [DOCUMENTS]);
  const results = await mapInParallel(documents, jobs, async (document) => {
    const { marks, rejection } = await typeset(readSource(document));
    const complaint = rejection
      ? `pdfLaTeX rejects it: ${rejection}`
      : handle(document, recordingOf(marks));
    if (complaint) console.log(`${document}: ${complaint}`);
    return !complaint;
  });
  console.log(`${results.filter(Boolean).length} of ${documents.length} documents ${outcome}`);
  return documents.length > 0 && results.every(Boolean);
}

/** @param {Options} options */
export async function record(options) {
  const date = await kernelDate();
  return eachRecording(options, "recorded", (document, recording) => {
    const [plain, own] = [recordingPath(document), pathUnder(document, date)];
    if (!existsSync(plain)) writeFileSync(plain, recording);
    if (readFileSync(plain, "utf8") !== recording) writeFileSync(own, recording);
    else if (own !== plain) rmSync(own, { force: true });
  });
}

/** @param {Options} options */
export async function recheck(options) {
  const date = await kernelDate();
  return eachRecording(options, "agree with pdfLaTeX", (document, recording) => {
    const path = [pathUnder(document, date), recordingPath(document)].find((it) => existsSync(it));
    if (!path) return "has no recording";
    const [kept, fresh] = [readFileSync(path, "utf8").split(/\r?\n/), recording.split("\n")];
    const at = fresh.findIndex((line, index) => line !== kept[index]);
    return at < 0 ? undefined : `recorded [${kept[at]}], pdfLaTeX sets [${fresh[at]}]`;
  });
}
