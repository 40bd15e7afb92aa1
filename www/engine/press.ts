// What makes a page of the real LaTeX ready to paint.
import type { Page } from "../generated/listlens";
import type { Print } from "../painter/print";
import type { Outline } from "../painter/outlines";
import type { Typeset } from "./typeset";

/** It may be in another script than the picture, so it is given all that they must share. */
export type Press = (job: {
  typeset: Typeset;
  index: number;
  page: Page;
  /** For each font, by character code. */
  outlines: (Outline | undefined)[][];
}) => Promise<Print | undefined>;
