import type { Typeset } from "../engine/typeset";
import type { Page } from "../generated/listlens";
import type { Overlay } from "../painter/overlays";
import type { Arrangement } from "./arrange";
import type { Extent } from "./extent";

/** How a picture is shown. None of it changes the layout. */
export interface View {
  overlays: readonly Overlay[];
  wholePaper: boolean;
  /** 1 fits the width. */
  zoom: number;
  /** The most pixels to the point, at zoom 1. */
  maxScale: number;
  /** The fewest, for cropped pages. Below it the picture scrolls sideways. */
  minScale?: number;
  /** The size of the names, in pixels. By default it follows the picture's width. */
  nameSize?: number;
  /** A picture to look at only: it takes no pointer and has no stops for the keyboard. */
  isStill?: boolean;
  /** Another layout, painted faintly underneath. Its owner keeps it open. */
  ghost?: Typeset;
  /** Shows at least this much, so that pictures side by side have one scale. */
  leastExtent?: Extent;
}

/** What is on the screen. It is replaced as a whole, so no frame mixes two layouts. */
export interface Shown {
  typeset: Typeset;
  view: View;
  extent: Extent;
  arrangement: Arrangement;
  /** Only the pages in and near the window. */
  pages: Map<number, Page>;
  /** Those that an earlier layout has left, because they are out of sight. */
  carried?: Map<number, Page>;
  ghosts: Map<number, Page>;
}
