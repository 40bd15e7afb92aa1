// What the `listlens` command makes of a document.
import { writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { inScratchFolder, run } from "./process.js";
import { settingsOf } from "./settings.js";

/** @typedef {object} Answer
 * @property {string[]} marks
 * @property {string} diagnostic the first error or else the first note, if any
 * @property {boolean} failed it reported an error, crashed or hung
 * @property {boolean} approximate it did not claim to be exact */

/** @param {string} engine @param {string} source @returns {Promise<Answer>} */
export function ask(engine, source) {
  return inScratchFolder(async (cwd) => {
    writeFileSync(join(cwd, "doc.tex"), source, "latin1");
    const args = [
      "glyphs",
      "--latex=builtin",
      "doc.tex",
      ...settingsOf(source).flatMap((setting) => ["--set", setting]),
    ];
    const program = engine.includes(sep) ? resolve(engine) : engine;
    const { status, stdout, stderr } = await run(program, args, { cwd, timeout: 60_000 });
    const notes = stderr.split("\n").filter(Boolean);
    const first = (/** @type {string} */ level) =>
      notes.find((note) => note.includes(`: ${level}: `));
    const crash =
      status === null
        ? "killed or out of time"
        : status > 1 && `exit ${status}: ${notes.slice(-3).join(" ")}`;
    return {
      marks: stdout.split("\n").filter(Boolean),
      diagnostic: (crash || first("error") || first("approximate") || notes[0] || "").replace(
        /^doc\.tex:/,
        "line ",
      ),
      failed: status !== 0,
      approximate: first("approximate") !== undefined,
    };
  });
}
