// Overlays that lie on a page's own colours, and stay legible on dark ones.
import type { Rect } from "../generated/listlens";
import { Theme, brightness } from "../painter/palette";
import { type Box, type Frame, Surface } from "../painter/surface";
import type { Context } from "./steps";

/** A backdrop is known at this many places each way. */
const SAMPLES = 96;

/** On less brightness than this, the overlays' hues are hard to tell apart. */
const LIGHT = 0.8;

/** How white a band is made on a dark backdrop, and a label's box, which has ink in it. */
const VEIL = { band: 0.55, label: 0.15 };

/** How bright a page is at each place, without its text. */
export class Backdrop {
  readonly #pixels: Uint8ClampedArray;

  constructor(
    readonly paper: Rect,
    paint: (context: Context) => void,
  ) {
    const canvas = new OffscreenCanvas(SAMPLES, SAMPLES);
    const context = canvas.getContext("2d", { willReadFrequently: true })!;
    context.fillStyle = Theme.PRINT.paper;
    context.fillRect(0, 0, SAMPLES, SAMPLES);
    context.scale(SAMPLES / paper.width, SAMPLES / paper.height);
    paint(context);
    this.#pixels = context.getImageData(0, 0, SAMPLES, SAMPLES).data;
  }

  /** At a place in points. */
  isLight(x: number, y: number): boolean {
    const sample = (share: number): number => Math.min(Math.floor(share * SAMPLES), SAMPLES - 1);
    const at = 4 * (sample(y / this.paper.height) * SAMPLES + sample(x / this.paper.width));
    const [red = 255, green = 255, blue = 255] = this.#pixels.subarray(Math.max(at, 0));
    return brightness(red, green, blue) > LIGHT;
  }
}

export class OverlaidSurface extends Surface {
  override readonly backsNames = true;

  constructor(
    { context, window, ratio, rows }: Surface,
    readonly frame: Frame,
    readonly backdrop: Backdrop,
  ) {
    super(context, window, ratio, Theme.PRINT, rows);
  }

  /** Where it is light, a tint darkens as if it lay under the text. Elsewhere it lies on a veil. */
  override fill(box: Box, color: string, alpha = 1): void {
    const { left, top, right, bottom } = box;
    if (this.#isLight([left, top, right, bottom])) {
      this.context.globalCompositeOperation = "multiply";
      super.fill(box, color, alpha);
      this.context.globalCompositeOperation = "source-over";
    } else {
      super.fill(box, Theme.PRINT.paper, alpha < 0.2 ? VEIL.label : VEIL.band);
      super.fill(box, color, alpha * 1.8);
    }
  }

  override line(points: number[], color: string, alpha = 1, width = 1, dashes?: number[]): void {
    if (!this.#isLight(points)) {
      super.line(points, Theme.PRINT.paper, 0.7 * alpha, width + (dashes ? 0 : 1.5), dashes);
    }
    super.line(points, color, alpha, width, dashes);
  }

  /** Goes by the middle of the points. */
  #isLight(points: number[]): boolean {
    const { originX, originY, scale } = this.frame;
    const [x = 0, y = 0] = [0, 1].map((axis) => {
      const all = points.filter((_, at) => at % 2 === axis);
      return (Math.min(...all) + Math.max(...all)) / 2;
    });
    return this.backdrop.isLight((x - originX) / scale, (y - originY) / scale);
  }
}
