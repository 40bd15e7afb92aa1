// What pdfLaTeX makes of a document. Sources are strings of bytes (Latin-1), so that
// a file in any encoding passes through unchanged.
import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { readDvi } from "./dvi.js";
import { readPdf } from "./pdf.js";
import { inScratchFolder, run } from "./process.js";
import { settingsOf, settingsPatch } from "./settings.js";

/** @typedef {{ marks: string[], rejection?: string }} Verdict */

const CACHE = join(tmpdir(), "listlens-judge");
const MAX_RUNS = 5;
const ARGUMENTS = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
const FIXED_DATE = { SOURCE_DATE_EPOCH: "1767268800", FORCE_SOURCE_DATE: "1" };
// Lines of the aux file that every run writes, or that only feed the files read beside it.
const INERT_LINE = /^(\\relax\s*$|\\@writefile|\\gdef \\@abspage@last|$)/;

/** @param {string} source */
function jobText(source) {
  const whole = source.includes("\\documentclass")
    ? source
    : `\\documentclass{article}\\begin{document}\n${source}\n\\end{document}\n`;
  return settingsPatch(settingsOf(source)) + whole;
}

/** What one run hands to the next. @param {string} folder */
function carriedOver(folder) {
  return readdirSync(folder)
    .filter((name) => /\.(aux|toc|lof|lot|nav|out)$/.test(name))
    .flatMap((name) => readFileSync(join(folder, name), "latin1").split("\n"))
    .filter((line) => !INERT_LINE.test(line))
    .join("\n");
}

/** Runs pdfLaTeX until references settle.
 * @param {string} job @param {"dvi" | "pdf"} format
 * @returns {Promise<{ output?: Buffer, rejection?: string }>} */
function settle(job, format) {
  return inScratchFolder(async (cwd) => {
    writeFileSync(join(cwd, "job.tex"), job, "latin1");
    const env = { ...process.env, ...(format === "pdf" && FIXED_DATE) };
    const output = join(cwd, `job.${format}`);
    for (let runs = 0; runs < MAX_RUNS; runs += 1) {
      const before = carriedOver(cwd);
      const call = [`-output-format=${format}`, ...ARGUMENTS, "job.tex"];
      const { status, stdout } = await run("pdflatex", call, { cwd, env, timeout: 120_000 });
      if (status === null) throw new Error("pdfLaTeX was stopped before it finished");
      if (status !== 0 || !existsSync(output)) {
        const complaint = [/^! .*/m, /^l\.\d+ .*/m].flatMap((line) => line.exec(stdout) ?? []);
        return { rejection: complaint.join(" ") || "no pages" };
      }
      if (carriedOver(cwd) === before) return { output: readFileSync(output) };
    }
    return { rejection: "references do not settle" };
  });
}

/** @param {string} source @returns {Promise<Verdict>} */
export async function typeset(source) {
  const { output, rejection } = await settle(jobText(source), "dvi");
  return output ? { marks: readDvi(output) } : { marks: [], rejection };
}

/** @param {string} source */
export async function typesetPdf(source) {
  const job = `\\pdfcompresslevel=0 \\pdfobjcompresslevel=0 ${jobText(source)}`;
  const { output, rejection } = await settle(job, "pdf");
  return { glyphs: output ? readPdf(output) : [], rejection };
}

/** @type {Promise<string> | undefined} */
let knownDate;

export const kernelDate = () => (knownDate ??= findKernelDate());

async function findKernelDate() {
  const { stdout } = await run("kpsewhich", ["latex.ltx"], { timeout: 120_000 });
  const [, date] = /def\\fmtversion\s*\{(.*?)\}/.exec(readFileSync(stdout.trim(), "latin1")) ?? [];
  return date;
}

/** @param {string} source */
async function cacheFile(source) {
  const hash = createHash("sha256")
    .update(await kernelDate())
    .update(jobText(source));
  return join(CACHE, hash.digest("hex"));
}

/** `typeset`, remembered by content. @param {string} source @returns {Promise<Verdict>} */
export async function typesetCached(source) {
  const file = await cacheFile(source);
  if (existsSync(file)) return JSON.parse(gunzipSync(readFileSync(file)).toString());
  const verdict = await typeset(source);
  // Renaming is atomic, so runs that share the cache never read half a file.
  const draft = join(CACHE, randomUUID());
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(draft, gzipSync(JSON.stringify(verdict), { level: 1 }));
  renameSync(draft, file);
  return verdict;
}
