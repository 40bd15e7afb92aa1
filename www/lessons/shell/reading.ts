// What a goal may ask about a layout. Goals read the result, so any source that gets there passes.
import type { Typeset } from "../../engine/typeset";
import type { Gap, ItemBox, Ledger, ListLength, Page, Rect, Term } from "../../generated/listlens";
import { extraOf } from "../../teaching/lengths";

/** No lesson's source comes near this, whatever its sliders say. */
const MAX_PAGES = 4;
const MAX_PARTS = 40;

/** Points. A glyph's position is rounded by less than this. */
const HAIR = 0.01;

export interface Space {
  /** In points, beyond the usual distance between two lines. */
  extra: number;
  /** From baseline to baseline. */
  distance: number;
  /** How far in the line below starts. */
  indent: number;
  /** The registers and commands that make it. */
  names: string[];
  share(length: ListLength): number;
  /** Whether the length has a say in this gap, even if it is zero. */
  counts(length: ListLength): boolean;
}

export interface Item {
  level: number;
  above?: Space;
  below?: Space;
  /** All three from the left edge of the text. */
  margin?: number;
  labelStart?: number;
  textStart?: number;
  /** The heights at which its first letter and its label stand. */
  baseline?: number;
  labelBaseline?: number;
  /** Whether the page starts with text on its left, as in a table's row. */
  hasTextBeside: boolean;
}

export interface Reading {
  /** Each page's text, with a paragraph on each line. */
  pages: string[];
  /** Those of the first page. */
  spaces: Space[];
  items: Item[];
  firstBaseline?: number;
}

export async function read(typeset: Typeset): Promise<Reading> {
  const sheets = typeset.summary.sheets.slice(0, MAX_PAGES);
  const pages = await Promise.all(sheets.map((_, index) => typeset.page(index)));
  const [page, sheet] = [pages[0], sheets[0]];
  if (!page || !sheet) return { pages: [], spaces: [], items: [] };
  const [gaps, items] = [page.scene.gaps.slice(0, MAX_PARTS), page.scene.items.slice(0, MAX_PARTS)];
  const ledgers = (kind: "gap" | "item", parts: unknown[]): Promise<Ledger[][]> =>
    Promise.all(parts.map((_, index) => typeset.ask("ledgers", kind, 0, index)));
  const [ofGaps, ofItems] = await Promise.all([ledgers("gap", gaps), ledgers("item", items)]);

  const spaces = gaps.map((gap, index) =>
    gap.hasLineAbove
      ? spaceOf(gap, ofGaps[index]?.[0]?.terms ?? [], lineStart(page, gap.to) - sheet.body.x)
      : undefined,
  );
  const spaceAt = (y: number): Space | undefined =>
    spaces[gaps.findIndex(({ from, to }) => from <= y && y < to)];
  return {
    pages: pages.map(({ text }) => text),
    spaces: spaces.filter((space) => space !== undefined),
    items: items.map((item, index) => itemOf(page, item, ofItems[index] ?? [], spaceAt)),
    firstBaseline: page.positions[1],
  };
}

function spaceOf(gap: Gap, terms: Term[], indent: number): Space {
  const sum = (parts: Term[]): number => parts.reduce((total, part) => total + part.amount, 0);
  return {
    extra: extraOf(gap),
    distance: gap.to - gap.from,
    indent,
    names: gap.bands.map((band) => band.name),
    share: (length) => sum(terms.filter((term) => term.length === length)),
    counts: (length) => terms.some((term) => term.length === length && term.status === "counted"),
  };
}

/** An item's ledgers are of its margin, its label and its first line. */
function itemOf(
  page: Page,
  { level, rect, label: labelBox }: ItemBox,
  ledgers: Ledger[],
  spaceAt: (y: number) => Space | undefined,
): Item {
  const [margin, label, firstLine] = ledgers.length === 3 ? ledgers : [];
  return {
    level,
    above: spaceAt(rect.y),
    below: spaceAt(rect.y + rect.height),
    margin: margin?.total,
    labelStart: label?.total,
    textStart: firstLine?.total,
    baseline: baselineIn(page, rect),
    labelBaseline: labelBox && baselineIn(page, labelBox.natural),
    hasTextBeside: page.positions[0]! < rect.x - (margin?.total ?? 0) - HAIR,
  };
}

/** That of the first glyph in the rectangle. */
function baselineIn({ positions }: Page, { x, y, width, height }: Rect): number | undefined {
  for (let at = 0; at < positions.length; at += 2) {
    const [across, down] = [positions[at]! - x + HAIR, positions[at + 1]! - y];
    if (across >= 0 && across < width && down >= 0 && down <= height) return positions[at + 1];
  }
  return undefined;
}

function lineStart({ positions }: Page, baseline: number): number {
  let start = Infinity;
  for (let at = 0; at < positions.length; at += 2) {
    if (Math.abs(positions[at + 1]! - baseline) < HAIR) start = Math.min(start, positions[at]!);
  }
  return start;
}
