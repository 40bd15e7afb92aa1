// One colour for each length, in its slider, its band and its ledger row. The vertical lengths
// have Okabe and Ito's hues, which stay apart for colour-blind readers.
import type { ListLength } from "../generated/listlens";

type Pair = readonly [onLight: string, onDark: string];

const COLORS: Record<ListLength, Pair> = {
  topsep: ["#0072b2", "#5ab4f0"],
  partopsep: ["#c45c9c", "#e79ac8"],
  itemsep: ["#e09200", "#f2b636"],
  parsep: ["#009e73", "#3ccb9f"],
  parskip: ["#d55e00", "#ff8a50"],
  leftmargin: ["#6f52cc", "#ae9bf5"],
  rightmargin: ["#94622d", "#d2a46e"],
  labelsep: ["#2b9ccb", "#8fd6f5"],
  labelwidth: ["#7a8500", "#bcc65a"],
  itemindent: ["#b03a5b", "#f08aa5"],
  listparindent: ["#00808a", "#5ccbd4"],
};
const OTHER: Pair = ["#857e72", "#9d978b"];
const ALERT: Pair = ["#c62f22", "#ff8377"];

/** For CSS, which picks by the element's colour scheme. */
export function setHue(element: HTMLElement, length: ListLength | undefined): void {
  const pair = length ? COLORS[length] : OTHER;
  const both = `light-dark(${pair.join()})`;
  element.style.setProperty("--hue", CSS.supports("color", both) ? both : pair[0]);
}

/** The colours of a canvas. */
export class Theme {
  static readonly PRINT = new Theme("#000", "#fff", false);

  constructor(
    readonly ink: string,
    readonly paper: string,
    readonly isDark: boolean,
  ) {}

  /** From an element's text and background colours, whatever notation the host gave them in. */
  static of(element: Element): Theme {
    const { color, backgroundColor } = getComputedStyle(element);
    const probe = document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;
    probe.fillStyle = color;
    probe.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0] = probe.getImageData(0, 0, 1, 1).data;
    return new Theme(color, backgroundColor, brightness(red, green, blue) > 0.5);
  }

  of(length: ListLength | undefined): string {
    return this.#pick(length ? COLORS[length] : OTHER);
  }

  get faint(): string {
    return this.#pick(OTHER);
  }

  get alert(): string {
    return this.#pick(ALERT);
  }

  /**
   * A document's own 0xRRGGBB. On dark paper a colour keeps its hue and its lightness is reversed,
   * as the ink's is, so that text stays legible on a coloured box too.
   */
  document(color: number): string {
    if (color === 0) return this.ink;
    const channels = [color >> 16, (color >> 8) & 255, color & 255] as const;
    const shift = this.isDark ? 255 * (1.1 - 2 * brightness(...channels)) : 0;
    return `rgb(${channels.map((channel) => Math.round(channel + shift)).join()})`;
  }

  #pick([onLight, onDark]: Pair): string {
    return this.isDark ? onDark : onLight;
  }
}

export function brightness(red: number, green: number, blue: number): number {
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}
