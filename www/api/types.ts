// The API's public types. They import nothing of the core, so they change only on purpose.
// Lengths are scaled points, 65,536 to TeX's point. As in a DVI file, positions are measured from
// one inch inside the paper's top left corner, and y grows downwards.

/** Lengths by "topsep" (every level) or "2:itemsep" (one level), such as `{ topsep: "3pt" }`. */
export type Settings = Readonly<Record<string, string>>;

export interface LayoutOptions {
  set?: Settings;
  /** The class for a source that has no \documentclass. The default is "article". */
  documentClass?: string;
  /** The size for such a source: "10pt", which is the default, "11pt" or "12pt". */
  fontSize?: string;
  /** The project's other files, by their paths from the source's folder. Only real LaTeX reads them. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Lets real LaTeX take over: the address of its packs, or in Node.js true for the machine's own. */
  texlive?: boolean | string | URL;
}

export interface SVGOptions extends LayoutOptions {
  /** Adds the named bands, boxes and arrows. */
  annotate?: boolean;
  /** Draws only this page, counted from 1. */
  page?: number;
}

export interface Layout {
  /** Whether pdfLaTeX sets these same marks. If not, the notes say why. */
  exact: boolean;
  notes: Note[];
  pages: Page[];
}

export interface Note {
  /** pdfLaTeX stops at an error, and may set what is approximate differently. */
  level: "error" | "approximate" | "warning";
  /** Both count from 1. */
  line: number;
  column: number;
  message: string;
  /** The file that they count in, where that is not the source. */
  file?: string;
  /** What would mend it. May be empty. */
  hint: string;
}

export interface Page {
  /** The page as plain text. */
  text: string;
  glyphs: Glyph[];
  rules: Rule[];
  gaps: Gap[];
}

export interface Glyph {
  /** The reference point. */
  x: number;
  y: number;
  /** The font's TFM name, such as "cmr10", its size, and the character's code in it. */
  font: string;
  size: number;
  code: number;
}

export interface Rule {
  /** The bottom left corner. */
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The distance between two baselines. The amounts of its terms add up to `to - from`. */
export interface Gap {
  from: number;
  to: number;
  /** Such as "Above the itemize on line 4". */
  title: string;
  terms: Term[];
}

export interface Term {
  /** Such as "topsep" or "baselineskip". */
  name: string;
  /** It is lost where a larger space took its place, and skipped where LaTeX leaves it out. */
  status: "counted" | "lost" | "skipped";
  /** What it contributes: zero unless it is counted. */
  amount: number;
  /** What it is worth, whether or not it is counted. */
  value: number;
  reason: string;
  /** The level of the list that it belongs to. */
  level?: number;
  /** Where the document set it. */
  line?: number;
  /** The file of that line, where that is not the source. */
  file?: string;
}
