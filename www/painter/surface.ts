import type { Rect } from "../generated/listlens";
import type { Theme } from "./palette";

/** Where a page lies, in CSS pixels. */
export interface Frame {
  /** The paper's top left corner, which a cropped page does not show. */
  originX: number;
  originY: number;
  /** Pixels to the point. */
  scale: number;
  /** In pixels. Zero where nothing is named. */
  nameSize: number;
  /** The part of the page that is shown. */
  top: number;
  bottom: number;
  /** Bands end at `textRight`; their names stand between there and `captionRight`, or else in the gaps. */
  textRight: number;
  captionRight: number;
  /** The same for a left column. They are equal where the left margin has no room for names. */
  textLeft: number;
  captionLeft: number;
  /** Whether the page has drawing outside its text, as a slide has. */
  isWhole?: boolean;
  /** Where names stand beside the paper: its margins, which lie between them and the text. */
  margins?: [left: number, right: number];
}

/** Edges in CSS pixels. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Rows = Pick<Box, "top" | "bottom">;

export function boxOf(frame: Frame, rect: Rect): Box {
  const left = frame.originX + rect.x * frame.scale;
  const top = frame.originY + rect.y * frame.scale;
  const right = Math.max(left, Math.min(left + rect.width * frame.scale, frame.textRight));
  return { left, top, right, bottom: top + rect.height * frame.scale };
}

/** A canvas that shows a window on the pages. Edges snap to device pixels, so they stay sharp. */
export class Surface {
  /** Whether every name needs a slip of paper under it. */
  readonly backsNames: boolean = false;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly window: Box,
    readonly ratio: number,
    readonly theme: Theme,
    /** The part of the window that is being painted. */
    readonly rows: Rows = window,
  ) {
    this.resetTransform();
  }

  resetTransform(): void {
    const { ratio, window } = this;
    const [x, y] = [Math.round(window.left * ratio), Math.round(window.top * ratio)];
    this.context.setTransform(ratio, 0, 0, ratio, -x, -y);
  }

  shows(box: Rows): boolean {
    return box.bottom >= this.rows.top - 2 && box.top <= this.rows.bottom + 2;
  }

  /** However thin the box, at least one device pixel is painted. */
  fill(box: Box, color: string, alpha = 1): void {
    if (!this.shows(box)) return;
    const { context } = this;
    const [left, top] = [this.#snap(box.left), this.#snap(box.top)];
    const width = Math.max(this.#snap(box.right) - left, 1 / this.ratio);
    const height = Math.max(this.#snap(box.bottom) - top, 1 / this.ratio);
    context.fillStyle = color;
    context.globalAlpha = alpha;
    context.fillRect(left, top, width, height);
    context.globalAlpha = 1;
  }

  outline(box: Box, color: string, alpha = 1, width = 1): void {
    if (!this.shows(box)) return;
    const { left, top, right, bottom } = box;
    this.line([left, top, right, top, right, bottom, left, bottom, left, top], color, alpha, width);
  }

  /** Through the points x, y, x, y… */
  line(points: number[], color: string, alpha = 1, width = 1, dashes: number[] = []): void {
    const { context } = this;
    const pixels = Math.max(1, Math.round(width * this.ratio));
    const offset = (pixels % 2) / 2 / this.ratio;
    context.beginPath();
    for (let at = 0; at < points.length; at += 2) {
      context.lineTo(this.#snap(points[at]!) + offset, this.#snap(points[at + 1]!) + offset);
    }
    context.strokeStyle = color;
    context.globalAlpha = alpha;
    context.lineWidth = pixels / this.ratio;
    context.setLineDash(dashes);
    context.stroke();
    context.globalAlpha = 1;
  }

  #snap(position: number): number {
    return Math.round(position * this.ratio) / this.ratio;
  }
}
