// Whole processes: pdfLaTeX, and the `listlens` command.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { executable, findOnPath, output, target } from "../../tools/tasks/shell.js";
import { documentPath, reportRatio, sideBySide } from "./measure.js";

export const scratch = mkdtempSync(join(tmpdir(), "listlens-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const command = process.env.LISTLENS_COMMAND
  ? resolve(process.env.INIT_CWD ?? ".", process.env.LISTLENS_COMMAND)
  : join(target, "release", executable("listlens"));

const hasBash = process.platform !== "win32" && findOnPath("bash");

/** By the shell's `time`, since this large process takes some milliseconds to start any other. */
export function timed(program, args, cwd = scratch) {
  if (hasBash) {
    const script = 'TIMEFORMAT=%3R; exec 3>&1 4>&2; { time "$@" >/dev/null 2>&4; } 2>&3';
    const seconds = output("bash", ["-c", script, "bash", program, ...args], { cwd });
    return 1000 * Number(seconds.replace(",", "."));
  }
  const start = performance.now();
  output(program, args, { cwd });
  return performance.now() - start;
}

/** One run, to PDF. */
export const pdflatex = (name) => timed("pdflatex", ["-interaction=batchmode", documentPath(name)]);

export async function benchCommand() {
  const check = () => timed(command, ["check", documentPath("hundred-pages")]);
  const times = await sideBySide(41, check, () => pdflatex("hundred-pages"));
  reportRatio("100 pages, `listlens check`, whole process", times, "pdfLaTeX");
}
