// Glyph outlines, shared by every picture. One outline serves a font at all its sizes.
import type { FontInfo } from "../generated/listlens";

export const UNITS_PER_EM = 1000;

export interface Outline {
  path: Path2D;
  /** Holds every control point, and so the whole shape. */
  bounds: [left: number, top: number, right: number, bottom: number];
}

/** Making more and painting with them would be too long for one task. */
const MOST_NEW_BEFORE_A_PAINTING = 40;

const byFont = new Map<string, (Outline | undefined)[]>();

/** A font's outlines by character code. */
export function outlinesOf(font: FontInfo): (Outline | undefined)[] {
  let outlines = byFont.get(font.name);
  if (!outlines) byFont.set(font.name, (outlines = []));
  return outlines;
}

/** Makes sure that each glyph key (font index times 256, plus code) has its outline. */
export async function loadOutlines(
  fonts: FontInfo[],
  keys: Uint32Array,
  fetch: (keys: Uint32Array) => Promise<string[]>,
): Promise<void> {
  const outlines = fonts.map(outlinesOf);
  const lacking = [...new Set(keys.filter((key) => !outlines[key >> 8]![key & 255]))];
  if (lacking.length === 0) return;
  const paths = await fetch(Uint32Array.from(lacking));
  lacking.forEach((key, index) => (outlines[key >> 8]![key & 255] = outlineOf(paths[index]!)));
  if (lacking.length > MOST_NEW_BEFORE_A_PAINTING) await new Promise((go) => setTimeout(go));
}

/** The core writes absolute, whole coordinates in pairs. */
function outlineOf(data: string): Outline {
  const numbers = (data.match(/-?\d+/g) ?? ["0", "0"]).map(Number);
  const [xs = [], ys = []] = [0, 1].map((axis) => numbers.filter((_, at) => at % 2 === axis));
  return {
    path: new Path2D(data),
    bounds: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)],
  };
}
