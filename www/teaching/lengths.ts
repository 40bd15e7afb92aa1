import type { Settings } from "../engine/work";
import type { Gap, ListLength } from "../generated/listlens";

/** Those that run down the page, and then those that run across it. */
export const LENGTHS: ListLength[] = [
  "topsep",
  "partopsep",
  "itemsep",
  "parsep",
  "parskip",
  "leftmargin",
  "rightmargin",
  "labelwidth",
  "labelsep",
  "itemindent",
  "listparindent",
];

/** Of a key such as "2:itemsep". */
export function lengthOf(key: string): string {
  return key.slice(key.lastIndexOf(":") + 1);
}

export function lengthsIn(set: Settings): ListLength[] {
  const moved = Object.keys(set).map(lengthOf);
  return LENGTHS.filter((length) => moved.includes(length));
}

/** In points, beyond the usual distance between two lines. */
export function extraOf({ bands }: Gap): number {
  return bands.reduce((sum, band) => sum + band.amount, 0);
}
