// Whether the engine's marks are pdfLaTeX's.
import { difference, placeOf } from "./marks.js";
import { typesetPdf } from "./pdflatex.js";

/** PDF's own rounding, in points. */
const TOLERANCE = 0.05;
const SP_PER_POINT = 65536;

/** @param {string} source @param {string[]} marks */
async function differenceFromPdf(source, marks) {
  const left = marks.filter((mark) => mark.startsWith("glyph")).map(placeOf);
  for (const { page, x, y } of (await typesetPdf(source)).glyphs) {
    const partner = left.findIndex(
      (own) =>
        own.page === page &&
        Math.max(Math.abs(own.x / SP_PER_POINT - x), Math.abs(own.y / SP_PER_POINT - y)) <=
          TOLERANCE,
    );
    if (partner < 0)
      return `the PDF has a glyph on page ${page} at ${x.toFixed(2)}, ${y.toFixed(2)}`;
    left.splice(partner, 1);
  }
  return left.length > 0 ? `${left.length} glyphs are not in the PDF` : undefined;
}

/** Nothing if they agree. hyperref sets links otherwise in a DVI file, so there the PDF decides.
 * @param {string} source @param {string[]} want the DVI file's marks @param {string[]} got */
export async function faultIn(source, want, got) {
  return /\bhyperref\b/.test(source) ? differenceFromPdf(source, got) : difference(want, got);
}
