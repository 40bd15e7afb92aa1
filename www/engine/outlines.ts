// Glyph outlines, shared by every picture. One outline serves a font at all its sizes.
import type { FontInfo } from "../generated/listlens";

const byFont = new Map<string, (Path2D | undefined)[]>();

/** A font's outlines by character code, at 1000 units to the em. */
export function outlinesOf(font: FontInfo): (Path2D | undefined)[] {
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
  const lacking = [...new Set(keys)].filter((key) => !outlines[key >> 8]![key & 255]);
  if (lacking.length === 0) return;
  const paths = await fetch(Uint32Array.from(lacking));
  lacking.forEach((key, index) => (outlines[key >> 8]![key & 255] = new Path2D(paths[index])));
}
