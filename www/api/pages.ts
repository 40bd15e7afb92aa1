// Copies a layout out of wasm memory, in the units and the form that the command prints.
import type { Typeset } from "../engine/typeset";
import type * as core from "../generated/listlens";
import type { Gap, Page, Term } from "./types";

const INCH = 4_736_286;

/** Exact, since the core gives points with enough decimals to tell scaled points apart. */
const scaled = (points: number): number => Math.round(points * 65_536);

export async function readPages(typeset: Typeset): Promise<Page[]> {
  const pages: Page[] = [];
  for (const index of typeset.summary.sheets.keys()) {
    const { text, scene } = await typeset.ask("page", index);
    pages.push({ text, glyphs: [], rules: [], gaps: await readGaps(typeset, index, scene) });
  }
  // A scene's positions are rounded for painting; the marks are exact.
  for (const line of (await typeset.ask("marks")).split("\n").filter(Boolean)) {
    const fields = line.split("\t");
    const at = (index: number): number => Number(fields[index]);
    const [page, x, y] = [pages[at(1) - 1]!, at(2), at(3)];
    if (fields[0] === "rule") page.rules.push({ x, y, width: at(4), height: at(5) });
    else page.glyphs.push({ x, y, font: fields[4]!, size: at(5), code: at(6) });
  }
  return pages;
}

async function readGaps(typeset: Typeset, page: number, scene: core.Scene): Promise<Gap[]> {
  const gaps: Gap[] = [];
  for (const [index, { hasLineAbove, from, to }] of scene.gaps.entries()) {
    if (!hasLineAbove) continue;
    for (const { title, terms } of await typeset.ask("ledgers", "gap", page, index)) {
      const ends = { from: scaled(from) - INCH, to: scaled(to) - INCH };
      gaps.push({ ...ends, title, terms: terms.map(publicTerm) });
    }
  }
  return gaps;
}

function publicTerm({ name, status, amount, value, reason, level, place }: core.Term): Term {
  const term: Term = { name, status, amount: scaled(amount), value: scaled(value), reason };
  if (level > 0) term.level = level;
  if (place) term.line = place.line;
  if (place?.file) term.file = place.file;
  return term;
}
