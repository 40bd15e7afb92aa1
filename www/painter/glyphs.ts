// Paints a page's glyphs, one line at a time. All positions here are in device pixels.
import { type Outline, UNITS_PER_EM, outlinesOf } from "./outlines";
import type { FontInfo, Page } from "../generated/listlens";
import { stripOf } from "./strips";
import type { Box, Frame, Surface } from "./surface";

/** How far, in points, a glyph may reach from its baseline. */
const REACH = 40;

/** Fewer glyphs than this, as in a formula's scripts, are not worth a bitmap; more are no real line. */
const [SHORTEST_KEPT, LONGEST_KEPT] = [8, 400];

export class GlyphPainter {
  readonly #outlines: (Outline | undefined)[][];
  /** Device pixels to the point. */
  readonly #scale: number;

  constructor(
    readonly surface: Surface,
    readonly frame: Frame,
    readonly page: Page,
    readonly fonts: FontInfo[],
    readonly tint?: string,
  ) {
    this.#outlines = fonts.map(outlinesOf);
    this.#scale = frame.scale * surface.ratio;
  }

  paint(): void {
    const { context, window, ratio, theme } = this.surface;
    const { keys, positions } = this.page;
    const left = -Math.round(window.left * ratio);
    const originY = this.frame.originY * ratio - Math.round(window.top * ratio);
    const reach = REACH * this.#scale;
    const look = JSON.stringify([
      this.#scale,
      this.frame.originX * ratio,
      this.tint,
      theme,
      this.fonts,
    ]);
    for (let from = 0, to = 0; from < keys.length; from = to) {
      const baseline = positions[2 * from + 1]!;
      do to++;
      while (to - from < LONGEST_KEPT && positions[2 * to + 1] === baseline);
      // A baseline on a whole device pixel keeps serifs sharp.
      const y = Math.round(originY + baseline * this.#scale);
      if (y < -reach || y > context.canvas.height + reach) continue;
      const strip =
        to - from >= SHORTEST_KEPT &&
        stripOf(
          this.#contents(from, to) + look,
          () => this.#measure(from, to),
          (context, box) => this.#fill(context, from, to, -box.left, -box.top),
        );
      if (strip) {
        context.resetTransform();
        context.drawImage(strip.image, left + strip.box.left, y + strip.box.top);
      } else this.#fill(context, from, to, left, y);
    }
    this.surface.resetTransform();
  }

  /** The bits of the glyphs' keys, colours and x, as a string. */
  #contents(from: number, to: number): string {
    const { keys, colors, positions } = this.page;
    const xs = new Float32Array(to - from).map((_, at) => positions[2 * (from + at)]!);
    return [keys.slice(from, to), colors.slice(from, to), xs]
      .map(
        ({ buffer }) => Reflect.apply(String.fromCharCode, null, new Uint16Array(buffer)) as string,
      )
      .join("");
  }

  #glyph(index: number): { outline: Outline; size: number; x: number } {
    const key = this.page.keys[index]!;
    return {
      outline: this.#outlines[key >> 8]![key & 255]!,
      size: (this.fonts[key >> 8]!.size * this.#scale) / UNITS_PER_EM,
      x: this.frame.originX * this.surface.ratio + this.page.positions[2 * index]! * this.#scale,
    };
  }

  /** Heights are from the baseline. */
  #measure(from: number, to: number): Box {
    const box = { left: Infinity, top: 0, right: -Infinity, bottom: 0 };
    for (let index = from; index < to; index++) {
      const { outline, size, x } = this.#glyph(index);
      const [left, top, right, bottom] = outline.bounds;
      box.left = Math.min(box.left, Math.floor(x + left * size) - 1);
      box.top = Math.min(box.top, Math.floor(top * size) - 1);
      box.right = Math.max(box.right, Math.ceil(x + right * size) + 1);
      box.bottom = Math.max(box.bottom, Math.ceil(bottom * size) + 1);
    }
    return box;
  }

  #fill(
    context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    from: number,
    to: number,
    left: number,
    y: number,
  ): void {
    const { colors } = this.page;
    for (let index = from; index < to; index++) {
      if (index === from || colors[index] !== colors[index - 1]) {
        context.fillStyle = this.tint ?? this.surface.theme.document(colors[index]!);
      }
      const { outline, size, x } = this.#glyph(index);
      context.setTransform(size, 0, 0, size, left + x, y);
      context.fill(outline.path);
    }
  }
}
