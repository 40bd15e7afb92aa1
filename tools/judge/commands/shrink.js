import { writeFileSync } from "node:fs";
import { ask } from "../engine.js";
import { readSource } from "../files.js";
import { faultIn } from "../verdict.js";
import { onlyPath } from "../options.js";
import { typesetCached } from "../pdflatex.js";
import { reduce } from "../reduce.js";

/** The engine's complaint without its place, which moves as lines go.
 * @param {import("../engine.js").Answer} answer */
const complaint = ({ failed, diagnostic }) => (failed ? diagnostic.replace(/\d+/g, "") : "");

/** @param {import("../options.js").Options} options */
export async function shrink(options) {
  const path = onlyPath(options);
  const source = readSource(path);
  const original = await ask(options.engine, source);

  /** The engine goes first: it is the faster, and a new complaint means another fault.
   * @param {string} candidate */
  async function stillDiffers(candidate) {
    const answer = await ask(options.engine, candidate);
    if (complaint(answer) !== complaint(original) || (answer.approximate && !original.approximate))
      return false;
    const { marks, rejection } = await typesetCached(candidate);
    return !rejection && (await faultIn(candidate, marks, answer.marks)) !== undefined;
  }

  if (!(await stillDiffers(source))) throw new Error(`${path} is exact, or pdfLaTeX rejects it`);
  const small = Buffer.from(await reduce(source, stillDiffers), "latin1");
  const out = options.out ?? path.replace(/(\.tex)?$/, ".min.tex");
  writeFileSync(out, small);
  console.log(`${small}\nwritten to ${out}`);
  return true;
}
