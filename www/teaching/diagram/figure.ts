// Reads off a specimen's layout all that the diagram shows. Lengths are points on the page.
import type { Typeset } from "../../engine/typeset";
import type { Gap, ItemBox, ListLength, Page, Rect, Term } from "../../generated/listlens";
import { points } from "../checks";
import type { Specimen } from "./specimen";

export interface Named {
  /** Such as `\topsep`. */
  label: string;
  amount: string;
  length: ListLength | undefined;
}

/** A length's share of a gap. It has no height where the length is zero. */
export interface Share extends Named {
  rect: Rect;
  /** Where it is a length of another list. */
  level?: number;
}

/** A length across the page, between two x, at the height at which it acts. */
export interface Span extends Named {
  from: number;
  to: number;
  y: number;
}

export interface Glyph {
  path: string;
  x: number;
  y: number;
  size: number;
}

export interface Figure {
  title: string;
  /** Whether pdfLaTeX sets it so. */
  isExact: boolean;
  bounds: Rect;
  items: ItemBox[];
  shares: Share[];
  spans: Span[];
  glyphs: Glyph[];
}

/** Above the list, between paragraphs, between items, and below the list. */
const GAPS = 4;

/** Rejects with a message for the user. */
export async function readFigure(typeset: Typeset, specimen: Specimen): Promise<Figure> {
  const { kind, level, from, to } = specimen;
  const { notes, sheets, isExact } = typeset.summary;
  const error = notes.find((note) => note.level === "error");
  if (error) throw new Error(`This document cannot set such a list. ${error.message}`);
  // A class may put a title page first.
  const index = (await typeset.ask("pageOf", from + `\\begin{${kind}}\n\\item`.length)) ?? 0;
  const page = sheets[index] && (await typeset.page(index));
  const isOurs = ({ place }: Gap | ItemBox): boolean =>
    place !== undefined && !place.file && place.to >= from && place.from <= to;
  const gaps = page?.scene.gaps.filter((gap) => gap.hasLineAbove && isOurs(gap)) ?? [];
  const items = page?.scene.items.filter((item) => item.level === level && isOurs(item)) ?? [];
  if (!page || !items[0] || gaps.length < GAPS)
    throw new Error("The list does not fit on one page.");

  const shares = await Promise.all(
    gaps.slice(0, GAPS).map(async (gap) => {
      const [ledger] = await typeset.ask("ledgers", "gap", index, page.scene.gaps.indexOf(gap));
      return sharesOf(gap, ledger?.terms ?? [], level);
    }),
  );
  const bounds = boundsOf(page, gaps[GAPS - 1]!);
  return {
    title: `The lengths of ${kind === "description" ? "a" : "an"} ${kind} at level ${level}`,
    isExact,
    bounds,
    items,
    shares: shares.flat(),
    spans: spansOf(page, items[0], gaps[1]!),
    glyphs: await glyphsOf(typeset, page, bounds),
  };
}

/** From the first line to the one after the list, without a slide's empty room or its footer. */
function boundsOf({ scene }: Page, lastGap: Gap): Rect {
  const { x, y, width } = scene.bounds;
  const DESCENDERS = 4;
  return { x, y, width, height: lastGap.to + DESCENDERS - y };
}

function sharesOf(gap: Gap, terms: Term[], level: number): Share[] {
  const bands = [...gap.bands];
  let edge = gap.rect.y;
  return terms.flatMap((term) => {
    if (term.status !== "counted") return [];
    const at = bands.findIndex((band) => band.name === term.name && band.level === term.level);
    const [band] = at < 0 ? [] : bands.splice(at, 1);
    if (!band && !term.length) return [];
    const rect = band?.rect ?? { ...gap.rect, y: edge, height: 0 };
    edge = rect.y + rect.height;
    const isOuter = term.level > 0 && term.level !== level;
    const { label, length } = term;
    return {
      label,
      length,
      amount: points(term.value),
      rect,
      level: isOuter ? term.level : undefined,
    };
  });
}

/** A length that is zero has no arrow, and is shown at the edge from which it would start. */
function spansOf({ scene }: Page, item: ItemBox, secondParagraph: Gap): Span[] {
  const { x, y, width } = item.rect;
  const span = (length: ListLength, start: number, height = y): Span => {
    const arrow = scene.arrows.find((it) => it.level === item.level && it.length === length);
    const { from, to, value } = arrow ?? { from: start, to: start, value: 0 };
    return { label: `\\${length}`, length, amount: points(value), from, to, y: arrow?.y ?? height };
  };
  const indent = span("itemindent", x);
  const separation = span("labelsep", indent.to);
  return [
    span("leftmargin", x),
    span("labelwidth", separation.to),
    separation,
    indent,
    span("listparindent", x, secondParagraph.to),
    span("rightmargin", x + width),
  ];
}

async function glyphsOf(
  typeset: Typeset,
  { keys, positions }: Page,
  bounds: Rect,
): Promise<Glyph[]> {
  const distinct = [...new Set(keys)];
  const paths = await typeset.ask("outlines", distinct);
  const glyphs = Array.from(keys, (key, at) => ({
    path: paths[distinct.indexOf(key)]!,
    x: positions[2 * at]!,
    y: positions[2 * at + 1]!,
    size: typeset.summary.fonts[key >> 8]!.size,
  }));
  return glyphs.filter(({ y }) => y >= bounds.y && y <= bounds.y + bounds.height);
}
