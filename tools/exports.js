// Checks that pdfLaTeX sets each exported document to the marks of its preview.
//   node tools/exports.js [--engine PATH] [--jobs N] PATH...
// Each document gets a few slider values, chosen by its name.
import { writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { documentsIn, readSource } from "./judge/files.js";
import { Random } from "./judge/generator/random.js";
import { difference } from "./judge/marks.js";
import { parseOptions } from "./judge/options.js";
import { typesetCached } from "./judge/pdflatex.js";
import { inScratchFolder, mapInParallel, run } from "./judge/process.js";

const VERTICAL = ["topsep", "partopsep", "itemsep", "parsep"];
const HORIZONTAL = ["leftmargin", "rightmargin", "labelsep", "labelwidth", "itemindent"];
const SKIPS = ["0pt", "3pt", "1.5ex", "7.25pt plus 2pt minus 1pt", "0.5\\baselineskip"];
const WIDTHS = ["0pt", "1em", "12.5pt", "8mm"];

/** @param {string} name */
function settingsFor(name) {
  const random = new Random(name);
  const set = (/** @type {string[]} */ values) => (/** @type {string} */ length) =>
    `${random.pick(["", "", "1:", "2:"])}${length}=${random.pick(values)}`;
  return [
    ...random.some(VERTICAL, 1, 3).map(set(SKIPS)),
    ...random.some([...HORIZONTAL, "listparindent"], 0, 2).map(set(WIDTHS)),
    ...(random.chance(0.2) ? [`parskip=${random.pick(SKIPS)}`] : []),
  ];
}

/** @param {string} engine @param {string} path @returns {Promise<{ form: string, fault?: string }>} */
function check(engine, path) {
  return inScratchFolder(async (cwd) => {
    // The judge would apply the values in a first line by itself.
    const source = readSource(path).replace(/^% --set .*/, "%");
    writeFileSync(join(cwd, "doc.tex"), source, "latin1");
    const settings = settingsFor(basename(path)).flatMap((setting) => ["--set", setting]);
    const ask = (/** @type {string} */ command) =>
      run(resolve(engine), [command, "doc.tex", ...settings], { cwd, timeout: 60_000 });
    const [preview, exported] = [await ask("glyphs"), await ask("export")];
    const { marks, rejection } = await typesetCached(
      Buffer.from(exported.stdout).toString("latin1"),
    );
    const fault = rejection ?? difference(marks, preview.stdout.split("\n").filter(Boolean));
    const code = exported.stdout.includes("\\plainlist") ? "kernel code" : "\\setlist";
    const form = `${code} ${source.includes("{enumitem}") ? "with" : "without"} enumitem`;
    if (fault) console.log(`${path} ${settings.join(" ")}: ${fault}\n${exported.stderr}`);
    return { form, fault };
  });
}

const { paths, engine, jobs } = parseOptions(process.argv.slice(2));
const results = await mapInParallel(documentsIn(paths), jobs, (path) => check(engine, path));
for (const form of new Set(results.map((result) => result.form))) {
  const group = results.filter((result) => result.form === form);
  console.log(`${form}: ${group.filter(({ fault }) => !fault).length} of ${group.length} exact`);
}
process.exitCode = results.length > 0 && results.every(({ fault }) => !fault) ? 0 : 1;
