// Scrolling, pointing and the vertical sliders move lines without changing them. So a line that
// comes up a second time is kept as a bitmap, which is copied much faster than it is filled.
import type { Box } from "./surface";

export interface Strip {
  image: CanvasImageSource;
  /** In device pixels. */
  box: Box;
}

/** About four screens of text at two device pixels to the CSS pixel. All pictures share them. */
const MAX_PIXELS = 6_000_000;
const MAX_LINES = 1000;
const MAX_STRIP_PIXELS = 300_000;

/** A bitmap costs more than filling its line, so a screenful is made over several frames. */
const MAX_NEW_AT_A_TIME = 12;
let madeAtThisTime = 0;

/** In the order of their last use. A line that has no bitmap is null. */
const strips = new Map<string, Strip | null>();
let pixels = 0;

const area = (box?: Box): number => (box ? (box.right - box.left) * (box.bottom - box.top) : 0);

/** `key` must hold all that `paint` depends on. Without a strip, the caller paints for itself. */
export function stripOf(
  key: string,
  measure: () => Box,
  paint: (context: OffscreenCanvasRenderingContext2D, box: Box) => void,
): Strip | null {
  const known = strips.get(key);
  const isDue = known === null && madeAtThisTime < MAX_NEW_AT_A_TIME;
  const strip = isDue ? makeStrip(measure(), paint) : (known ?? null);
  strips.delete(key);
  strips.set(key, strip);
  for (const [oldest, dropped] of strips) {
    if (pixels <= MAX_PIXELS && strips.size <= MAX_LINES) break;
    pixels -= area(dropped?.box);
    strips.delete(oldest);
  }
  return strip;
}

function makeStrip(box: Box, paint: Parameters<typeof stripOf>[2]): Strip | null {
  if (area(box) > MAX_STRIP_PIXELS) return null;
  if (madeAtThisTime++ === 0) queueMicrotask(() => (madeAtThisTime = 0));
  const canvas = new OffscreenCanvas(box.right - box.left, box.bottom - box.top);
  paint(canvas.getContext("2d")!, box);
  pixels += area(box);
  return { image: canvas.transferToImageBitmap(), box };
}

/** A browser that loses its graphics context loses these bitmaps with it. */
export function forgetStrips(): void {
  strips.clear();
  pixels = 0;
}
