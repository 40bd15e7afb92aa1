// Writes crate/data/lacking.bin: a Bloom filter of the names that pdfLaTeX defines and listlens does not, for the
// kernel and for each package that listlens knows. It needs today's TeX Live and a debug build of the command.
// crate/builtin/src/latex/unsupported/lacking.rs reads it, with the same hash.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, run } from "../judge/process.js";

const BITS_PER_NAME = 16;
const PROBES = 8;
const ENGINE = join(process.cwd(), "target/debug/listlens");
const BYPASSED = "crate/builtin/src/latex/unsupported/bypassed.rs";
// Names for PDF strings and form fields, of which hyperref has thousands that no text may use.
const SKIPPED_FILE = /(pd1enc|puenc|expl3-code|l3backend.*)\.(def|tex)$/;

/** @param {string} path */
const read = (path) => readFileSync(path, "latin1");

function knownPackages() {
  const implemented = read("crate/builtin/src/latex/packages/mod.rs").matchAll(/^ {4}\("(\w+)",/gm);
  const surveyed = /SURVEYED: &str = "([^"]*)"/.exec(
    read("crate/builtin/src/latex/unsupported/packages.rs"),
  );
  return {
    implemented: [...implemented].map((match) => match[1]),
    surveyed: surveyed?.[1].match(/\w+/g) ?? [],
  };
}

/** @param {string} cwd @param {string} source */
async function pdflatex(cwd, source) {
  writeFileSync(join(cwd, "job.tex"), source);
  const flags = ["-output-format=dvi", "-interaction=batchmode", "-recorder", "job.tex"];
  await run("pdflatex", flags, { cwd, timeout: 120_000 });
}

/** Every word in the files that a run has read is a possible name. @param {string[]} files */
function candidatesIn(files) {
  const sources = files.filter((file) => /\.(sty|cls|clo|def|ltx|ldf|tex)$/.test(file));
  const text = sources.filter((file) => !SKIPPED_FILE.test(file)).map(read);
  const whole = text.join("\n");
  const inner = whole.match(/(?<=\\)[A-Za-z]*@[A-Za-z@]*/g) ?? [];
  const words = [...new Set([...(whole.match(/[A-Za-z]+/g) ?? []), ...inner])];
  return words.flatMap((word) => (word.includes("@") ? word : [word, `c@${word}`]));
}

/** Those of `names` that pdfLaTeX defines. @param {string} cwd @param {string} preamble @param {string[]} names */
async function definedByLatex(cwd, preamble, names) {
  const tests = names.map((name) => `\\ifcsname ${name}\\endcsname\\wlog{=${name}}\\fi`);
  await pdflatex(cwd, `${preamble}\\begin{document}\n${tests.join("\n")}\n\\end{document}`);
  return [...read(join(cwd, "job.log")).matchAll(/^=([\w@]+)$/gm)].map((match) => match[1]);
}

/** Those of `names` that listlens does not. @param {string} cwd @param {string} preamble @param {string[]} names */
async function lacking(cwd, preamble, names) {
  const tests = names.map((name) => `\\ifcsname ${name}\\endcsname\\else=${name}\\fi`).join("");
  writeFileSync(
    join(cwd, "own.tex"),
    `${preamble}\\begin{document}\n\\PackageError{}{${tests}}{}\\end{document}`,
  );
  const { stderr } = await run(ENGINE, ["check", "--latex=builtin", "own.tex"], {
    cwd,
    timeout: 120_000,
  });
  return [...stderr.matchAll(/=([\w@]+)/g)].map((match) => match[1]);
}

/** @param {string} cwd @param {string} preamble @param {string[]} moreFiles */
async function survey(cwd, preamble, moreFiles = []) {
  await pdflatex(cwd, `${preamble}\\begin{document}\\end{document}`);
  const files = [...read(join(cwd, "job.fls")).matchAll(/^INPUT (\/.*)$/gm)].map(
    (match) => match[1],
  );
  return definedByLatex(cwd, preamble, candidatesIn([...new Set(files), ...moreFiles]));
}

/** @param {string[]} keys */
function bloomFilter(keys) {
  const filter = new Uint8Array(Math.ceil((keys.length * BITS_PER_NAME) / 8));
  for (const key of keys) {
    let hash = Buffer.from(key).reduce(
      (state, byte) => Math.imul(state ^ byte, 0x01000193),
      0x811c9dc5,
    );
    for (let probe = 0; probe < PROBES; probe += 1) {
      hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b9);
      const bit = (hash >>> 8) % (filter.length * 8);
      filter[bit >> 3] |= 1 << (bit & 7);
    }
  }
  return filter;
}

await inScratchFolder(async (cwd) => {
  const formatFiles =
    "latex.ltx fontmath.ltx ot1enc.def t1enc.def ts1enc.def primitives.tex etex.src".split(" ");
  const { stdout } = await run("kpsewhich", [...formatFiles, "expl3-code.tex"], { cwd });
  // expl3 names every primitive.
  const sources = stdout.trim().split("\n");
  writeFileSync(join(cwd, "primitives.tex"), read(sources[sources.length - 1]));
  const article = "\\documentclass{article}";
  const kernel = await survey(cwd, article, [...sources, join(cwd, "primitives.tex")]);
  const keys = (await lacking(cwd, article, kernel)).map((name) => ` ${name}`);
  const { implemented, surveyed } = knownPackages();
  const [, prefixes] = /PREFIXES: &str = "([^"]*)"/.exec(read(BYPASSED)) ?? [];
  for (const name of [...implemented, ...surveyed]) {
    // An inner name matters where defining it would change what the built-in calls exact, and no prefix tells so.
    const matters = (/** @type {string} */ own) =>
      !/(?<!^c)@/.test(own) ||
      (implemented.includes(name) && !prefixes.split(" ").some((it) => own.startsWith(it)));
    const preamble = `${article}\\usepackage${name === "babel" ? "[english]" : ""}{${name}}`;
    const added = (await survey(cwd, preamble)).filter(
      (own) => matters(own) && !kernel.includes(own),
    );
    keys.push(...(await lacking(cwd, preamble, added)).map((own) => `${name} ${own}`));
  }
  writeFileSync("crate/data/lacking.bin", bloomFilter(keys));
  console.log(process.argv.includes("--list") ? keys.join("\n") : `${keys.length} names`);
});
