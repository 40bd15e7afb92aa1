// The package's main entry: `import { layout, toSVG } from "listlens"`.
import { loadFull, packageTypesetters } from "./engine";
import type { Layout, LayoutOptions, SVGOptions } from "./types";

export type * from "./types";

/**
 * Sets a LaTeX document, or only its body, and accounts for every gap.
 * Errors in the source are among the result's notes; only a wrong call or a failed load rejects.
 */
export async function layout(source: string, options: LayoutOptions = {}): Promise<Layout> {
  return (await loadFull()).layoutWith(packageTypesetters(), source, options);
}

/** Draws a LaTeX document, or only its body, as a self-contained SVG with a text alternative. */
export async function toSVG(source: string, options: SVGOptions = {}): Promise<string> {
  return (await loadFull()).svgWith(packageTypesetters(), source, options);
}
