// The parts of a goal, in a lesson or an exercise.
import type { Summary } from "../generated/listlens";
import type { Target } from "../lens/target";

export interface Check {
  wish: string;
  /** What the picture has at present. */
  now: string;
  isMet: boolean;
  /** Where it is in the picture. */
  target?: Target;
}

/** Points. Lengths are shown with two decimals, so what looks right is right. */
const TOLERANCE = 0.005;

export function points(value: number | undefined): string {
  if (value === undefined || !Number.isFinite(value)) return "not found";
  return `${Number(value.toFixed(2))}pt`.replace("-", "−");
}

export function within(wish: string, value: number | undefined, from: number, to = from): Check {
  const isMet = value !== undefined && value > from - TOLERANCE && value < to + TOLERANCE;
  return { wish, now: points(value), isMet };
}

export function extraSpace(
  where: string,
  space: { extra: number } | undefined,
  wanted: number,
): Check {
  return within(
    `${wanted === 0 ? "No extra space" : points(wanted)} ${where}`,
    space?.extra,
    wanted,
  );
}

export function aligned(wish: string, one?: number, other?: number): Check {
  const step = Math.abs((one ?? NaN) - (other ?? NaN));
  const check = within(wish, step, 0);
  return step >= TOLERANCE ? { ...check, now: `${check.now} off` } : check;
}

export function holds(wish: string, isMet: boolean | undefined): Check {
  return { wish, now: isMet ? "yes" : "not yet", isMet: isMet ?? false };
}

/** A picture that pdfLaTeX would not make reaches no goal. */
export function faults({ notes, isExact }: Summary): Check[] {
  if (notes.some((note) => note.level === "error"))
    return [holds("A source without errors", false)];
  return isExact ? [] : [holds("An exact picture", false)];
}
