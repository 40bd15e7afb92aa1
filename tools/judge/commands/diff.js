import { ask } from "../engine.js";
import { readSource } from "../files.js";
import { baselines, placeOf, sorted, without } from "../marks.js";
import { onlyPath } from "../options.js";
import { typesetCached } from "../pdflatex.js";
import { characterWidths } from "../tfm.js";

const LINES_SHOWN = 4;
const SP_PER_POINT = 65536;
const OT1_LIGATURES = { 11: "ff", 12: "fi", 13: "fl", 14: "ffi", 15: "ffl", 123: "–", 124: "—" };
const T1_LIGATURES = { 27: "ff", 28: "fi", 29: "fl", 30: "ffi", 31: "ffl", 21: "–", 22: "—" };

/** @param {string} font @param {number} code */
function character(font, code) {
  /** @type {Record<number, string>} */
  const ligatures = font.startsWith("ec") ? T1_LIGATURES : OT1_LIGATURES;
  if (/^(cmsy|cmex|msam|tc|ts1)/.test(font)) return `<${code}>`;
  return ligatures[code] ?? (code > 32 && code < 127 ? String.fromCharCode(code) : `<${code}>`);
}

/** A baseline as text, with ▸ before its first mark that the other side lacks.
 * @param {string[]} line @param {string} [culprit] */
function readable(line, culprit) {
  const { page, x, y } = placeOf(line[0]);
  let [text, end] = ["", x];
  for (const mark of line) {
    const [kind, , left, , font, size, code] = mark.split("\t");
    text += (Number(left) - end > SP_PER_POINT ? " " : "") + (mark === culprit ? "▸" : "");
    text += kind === "rule" ? "▬" : character(font, Number(code));
    end =
      Number(left) +
      (kind === "rule" ? Number(font) : characterWidths(font, Number(size))[Number(code)]);
  }
  return `page ${page}  y ${y}  x ${x}  ${text}`;
}

/** @param {string} side @param {string[]} marks @param {string[]} strays those that the other side lacks */
function printSide(side, marks, strays) {
  const alone = new Set(strays);
  const lines = baselines(marks).map((line) => ({
    line,
    culprit: line.find((mark) => alone.has(mark)),
  }));
  const differing = lines.filter(({ culprit }) => culprit);
  const lastAgreeing = lines[lines.indexOf(differing[0]) - 1];
  console.log(`${side}: ${differing.length} of ${lines.length} baselines differ`);
  if (lastAgreeing) console.log(`  = ${readable(lastAgreeing.line)}`);
  for (const { line, culprit } of differing.slice(0, LINES_SHOWN))
    console.log(`  ! ${readable(line, culprit)}`);
  if (strays.length > 0) console.log(`  first: ${strays[0].replaceAll("\t", " ")}`);
}

/** @param {string} want @param {string} got */
function printOffset(want, got) {
  const [from, to] = [placeOf(want), placeOf(got)];
  const length = (/** @type {number} */ sp) => `${sp}sp (${(sp / SP_PER_POINT).toFixed(3)}pt)`;
  console.log(
    `engine minus pdfLaTeX, at the first marks: x ${length(to.x - from.x)}, y ${length(to.y - from.y)}`,
  );
}

/** @param {import("../options.js").Options} options */
export async function diff(options) {
  const source = readSource(onlyPath(options));
  const [want, got] = await Promise.all([typesetCached(source), ask(options.engine, source)]);
  if (want.rejection) throw new Error(`pdfLaTeX rejects it: ${want.rejection}`);
  if (got.diagnostic) console.log(got.diagnostic);
  const [missing, extra] = [
    sorted(without(want.marks, got.marks)),
    sorted(without(got.marks, want.marks)),
  ];
  if (missing.length + extra.length === 0) {
    console.log("exact");
    return true;
  }
  printSide("pdfLaTeX", want.marks, missing);
  printSide("engine", got.marks, extra);
  if (missing.length > 0 && extra.length > 0) printOffset(missing[0], extra[0]);
  return false;
}
