// Lists a layout's gaps in such a way that each can be found again after a student's changes.
import type { Typeset } from "../../engine/typeset";
import type { Target } from "../../lens/target";
import { extraOf } from "../lengths";

export interface Spot {
  target: Target;
  /** The same in any layout of the same paragraphs. */
  key: string;
  /** As in a goal. The line is zero for a gap that is not in the source itself. */
  line: number;
  nth: number;
  extra: number;
  /** Such as "above “Warm the pot”". */
  where: string;
}

export interface Survey {
  spots: Spot[];
  /** Changes with the letters and the paragraphs, and not with where lines or pages end. */
  wording: string;
}

/** Goals lie on the first pages, so that checking keeps up with a slider. */
export const MAX_PAGES = 10;

const QUOTED_WORDS = 4;

export async function survey(typeset: Typeset): Promise<Survey> {
  const { source } = typeset.work;
  const sheets = typeset.summary.sheets.slice(0, MAX_PAGES);
  const pages = await Promise.all(sheets.map((_, index) => typeset.page(index)));
  const paragraphs = new Map<number, number>();
  const [inParagraph, onLine] = [counter(), counter()];
  const spots: Spot[] = [];
  for (const [page, { scene }] of pages.entries()) {
    for (const [index, gap] of scene.gaps.entries()) {
      const { paragraph, place } = gap;
      if (!paragraphs.has(paragraph)) paragraphs.set(paragraph, paragraphs.size);
      if (!gap.hasLineAbove) continue;
      const start = place && !place.file ? place.to : undefined;
      const line = start === undefined ? 0 : source.slice(0, start).split("\n").length;
      spots.push({
        target: { kind: "gap", page, index },
        key: `${paragraphs.get(paragraph)}.${inParagraph(paragraph)}`,
        line,
        nth: onLine(line),
        extra: extraOf(gap),
        where: `above ${openingOf(source.slice(start)) ?? `line ${line}`}`,
      });
    }
  }
  // In a longer document, a change moves text on to pages that are not read.
  const isWhole = typeset.summary.sheets.length <= MAX_PAGES;
  const letters = pages.map(({ text }) => text.replace(/\P{L}/gu, "")).join("");
  return { spots, wording: isWhole ? `${paragraphs.size} ${letters}` : "" };
}

function counter(): (key: number) => number {
  const counts = new Map<number, number>();
  return (key) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key)!;
}

/** The first words of some source, in quotes and without their markup. */
function openingOf(source: string): string | undefined {
  const [text = ""] = source.slice(0, 200).split(/\n|\\item\b|\\begin|\\end|(?<!\\)%/, 1);
  const words = text.replace(/\\[a-zA-Z@]+\*?|[\\{}$[\]]/g, "").match(/[^\s~]+/g);
  if (!words) return undefined;
  const quoted = words
    .slice(0, QUOTED_WORDS)
    .join(" ")
    .replace(/[.,:;]$/, "");
  return `“${quoted}${words.length > QUOTED_WORDS ? "…" : ""}”`;
}
