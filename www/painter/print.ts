// A page of the real LaTeX brings its own painter, so that an element without one carries none.
import type { Page, Rect } from "../generated/listlens";
import type { Box, Frame, Rows, Surface } from "./surface";

export interface Layers {
  /** The paper, or the part of it that is shown. */
  sheet: Box;
  /** Paints within the part of the page that is not cropped. */
  cropped(paint: () => void): void;
  ghost(surface: Surface): void;
  overlays(surface: Surface): void;
}

export interface Print {
  /** Holds all but the glyphs. */
  extent: Rect;
  /** Paints the paper and the page, with the layers in an order that keeps them legible. */
  paint(surface: Surface, frame: Frame, layers: Layers): void;
  /** In points: where it looks otherwise, overlays and all. Nothing stands for anywhere. */
  rowsUnlike(other: Print | undefined): Rows | undefined;
  /** Paints the page's glyphs alone, in one colour. */
  paintGhost(surface: Surface, frame: Frame, tint: string): void;
}

export const prints = new WeakMap<Page, Print>();
