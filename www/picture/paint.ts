import { paintInk } from "../painter/ink";
import { type Attention, OverlayPainter } from "../painter/overlays";
import { Theme } from "../painter/palette";
import { type Layers, prints } from "../painter/print";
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
  const { context } = surface;
  const { arrangement, typeset, view } = shown;
  const placed = arrangement.pages[index]!;
  const [page, ghost] = [shown.pages.get(index), shown.ghosts.get(index)];
  // A cropped page hides its running head and its number.
  const inset = view.wholePaper ? 0 : hiddenMargin(shown, index);
  const cropped = (paint: () => void): void => {
    context.save();
    context.beginPath();
    context.rect(0, placed.top + inset, arrangement.width, placed.bottom - placed.top - 2 * inset);
    context.clip();
    paint();
    context.restore();
  };
  const layers: Layers = {
    sheet: placed.sheet,
    cropped,
    ghost(surface) {
      if (!ghost || !view.ghost) return;
      const [{ fonts }, print] = [view.ghost.summary, prints.get(ghost)];
      const tint = GHOST[surface.theme.isDark ? "dark" : "light"];
      cropped(() =>
        print
          ? print.paintGhost(surface, placed, tint)
          : paintInk(surface, placed, ghost, fonts, tint),
      );
    },
    overlays: (surface) =>
      new OverlayPainter(surface, placed, page!.scene, attention).paint(view.overlays),
  };
  const print = page && prints.get(page);
  if (print) return print.paint(surface, placed, layers);
  surface.fill(placed.sheet, surface.theme.paper);
  if (!page) return;
  layers.ghost(surface);
  layers.overlays(surface);
  cropped(() => paintInk(surface, placed, page, typeset.summary.fonts));
}

/** The part of a cropped page's padding that lies more than a descender's depth from its text. */
function hiddenMargin({ arrangement, typeset }: Shown, index: number): number {
  const { originY, scale, top } = arrangement.pages[index]!;
  const padding = originY + typeset.summary.sheets[index]!.body.y * scale - top;
  return Math.max(0, padding - 8 * scale);
}

/** One page as it is shown, but black on white and at print resolution. */
export function pageAsPng(shown: Shown, index: number): Promise<Blob> {
  const { sheet, captionLeft, captionRight } = shown.arrangement.pages[index]!;
  const window = {
    ...sheet,
    left: Math.min(sheet.left, captionLeft),
    right: Math.max(sheet.right, captionRight),
  };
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
