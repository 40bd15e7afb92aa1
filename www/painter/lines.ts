// Paints upright glyphs one line at a time. All positions here are in device pixels.
import type { Page } from "../generated/listlens";
import { type Outline, UNITS_PER_EM } from "./outlines";
import { stripOf } from "./strips";
import type { Box, Rows } from "./surface";

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** How far, in points, a glyph may reach from its baseline. */
const REACH = 40;

/** Fewer glyphs than this, as in a formula's scripts, are not worth a bitmap; more are no real line. */
const [SHORTEST_KEPT, LONGEST_KEPT] = [8, 400];

export interface Lettering {
  page: Page;
  fonts: { size: number; outlines: (Outline | undefined)[] }[];
  colorOf(color: number): string;
  /** Device pixels to the point. */
  scale: number;
  /** How much wider than usual the glyphs are drawn, as by font expansion. */
  widening?: number;
  /** Where the page's origin lies on the canvas. */
  left: number;
  top: number;
  /** In points. Text outside them need not be painted. */
  rows?: Rows;
}

export const isNear = ({ top, bottom }: Rows, baseline: number): boolean =>
  baseline > top - REACH && baseline < bottom + REACH;

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** A font's outlines are one array for as long as the page lives. */
function numberOf(outlines: object): number {
  if (!numbers.has(outlines)) numbers.set(outlines, ++lastNumber);
  return numbers.get(outlines)!;
}

/** Leaves the context's transformation changed. */
export function paintLines(
  context: Context,
  lettering: Lettering,
  start: number,
  end: number,
): void {
  const { page, scale, top, rows } = lettering;
  // A strip holds the fraction of a pixel, and serves at any whole number of them.
  const left = Math.floor(lettering.left);
  const placed = { ...lettering, left: lettering.left - left };
  const reach = REACH * scale;
  for (let from = start, to = start; from < end; from = to) {
    const baseline = page.positions[2 * from + 1]!;
    do to++;
    while (to < end && to - from < LONGEST_KEPT && page.positions[2 * to + 1] === baseline);
    // A baseline on a whole device pixel keeps serifs sharp.
    const y = Math.round(top + baseline * scale);
    if (y < -reach || y > context.canvas.height + reach || (rows && !isNear(rows, baseline)))
      continue;
    const line = new Line(placed, from, to);
    const strip =
      to - from >= SHORTEST_KEPT &&
      stripOf(
        line.key(),
        () => line.measure(),
        (context, box) => line.fill(context, -box.left, -box.top),
      );
    if (strip) {
      context.resetTransform();
      context.drawImage(strip.image, left + strip.box.left, y + strip.box.top);
    } else line.fill(context, left, y);
  }
}

class Line {
  constructor(
    readonly lettering: Lettering,
    readonly from: number,
    readonly to: number,
  ) {}

  /** All that its pixels depend on. */
  key(): string {
    const { from, to, lettering } = this;
    const { keys, colors, positions } = lettering.page;
    const bits = new Float32Array(2 * (to - from));
    let look = `${lettering.scale} ${lettering.widening} ${lettering.left.toFixed(3)}`;
    for (let index = from; index < to; index++) {
      const isFirst = index === from;
      if (isFirst || keys[index]! >> 8 !== keys[index - 1]! >> 8) {
        const { size, outlines } = lettering.fonts[keys[index]! >> 8]!;
        look += ` ${index - from}:${numberOf(outlines)}@${size}`;
      }
      if (isFirst || colors[index] !== colors[index - 1]) {
        look += ` ${index - from}${lettering.colorOf(colors[index]!)}`;
      }
      bits[2 * (index - from)] = keys[index]! & 255;
      bits[2 * (index - from) + 1] = positions[2 * index]!;
    }
    return look + Reflect.apply(String.fromCharCode, null, new Uint16Array(bits.buffer));
  }

  /** Heights are from the baseline. */
  measure(): Box {
    const box = { left: Infinity, top: 0, right: -Infinity, bottom: 0 };
    const { widening = 1 } = this.lettering;
    for (let index = this.from; index < this.to; index++) {
      const { outline, size, x } = this.#glyph(index);
      const [left, top, right, bottom] = outline.bounds;
      box.left = Math.min(box.left, Math.floor(x + left * size * widening) - 1);
      box.top = Math.min(box.top, Math.floor(top * size) - 1);
      box.right = Math.max(box.right, Math.ceil(x + right * size * widening) + 1);
      box.bottom = Math.max(box.bottom, Math.ceil(bottom * size) + 1);
    }
    return box;
  }

  fill(context: Context, left: number, y: number): void {
    const { page, widening = 1 } = this.lettering;
    const { colors } = page;
    for (let index = this.from; index < this.to; index++) {
      if (index === this.from || colors[index] !== colors[index - 1]) {
        context.fillStyle = this.lettering.colorOf(colors[index]!);
      }
      const { outline, size, x } = this.#glyph(index);
      context.setTransform(size * widening, 0, 0, size, left + x, y);
      context.fill(outline.path);
    }
  }

  #glyph(index: number): { outline: Outline; size: number; x: number } {
    const { page, fonts, scale, left } = this.lettering;
    const key = page.keys[index]!;
    const font = fonts[key >> 8]!;
    return {
      outline: font.outlines[key & 255]!,
      size: (font.size * scale) / UNITS_PER_EM,
      x: left + page.positions[2 * index]! * scale,
    };
  }
}
