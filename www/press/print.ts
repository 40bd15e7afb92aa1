// Puts a page of the real LaTeX on the screen, with its overlays.
import type { Rect } from "../generated/listlens";
import type { Drawing, Step } from "../generated/texlive/listlens";
import { Theme } from "../painter/palette";
import type { Layers, Print } from "../painter/print";
import type { Box, Frame, Rows, Surface } from "../painter/surface";
import { changedRows } from "./changes";
import { Backdrop, OverlaidSurface } from "./overlaid";
import { paintAtOnce, paintKept } from "./sheets";
import { type Context, StepPainter, type Stock, plainColor } from "./steps";

export class PagePrint implements Print {
  readonly extent: Rect;
  #backdrop: Backdrop | undefined;
  #wasPainted = false;

  constructor(
    readonly drawing: Drawing,
    readonly stock: Required<Stock>,
  ) {
    const [x, y, width, height] = drawing.extent;
    this.extent = { x, y, width, height };
  }

  /** Plain text follows the theme. Colours and pictures get white paper, and lie under the overlays. */
  paint(surface: Surface, frame: Frame, layers: Layers): void {
    const { sheet } = layers;
    if (!this.drawing.needsWhitePaper) {
      surface.fill(sheet, surface.theme.paper);
      layers.ghost(surface);
      layers.overlays(surface);
      return layers.cropped(() => this.#paintPage(surface, frame, surface.theme));
    }
    const { paper } = this.stock.page.scene;
    this.#backdrop ??= new Backdrop(paper, (context) => {
      new StepPainter(context, { ...this.stock, page: undefined }).paint(this.drawing.steps);
    });
    const overlaid = new OverlaidSurface(surface, frame, this.#backdrop);
    surface.fill(sheet, Theme.PRINT.paper);
    layers.cropped(() => this.#paintPage(surface, frame, Theme.PRINT));
    // Black text stays black under its own ghost.
    surface.context.globalCompositeOperation = "darken";
    layers.ghost(overlaid);
    surface.context.globalCompositeOperation = "source-over";
    clipped(surface, [sheet], () => layers.overlays(overlaid));
    clipped(surface, [surface.window, sheet], () => layers.overlays(surface));
  }

  rowsUnlike(other: Print | undefined): Rows | undefined {
    return other instanceof PagePrint ? changedRows(other, this) : undefined;
  }

  paintGhost(surface: Surface, frame: Frame, tint: string): void {
    const painter = new StepPainter(surface.context, this.stock, () => tint);
    const paint = ({ shape }: Step): void => {
      if (shape.kind === "glyphs") painter.glyphs(shape);
      else if (shape.kind === "clip" || shape.kind === "group") shape.steps.forEach(paint);
    };
    surface.context.translate(frame.originX, frame.originY);
    surface.context.scale(frame.scale, frame.scale);
    this.drawing.steps.forEach(paint);
    surface.resetTransform();
  }

  #paintPage(surface: Surface, frame: Frame, theme: Theme): void {
    const { drawing, stock } = this;
    const { paper } = stock.page.scene;
    const colorOf = drawing.needsWhitePaper ? plainColor : (color: number) => theme.document(color);
    const paint = (context: Context, rows?: Rows): void => {
      // A blend mode needs the paper under it.
      context.fillStyle = drawing.needsWhitePaper ? theme.paper : "transparent";
      context.fillRect(0, 0, paper.width, paper.height);
      new StepPainter(context, stock, colorOf, rows).paint(drawing.steps);
    };
    // While the user types or drags, most pages are painted only once.
    const subject = { paper, theme, paint };
    if (this.#wasPainted && surface.rows === surface.window)
      paintKept(this, surface, frame, subject);
    else paintAtOnce(surface, frame, subject);
    this.#wasPainted = true;
  }
}

/** Within an odd number of the boxes. */
function clipped(surface: Surface, boxes: Box[], paint: () => void): void {
  const { context, ratio } = surface;
  const snap = (position: number): number => Math.round(position * ratio) / ratio;
  context.save();
  context.beginPath();
  for (const box of boxes) {
    const [left, top] = [snap(box.left), snap(box.top)];
    context.rect(left, top, snap(box.right) - left, snap(box.bottom) - top);
  }
  context.clip("evenodd");
  paint();
  context.restore();
}
