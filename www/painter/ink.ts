// Paints what pdfLaTeX would print: glyphs and rules.
import type { FontInfo, Page } from "../generated/listlens";
import { GlyphPainter } from "./glyphs";
import { type Frame, type Surface, boxOf } from "./surface";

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
  new GlyphPainter(surface, frame, page, fonts, tint).paint();
  for (const rect of page.scene.placeholders) {
    surface.fill(boxOf(whole, rect), tint ?? surface.theme.faint, 0.12);
    surface.outline(boxOf(whole, rect), tint ?? surface.theme.faint, 0.8);
  }
}
