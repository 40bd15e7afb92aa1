// Records where the glyphs stand in the installed pdfLaTeX's PDF, under the date of its kernel.
// crate/tests/texlive/recordings.rs reads these files.
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { documentsIn, readSource } from "../files.js";
import { kernelDate, typesetPdf } from "../pdflatex.js";
import { mapInParallel } from "../process.js";

const HEADER = "glyphs 1: page y x dx... in hundredths of a point";

/** @param {import("../pdf.js").Glyph[]} glyphs */
function recordingOf(glyphs) {
  /** @type {Map<string, number[]>} */
  const baselines = new Map();
  for (const { page, x, y } of glyphs) {
    const key = `${page} ${Math.round(y * 100)}`;
    baselines.set(key, [...(baselines.get(key) ?? []), Math.round(x * 100)]);
  }
  const lines = [...baselines].map(([key, xs]) =>
    [key, ...xs.map((x, index) => x - (xs[index - 1] ?? 0))].join(" "),
  );
  return [HEADER, ...lines, ""].join("\n");
}

/** The recording that holds for earlier kernels. @param {string} stem @param {string} date */
function earlierRecording(stem, date) {
  const own = `${basename(stem)}.${date}.glyphs`;
  const isKin = (/** @type {string} */ name) =>
    name.startsWith(`${basename(stem)}.`) && name.endsWith(".glyphs") && name < own;
  const name = readdirSync(dirname(stem)).filter(isKin).sort().at(-1);
  return name && readFileSync(join(dirname(stem), name), "utf8");
}

/** @param {import("../options.js").Options} options */
export async function recordPdf({ paths, jobs }) {
  const [documents, date] = [documentsIn(paths), await kernelDate()];
  const results = await mapInParallel(documents, jobs, async (document) => {
    const { glyphs, rejection } = await typesetPdf(readSource(document));
    if (rejection) return console.log(`${document}: pdfLaTeX rejects it: ${rejection}`);
    const [stem, recording] = [document.replace(/\.tex$/, ""), recordingOf(glyphs)];
    const path = `${stem}.${date}.glyphs`;
    if (recording === earlierRecording(stem, date)) rmSync(path, { force: true });
    else writeFileSync(path, recording);
    return true;
  });
  console.log(`${results.filter(Boolean).length} of ${documents.length} recorded under ${date}`);
  return documents.length > 0 && results.every(Boolean);
}
