// Paints what pdfLaTeX would print: glyphs and rules.
import { outlinesOf } from "../engine/outlines";
import type { FontInfo, Page } from "../generated/listlens";
import { type Frame, type Surface, boxOf } from "./surface";

const UNITS_PER_EM = 1000;

/** How far, in points, a glyph may reach from its baseline. */
const REACH = 40;

/** With a `tint`, everything is painted in that colour, as a ghost. */
export function paintInk(
  surface: Surface,
  frame: Frame,
  page: Page,
  fonts: FontInfo[],
  tint?: string,
): void {
  const whole = { ...frame, textRight: Infinity };
  for (const { rect, color } of page.scene.rules) {
    surface.fill(boxOf(whole, rect), tint ?? surface.theme.document(color));
  }
  paintGlyphs(surface, frame, page, fonts, tint);
  for (const rect of page.scene.placeholders) {
    surface.fill(boxOf(whole, rect), tint ?? surface.theme.faint, 0.12);
    surface.outline(boxOf(whole, rect), tint ?? surface.theme.faint, 0.8);
  }
}

function paintGlyphs(
  surface: Surface,
  frame: Frame,
  page: Page,
  fonts: FontInfo[],
  tint?: string,
): void {
  const { context, window, ratio, theme } = surface;
  const { keys, positions, colors } = page;
  const outlines = fonts.map(outlinesOf);
  const scale = frame.scale * ratio;
  const originX = frame.originX * ratio - Math.round(window.left * ratio);
  const originY = frame.originY * ratio - Math.round(window.top * ratio);
  const [above, below] = [-REACH * scale, context.canvas.height + REACH * scale];
  let color = -1;
  for (let index = 0; index < keys.length; index++) {
    // A baseline on a whole device pixel keeps serifs sharp.
    const y = Math.round(originY + positions[2 * index + 1]! * scale);
    if (y < above || y > below) continue;
    if (colors[index] !== color)
      context.fillStyle = tint ?? theme.document((color = colors[index]!));
    const key = keys[index]!;
    const size = (fonts[key >> 8]!.size * scale) / UNITS_PER_EM;
    context.setTransform(size, 0, 0, size, originX + positions[2 * index]! * scale, y);
    context.fill(outlines[key >> 8]![key & 255]!);
  }
  surface.resetTransform();
}
