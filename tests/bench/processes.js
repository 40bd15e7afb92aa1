// Whole processes: pdfLaTeX, and the `listlens` command.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { executable, output, root } from "../../tools/tasks/shell.js";
import { documentPath, reportRatio, sideBySide } from "./measure.js";

const scratch = mkdtempSync(join(tmpdir(), "listlens-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function timed(program, args) {
  const start = performance.now();
  output(program, args, { cwd: scratch });
  return performance.now() - start;
}

/** One run, to PDF. */
export const pdflatex = (name) => timed("pdflatex", ["-interaction=batchmode", documentPath(name)]);

export async function benchCommand() {
  const command = join(root, "target", "release", executable("listlens"));
  const check = () => timed(command, ["check", documentPath("hundred-pages")]);
  const times = await sideBySide(15, check, () => pdflatex("hundred-pages"));
  reportRatio("100 pages, `listlens check`, whole process", times, "pdfLaTeX", 10);
}
