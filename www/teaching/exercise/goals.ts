// An exercise's goals as text, in the element's `goals` and in a link: "4=6pt, 7.2=0pt".

/** A gap of the starting source, and the extra space that it should have. */
export interface Goal {
  /** The line on which the text below the gap starts. */
  line: number;
  /** Which of that line's gaps, from 1. */
  nth: number;
  /** In points. */
  extra: number;
}

const GOAL = /^([1-9]\d{0,6})(?:\.([1-9]\d{0,3}))?\s*=\s*(-?(?:\d{1,5}(?:\.\d*)?|\.\d+))\s*pt$/;

/** Throws a message for the exercise's author. */
export function readGoals(text: string): Goal[] {
  const entries = text
    .split(/[,;]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  if (entries.length === 0) throw new Error("This exercise has no goals.");
  return entries.map((entry) => {
    const [, line, nth = 1, extra] = GOAL.exec(entry) ?? [];
    if (!line) throw new Error(`"${entry}" in goals is not a line and a size, such as 4=6pt.`);
    return { line: Number(line), nth: Number(nth), extra: Number(extra) };
  });
}

export function writeGoals(goals: Goal[]): string {
  return goals
    .map(({ line, nth, extra }) => `${line}${nth > 1 ? `.${nth}` : ""}=${extra}pt`)
    .join(", ");
}

export function sameGap(one: Omit<Goal, "extra">, other: Omit<Goal, "extra">): boolean {
  return one.line === other.line && one.nth === other.nth;
}
