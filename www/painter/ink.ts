// Paints what pdfLaTeX would print: glyphs and rules.
import type { FontInfo, Page } from "../generated/listlens";
import { paintLines } from "./lines";
import { outlinesOf } from "./outlines";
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
  const { context, ratio, window } = surface;
  const lettering = {
    page,
    fonts: fonts.map((font) => ({ size: font.size, outlines: outlinesOf(font) })),
    colorOf: (color: number): string => tint ?? surface.theme.document(color),
    scale: frame.scale * ratio,
    left: frame.originX * ratio - Math.round(window.left * ratio),
    top: frame.originY * ratio - Math.round(window.top * ratio),
  };
  paintLines(context, lettering, 0, page.keys.length);
  surface.resetTransform();
  for (const rect of page.scene.placeholders) {
    surface.fill(boxOf(whole, rect), tint ?? surface.theme.faint, 0.12);
    surface.outline(boxOf(whole, rect), tint ?? surface.theme.faint, 0.8);
  }
}
