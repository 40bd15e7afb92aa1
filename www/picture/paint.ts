import { paintInk } from "../painter/ink";
import { type Attention, OverlayPainter } from "../painter/overlays";
import { Theme } from "../painter/palette";
import { Surface } from "../painter/surface";
import type { Shown } from "./shown";

const GHOST = { light: "#e9a79c", dark: "#8a4a40" };

/** The longest side of a PNG; browsers refuse much larger canvases. */
const MAX_PNG_SIDE = 4096;

export function paintPage(
  surface: Surface,
  shown: Shown,
  index: number,
  attention: Attention,
): void {
  const { context, theme } = surface;
  const placed = shown.arrangement.pages[index]!;
  const [page, ghost] = [shown.pages.get(index), shown.ghosts.get(index)];
  surface.fill(placed.sheet, theme.paper);
  if (!page) return;
  new OverlayPainter(surface, placed, page.scene, attention).paint(shown.view.overlays);
  // A cropped page hides its running head and its number.
  const inset = shown.view.wholePaper ? 0 : hiddenMargin(shown, index);
  context.save();
  context.beginPath();
  context.rect(
    0,
    placed.top + inset,
    shown.arrangement.width,
    placed.bottom - placed.top - 2 * inset,
  );
  context.clip();
  if (ghost && shown.view.ghost) {
    paintInk(
      surface,
      placed,
      ghost,
      shown.view.ghost.summary.fonts,
      GHOST[theme.isDark ? "dark" : "light"],
    );
  }
  paintInk(surface, placed, page, shown.typeset.summary.fonts);
  context.restore();
}

/** The part of a cropped page's padding that lies more than a descender's depth from its text. */
function hiddenMargin({ arrangement, typeset }: Shown, index: number): number {
  const { originY, scale, top } = arrangement.pages[index]!;
  const padding = originY + typeset.summary.sheets[index]!.body.y * scale - top;
  return Math.max(0, padding - 8 * scale);
}

/** One page as it is shown, but black on white and at print resolution. */
export function pageAsPng(shown: Shown, index: number): Promise<Blob> {
  const { sheet, captionRight } = shown.arrangement.pages[index]!;
  const window = { ...sheet, right: Math.max(sheet.right, captionRight) };
  const [width, height] = [window.right - window.left, window.bottom - window.top];
  const ratio = Math.min(3, MAX_PNG_SIDE / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(width * ratio);
  canvas.height = Math.round(height * ratio);
  const surface = new Surface(canvas.getContext("2d")!, window, ratio, Theme.PRINT);
  surface.fill(window, Theme.PRINT.paper);
  paintPage(surface, shown, index, {});
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The picture is too large for a PNG.")),
    ),
  );
}
