// A keystroke seldom changes more than a few lines of a page, and only those need be painted again.
import type { Page } from "../generated/listlens";
import type { Drawing, Step } from "../generated/texlive/listlens";
import type { Rows } from "../painter/surface";
import type { Stock } from "./steps";

interface Printed {
  drawing: Drawing;
  stock: Required<Stock>;
}

/** How many glyphs two pages have in common at their start, and how many more at their end. */
type Common = [head: number, tail: number];

/** In ems. A piece of a large delimiter hangs this far below its reference point. */
const REACH = 3;

/** In points. Nothing if more than glyphs may differ. */
export function changedRows(one: Printed, other: Printed): Rows | undefined {
  const [old, fresh] = [one.stock, other.stock];
  const hasSameFonts = old.fonts.every(({ size, outlines }, at) => {
    const font = fresh.fonts[at];
    return !font || (font.size === size && font.outlines === outlines);
  });
  if (!hasSameFonts || !isAlike(old.page.scene, fresh.page.scene)) return undefined;
  if (![one, other].every(({ drawing }) => drawing.steps.every(keepsGlyphsNear))) return undefined;
  const common = commonLines(old.page, fresh.page);
  if (!isAlike(outside(one, common), outside(other, common))) return undefined;
  const rows = { top: Infinity, bottom: -Infinity };
  for (const { page, fonts } of [old, fresh]) {
    for (let at = common[0]; at < page.keys.length - common[1]; at++) {
      const [y, reach] = [page.positions[2 * at + 1]!, REACH * fonts[page.keys[at]! >> 8]!.size];
      rows.top = Math.min(rows.top, y - reach);
      rows.bottom = Math.max(rows.bottom, y + reach);
    }
  }
  return rows;
}

/** A line's glyphs are widened together, so it counts as changed from end to end. */
function commonLines(one: Page, other: Page): Common {
  const [count, otherCount] = [one.keys.length, other.keys.length];
  const [{ positions: places }, { positions: otherPlaces }] = [one, other];
  const isSame = (at: number, otherAt: number): boolean =>
    places[2 * at] === otherPlaces[2 * otherAt] &&
    places[2 * at + 1] === otherPlaces[2 * otherAt + 1] &&
    one.keys[at] === other.keys[otherAt] &&
    one.colors[at] === other.colors[otherAt];
  const most = Math.min(count, otherCount);
  let [head, tail] = [0, 0];
  while (head < most && isSame(head, head)) head++;
  while (head + tail < most && isSame(count - tail - 1, otherCount - tail - 1)) tail++;
  if (head === count && head === otherCount) return [head, 0];
  const [first, last] = [places[2 * head - 1], places[2 * (count - tail) + 1]];
  while (head > 0 && places[2 * head - 1] === first) head--;
  while (tail > 0 && places[2 * (count - tail) + 1] === last) tail--;
  return [head, tail];
}

/** The drawing without the glyphs that differ. Those after them are counted from the end. */
function outside({ drawing, stock }: Printed, [head, tail]: Common): Drawing {
  const count = stock.page.keys.length;
  const kept = ({ opacity, shape }: Step): Step[] => {
    if (shape.kind === "clip") {
      return [{ opacity, shape: { ...shape, steps: shape.steps.flatMap(kept) } }];
    }
    if (shape.kind !== "glyphs") return [{ opacity, shape }];
    const before = { ...shape, to: Math.min(shape.to, head) };
    const after = { ...shape, from: Math.max(shape.from - count, -tail), to: shape.to - count };
    return [before, after].flatMap((part) => (part.from < part.to ? { opacity, shape: part } : []));
  };
  return { ...drawing, steps: drawing.steps.flatMap(kept) };
}

/** A mask or a pattern may show its glyphs anywhere, and a matrix may turn them or blow them up. */
function keepsGlyphsNear({ shape }: Step): boolean {
  if (shape.kind === "clip") return shape.steps.every(keepsGlyphsNear);
  if (shape.kind === "glyphs") return shape.matrix[1] === 0 && Math.abs(shape.matrix[3]) <= 1;
  return shape.kind !== "group" && shape.kind !== "tiles";
}

/** Places in the source are not painted. */
function isAlike(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  const [left, right] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  if (Object.keys(left).length !== Object.keys(right).length) return false;
  for (const key in left) if (key !== "place" && !isAlike(left[key], right[key])) return false;
  return true;
}
