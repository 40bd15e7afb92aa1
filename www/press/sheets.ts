// Scrolling and pointing repaint a page without changing it, so each is kept as a bitmap.
import type { Rect } from "../generated/listlens";
import type { Theme } from "../painter/palette";
import type { Frame, Rows, Surface } from "../painter/surface";
import type { Context } from "./steps";

/** For all pages together: about six screens at two device pixels to the CSS pixel. */
const MAX_PIXELS = 24_000_000;

/** Of a larger page, as at a high zoom, only what is in the window is painted. */
const MAX_SHEET_PIXELS = 10_000_000;

interface Subject {
  paper: Rect;
  theme: Theme;
  /** In points from the paper's corner. It may leave out what is not in these rows. */
  paint(context: Context, rows?: Rows): void;
}

type Placed = Record<"scale" | "x" | "y" | "width" | "height", number>;

/** In the order of their last use. */
const kept = new Map<object, { look: string; context: OffscreenCanvasRenderingContext2D }>();

/** In the device pixels of the surface. */
function placeOf({ ratio, window }: Surface, frame: Frame, paper: Rect): Placed {
  const scale = frame.scale * ratio;
  return {
    scale,
    x: Math.round(frame.originX * ratio) - Math.round(window.left * ratio),
    y: Math.round(frame.originY * ratio) - Math.round(window.top * ratio),
    width: Math.round(paper.width * scale),
    height: Math.round(paper.height * scale),
  };
}

/** Without a bitmap, so only what is in the window costs anything. */
export function paintAtOnce(surface: Surface, frame: Frame, subject: Subject): void {
  const { context } = surface;
  const { scale, x, y, width, height } = placeOf(surface, frame, subject.paper);
  context.save();
  context.resetTransform();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.setTransform(scale, 0, 0, scale, x, y);
  const inPoints = (pixels: number): number => (pixels - frame.originY) / frame.scale;
  subject.paint(context, {
    top: inPoints(surface.rows.top),
    bottom: inPoints(surface.rows.bottom),
  });
  context.restore();
}

export function paintKept(owner: object, surface: Surface, frame: Frame, subject: Subject): void {
  const screen = surface.context;
  const { scale, x, y, ...size } = placeOf(surface, frame, subject.paper);
  let [left, top, width, height] = [x, y, size.width, size.height];
  if (width * height > MAX_SHEET_PIXELS || Math.max(width, height) > 8192) {
    [left, top] = [Math.max(x, 0), Math.max(y, 0)];
    width = Math.min(x + width, screen.canvas.width) - left;
    height = Math.min(y + height, screen.canvas.height) - top;
  }
  if (width < 1 || height < 1) return;

  const look = JSON.stringify([scale, x - left, y - top, width, height, subject.theme]);
  let entry = kept.get(owner);
  // A browser that loses its graphics context loses the bitmaps with it.
  if (entry?.look !== look || entry.context.isContextLost?.()) {
    entry = { look, context: new OffscreenCanvas(width, height).getContext("2d")! };
    entry.context.setTransform(scale, 0, 0, scale, x - left, y - top);
    subject.paint(entry.context);
  }
  kept.delete(owner);
  kept.set(owner, entry);
  forgetOldest();
  screen.resetTransform();
  screen.drawImage(entry.context.canvas, left, top);
  surface.resetTransform();
}

function forgetOldest(): void {
  let pixels = 0;
  for (const [owner, { context }] of [...kept].reverse()) {
    pixels += context.canvas.width * context.canvas.height;
    if (pixels > MAX_PIXELS) kept.delete(owner);
  }
}
