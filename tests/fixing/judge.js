// The command's words about a document, and where pdfLaTeX then puts that document's words.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { executable, findOnPath, root, target } from "../../tools/tasks/shell.js";

const hasJudges = findOnPath("pdflatex") && findOnPath("pdftotext");
export const WITH_JUDGES = { skip: !hasJudges && "left out (needs pdflatex and pdftotext)" };

export const report = (name) =>
  readFileSync(join(root, "tests/texlive/reports", `${name}.tex`), "utf8");

export function listlens(source, ...args) {
  const command = join(target, "debug", executable("listlens"));
  return spawnSync(command, [...args, "-"], { input: source, encoding: "utf8" });
}

export const explain = (source) => JSON.parse(listlens(source, "explain", "--json").stdout);

export const applied = (source, edits) =>
  edits.reduceRight((text, it) => text.slice(0, it.from) + it.insert + text.slice(it.to), source);

/** Gives a function that finds the box of a word's nth occurrence, in TeX's points. */
export function wordsOf(source) {
  const cwd = mkdtempSync(join(tmpdir(), "listlens-fixing-"));
  try {
    writeFileSync(join(cwd, "a.tex"), source);
    execFileSync("pdflatex", ["-interaction=batchmode", "-halt-on-error", "a.tex"], {
      cwd,
      timeout: 60_000,
    });
    const page = execFileSync("pdftotext", ["-raw", "-bbox", "a.pdf", "-"], {
      cwd,
      encoding: "utf8",
    });
    const words = [...page.matchAll(/xMin="(.*?)" yMin=".*?" xMax="(.*?)" yMax="(.*?)">(.*?)</g)];
    return (text, nth = 0) => {
      const word = words.filter((it) => it[4] === text)[nth];
      const [x, right, y] = word?.slice(1, 4).map((length) => (length * 72.27) / 72) ?? [];
      return word && { x, right, y };
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
