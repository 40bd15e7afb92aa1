import type { Typeset } from "../engine/typeset";
import type { Page } from "../generated/listlens";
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
  const { arrangement, typeset, view } = shown;
  const placed = arrangement.pages[index]!;
  const [page, ghost] = [shown.pages.get(index), shown.ghosts.get(index)];
  surface.fill(placed.sheet, theme.paper);
  if (!page) return;
  // A cropped page hides its running head and its number.
  const inset = view.wholePaper ? 0 : hiddenMargin(shown, index);
  const print = (page: Page, { summary }: Typeset, tint?: string): void => {
    context.save();
    context.beginPath();
    context.rect(0, placed.top + inset, arrangement.width, placed.bottom - placed.top - 2 * inset);
    context.clip();
    paintInk(surface, placed, page, summary.fonts, tint);
    context.restore();
  };
  if (ghost && view.ghost) print(ghost, view.ghost, GHOST[theme.isDark ? "dark" : "light"]);
  new OverlayPainter(surface, placed, page.scene, attention).paint(view.overlays);
  print(page, typeset);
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
