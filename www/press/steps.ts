// Paints a drawing's steps. The context's transformation leads from points to its pixels.
import { isNear, paintLines } from "../painter/lines";
import { type Outline, UNITS_PER_EM } from "../painter/outlines";
import type { Page } from "../generated/listlens";
import type { Gradient, Shape, Step } from "../generated/texlive/listlens";
import { brightness } from "../painter/palette";
import type { Rows } from "../painter/surface";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>;

/** What steps refer to. */
export interface Stock {
  /** Without it, glyphs are left out. */
  page?: Page;
  fonts: { size: number; outlines: (Outline | undefined)[] }[];
  pictures: (ImageBitmap | undefined)[];
}

const FRAME = { inside: 0xeceef1, edge: 0xb6bcc6, width: 0.4 };
const UNIT_SQUARE = "M0 0H1V1H0Z";

/** The longest side of a pattern's cell, in pixels. */
const MAX_CELL = 1024;

/** In pixels. */
const THIN_RULE = 2;

export function plainColor(color: number): string {
  return `#${color.toString(16).padStart(6, "0")}`;
}

/** Thin rules of one thickness get the same number of pixels, wherever they fall. Returns the edges. */
function evened(start: number, length: number, scale: number, shift: number): [number, number] {
  const pixels = Math.max(Math.round(length * scale), 1);
  if (pixels > THIN_RULE) return [start, start + length];
  const first = Math.round((start + length / 2) * scale + shift - pixels / 2);
  return [(first - shift) / scale, (first + pixels - shift) / scale];
}

/** Leaves off the glyphs at both ends of a range that cannot reach into the rows. */
function linesNear(
  rows: Rows,
  positions: Float32Array,
  from: number,
  to: number,
): [number, number] {
  while (from < to && !isNear(rows, positions[2 * from + 1]!)) from++;
  while (from < to && !isNear(rows, positions[2 * to - 1]!)) to--;
  return [from, to];
}

export class StepPainter {
  constructor(
    readonly context: Context,
    readonly stock: Stock,
    readonly colorOf: (color: number) => string = plainColor,
    /** In points. Text outside them need not be painted. */
    readonly rows?: Rows,
  ) {}

  paint(steps: Step[]): void {
    const outerAlpha = this.context.globalAlpha;
    for (const { opacity, shape } of steps) {
      // There is a step for each line of widened glyphs, and saving the state would cost more than they do.
      if (shape.kind === "glyphs") {
        this.context.globalAlpha = opacity;
        this.glyphs(shape);
        continue;
      }
      this.context.save();
      this.context.globalAlpha = opacity;
      this.#shape(shape);
      this.context.restore();
    }
    this.context.globalAlpha = outerAlpha;
  }

  #shape(shape: Exclude<Shape, { kind: "glyphs" }>): void {
    const { context } = this;
    switch (shape.kind) {
      case "rule":
        return this.#rule(shape);
      case "fill":
        context.fillStyle = this.colorOf(shape.color);
        return context.fill(this.#area(shape.path), shape.isEvenOdd ? "evenodd" : "nonzero");
      case "stroke":
        return this.#stroke(shape);
      case "gradient":
        context.transform(...shape.matrix);
        context.fillStyle = this.#gradient(shape.gradient);
        return context.fillRect(...shape.rect);
      case "tiles":
        return this.#tiles(shape);
      case "picture":
        return this.#picture(shape);
      case "frame":
        return this.#frame(new Path2D(shape.path));
      case "clip":
        context.clip(this.#area(shape.path), shape.isEvenOdd ? "evenodd" : "nonzero");
        return this.paint(shape.steps);
      case "group":
        return this.#group(shape);
    }
  }

  glyphs({ from, to, matrix: [a, b, c, d] }: ShapeOf<"glyphs">): void {
    const { context, stock } = this;
    if (!stock.page) return;
    const { keys, colors, positions } = stock.page;
    const isUpright = a > 0 && d === 1 && !b && !c;
    if (isUpright && this.rows) [from, to] = linesNear(this.rows, positions, from, to);
    if (from === to) return;
    const m = context.getTransform();
    const [scaleX, scaleY, left, top] = [m.a, m.d, m.e, m.f];
    if (isUpright && scaleX === scaleY) {
      const { page, fonts } = stock;
      const { colorOf, rows } = this;
      const lettering = { page, fonts, colorOf, scale: scaleX, widening: a, left, top, rows };
      paintLines(context, lettering, from, to);
      return context.setTransform(m);
    }
    for (let index = from; index < to; index++) {
      const font = stock.fonts[keys[index]! >> 8]!;
      const y = top + positions[2 * index + 1]! * scaleY;
      if (index === from || colors[index] !== colors[index - 1]) {
        context.fillStyle = this.colorOf(colors[index]!);
      }
      const [across, down] = [scaleX, scaleY].map((it) => (it * font.size) / UNITS_PER_EM) as [
        number,
        number,
      ];
      const x = left + positions[2 * index]! * scaleX;
      // A baseline on a whole device pixel keeps serifs sharp.
      context.setTransform(a * across, b * down, c * across, d * down, x, b ? y : Math.round(y));
      context.fill(font.outlines[keys[index]! & 255]!.path);
    }
    context.setTransform(m);
  }

  #rule({ rect: [x, y, width, height], color }: ShapeOf<"rule">): void {
    this.context.fillStyle = this.colorOf(color);
    const { a, d, e, f } = this.context.getTransform();
    const [left, right] = evened(x, width, a, e);
    const [top, bottom] = evened(y, height, d, f);
    this.context.fillRect(...this.#snapped(left, top, right, bottom));
  }

  /** An upright rectangle has its edges between pixels, so that no seam shows beside the next. */
  #area(data: string): Path2D {
    const numbers = /^M[^A-Z]*(L[^A-Z]*){3,4}Z?(M[^A-Z]*)?$/.test(data) && data.match(/-?[\d.]+/g)!;
    const [xs, ys] = [0, 1].map((axis) => (numbers || []).filter((_, at) => at % 2 === axis));
    const isUpright = xs!.slice(0, 4).every((x, at) => {
      const next = (at + 1) % 4;
      return (x === xs![next]) !== (ys![at] === ys![next]);
    });
    if (!numbers || !isUpright || new Set(xs).size !== 2 || new Set(ys).size !== 2) {
      return new Path2D(data);
    }
    const [[left, right], [top, bottom]] = [xs!, ys!].map((all) => [
      Math.min(...all.map(Number)),
      Math.max(...all.map(Number)),
    ]) as [[number, number], [number, number]];
    const path = new Path2D();
    path.rect(...this.#snapped(left, top, right, bottom));
    return path;
  }

  /** At least a pixel each way. */
  #snapped(...edges: [number, number, number, number]): [number, number, number, number] {
    const { a, d, e, f } = this.context.getTransform();
    const [left, top, right, bottom] = edges.map((edge, side) =>
      Math.round(side % 2 ? edge * d + f : edge * a + e),
    ) as typeof edges;
    return [
      (left - e) / a,
      (top - f) / d,
      Math.max(right - left, 1) / a,
      Math.max(bottom - top, 1) / d,
    ];
  }

  #stroke({ path, matrix, pen, color }: ShapeOf<"stroke">): void {
    const { context } = this;
    context.transform(...matrix);
    context.strokeStyle = this.colorOf(color);
    context.lineWidth = pen.width;
    context.lineCap = pen.cap;
    context.lineJoin = pen.join;
    context.miterLimit = pen.miterLimit;
    context.setLineDash(pen.dashes);
    context.lineDashOffset = pen.dashOffset;
    context.stroke(new Path2D(path));
  }

  #gradient({ isRadial, from, to, stops }: Gradient): CanvasGradient {
    const gradient = isRadial
      ? this.context.createRadialGradient(...from, ...to)
      : this.context.createLinearGradient(from[0], from[1], to[0], to[1]);
    for (const { offset, color, isClear } of stops) {
      gradient.addColorStop(offset, plainColor(color) + (isClear ? "00" : ""));
    }
    return gradient;
  }

  #tiles({ size, steps, rect, matrix }: ShapeOf<"tiles">): void {
    const { context } = this;
    context.transform(...matrix);
    const { a, b, c, d } = context.getTransform();
    const pixels = (length: number): number => Math.min(Math.ceil(2 * length) || 1, MAX_CELL);
    const [width, height] = [
      pixels(size[0] * Math.hypot(a, b)),
      pixels(size[1] * Math.hypot(c, d)),
    ];
    const cell = new OffscreenCanvas(width, height).getContext("2d")!;
    cell.scale(width / size[0], height / size[1]);
    new StepPainter(cell, this.stock, this.colorOf).paint(steps);
    const pattern = context.createPattern(cell.canvas, "repeat")!;
    pattern.setTransform(cell.getTransform().inverse());
    context.fillStyle = pattern;
    context.fillRect(...rect);
  }

  #picture({ index, matrix }: ShapeOf<"picture">): void {
    const picture = this.stock.pictures[index];
    if (!picture) {
      const path = new Path2D();
      path.addPath(new Path2D(UNIT_SQUARE), new DOMMatrix(matrix));
      return this.#frame(path);
    }
    this.context.transform(...matrix);
    this.context.imageSmoothingQuality = "high";
    this.context.drawImage(picture, 0, 0, 1, 1);
  }

  #frame(path: Path2D): void {
    const { context } = this;
    context.fillStyle = this.colorOf(FRAME.inside);
    context.strokeStyle = this.colorOf(FRAME.edge);
    context.lineWidth = FRAME.width;
    context.fill(path);
    context.stroke(path);
  }

  #group({ steps, rect: [x, y, width, height], blend, mask }: ShapeOf<"group">): void {
    const { context } = this;
    const { a, d, e, f } = context.getTransform();
    const left = Math.max(Math.floor(x * a + e) - 1, 0);
    const top = Math.max(Math.floor(y * d + f) - 1, 0);
    const right = Math.min(Math.ceil((x + width) * a + e) + 1, context.canvas.width);
    const bottom = Math.min(Math.ceil((y + height) * d + f) + 1, context.canvas.height);
    if (!(right > left && bottom > top)) return;
    const apart = (steps: Step[], isMask: boolean): OffscreenCanvasRenderingContext2D => {
      const canvas = new OffscreenCanvas(right - left, bottom - top);
      const own = canvas.getContext("2d", { willReadFrequently: isMask })!;
      own.setTransform(a, 0, 0, d, e - left, f - top);
      new StepPainter(own, this.stock, isMask ? plainColor : this.colorOf).paint(steps);
      own.resetTransform();
      return own;
    };
    const group = apart(steps, false);
    if (mask) {
      group.globalCompositeOperation = "destination-in";
      group.drawImage(brightnessAsOpacity(apart(mask, true)), 0, 0);
    }
    context.resetTransform();
    context.globalCompositeOperation = blend ?? "source-over";
    context.drawImage(group.canvas, left, top);
  }
}

function brightnessAsOpacity(context: OffscreenCanvasRenderingContext2D): OffscreenCanvas {
  const image = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const { data } = image;
  for (let at = 0; at < data.length; at += 4) {
    data[at + 3]! *= brightness(data[at]!, data[at + 1]!, data[at + 2]!);
  }
  context.putImageData(image, 0, 0);
  return context.canvas;
}
