// Decides how large the pages are shown, and where. All positions on a page come from the core.
import type { Rect, Sheet } from "../generated/listlens";
import type { Box, Frame } from "../painter/surface";
import type { Extent } from "./extent";

export interface Placed extends Frame {
  /** The paper, or the part of it that is shown. */
  sheet: Box;
}

export interface Arrangement {
  width: number;
  height: number;
  pages: Placed[];
}

export interface Wishes {
  width: number;
  zoom: number;
  wholePaper: boolean;
  hasCaptions: boolean;
  /** Whether the paper's margins may be drawn on, so that names must stand beside the paper. */
  isPaperTaken?: boolean;
  /** Pixels to the point, before zoom: a short text is not blown up beyond this. */
  maxScale: number;
  /** Nor is a long line shrunk below this: the picture scrolls sideways instead. */
  minScale?: number;
  nameSize?: number;
  extent: Extent;
  /** Where the text of the last page ends, if that is known. */
  lastBottom?: number;
}

/** In pixels. Names stand in the gutters. */
interface Margins {
  padding: number;
  gutter: number;
  leftGutter: number;
  nameSize: number;
}

const PAGE_GAP = 14;

/** In a narrow picture whose text would get fewer pixels to the point, names give up their gutter. */
const LEAST_SCALE_BESIDE_NAMES = 1.2;

/** A page of absurd size must not make the scrolling area larger than browsers allow. */
const MAX_PAGE_HEIGHT = 20_000;

export function arrange(sheets: Sheet[], wishes: Wishes): Arrangement {
  const layOut = wishes.wholePaper ? arrangePaper : arrangeText;
  const { width, pages } = layOut(sheets, wishes, marginsFor(sheets, wishes));
  const last = pages.at(-1)?.sheet.bottom ?? 0;
  return { width, pages, height: Math.ceil(last + (wishes.wholePaper ? PAGE_GAP : 0)) };
}

function marginsFor(sheets: Sheet[], wishes: Wishes): Margins {
  const { width, extent, hasCaptions, wholePaper } = wishes;
  const isNarrow = width < 520;
  const nameSize =
    wishes.nameSize ?? (width < 440 ? 10.5 : width < 640 ? 11.5 : width < 900 ? 12.5 : 14);
  const [padding, gutter] = [isNarrow ? 14 : 24, Math.round(10.6 * nameSize)];
  const span = wholePaper ? (sheets[0]?.paper.width ?? 0) : extent.right - extent.left;
  const isCramped = isNarrow && width - gutter - padding < span * LEAST_SCALE_BESIDE_NAMES;
  if (!hasCaptions) return { padding, gutter: 0, leftGutter: 0, nameSize: 0 };
  if (isCramped) return { padding, gutter: 0, leftGutter: 0, nameSize };
  return { padding, gutter, leftGutter: extent.hasLeftColumn && !isNarrow ? gutter : 0, nameSize };
}

function arrangeText(
  sheets: Sheet[],
  wishes: Wishes,
  { padding, gutter, leftGutter, nameSize }: Margins,
): Omit<Arrangement, "height"> {
  const { extent } = wishes;
  const span = Math.max(extent.right - extent.left, 1);
  const before = Math.max(leftGutter + padding / 4, padding);
  const around = before + Math.max(gutter + padding / 4, padding);
  const fitting = Math.max(Math.max(wishes.width - around, 40) / span, wishes.minScale ?? 0);
  const scale = Math.min(fitting, wishes.maxScale) * wishes.zoom;
  const width = Math.max(wishes.width, Math.floor(span * scale + around));
  const left = Math.round(before + (width - span * scale - around) / 2);
  const textRight = left + span * scale;
  let top = 0;
  const pages = sheets.map(({ body }, index) => {
    const isLast = index === sheets.length - 1;
    const end = (isLast ? wishes.lastBottom : undefined) ?? body.y + body.height;
    const height = Math.min(Math.max(end - body.y, 0) * scale, MAX_PAGE_HEIGHT);
    const bottom = Math.round(top + height + 2 * padding);
    const placed = {
      originX: left - (body.x + extent.left) * scale,
      originY: top + padding - body.y * scale,
      scale,
      nameSize,
      top,
      bottom,
      textRight,
      captionRight: textRight + gutter,
      textLeft: left,
      captionLeft: left - leftGutter,
      sheet: { left: 0, top, right: width, bottom },
    };
    top = bottom + PAGE_GAP;
    return placed;
  });
  return { width, pages };
}

function arrangePaper(
  sheets: Sheet[],
  wishes: Wishes,
  { gutter, leftGutter, nameSize }: Margins,
): Omit<Arrangement, "height"> {
  const widest = (measure: (sheet: Sheet) => number): number =>
    sheets.reduce((most, sheet) => Math.max(most, measure(sheet)), 1);
  const paperWidth = widest(({ paper }) => paper.width);
  const taken = ({ paper, body }: Sheet): Rect => (wishes.isPaperTaken ? paper : body);
  const bodyRight = widest((sheet) => taken(sheet).x + taken(sheet).width);
  // The paper's own margin holds about half of a name.
  const overhang = wishes.isPaperTaken ? leftGutter : leftGutter / 2;
  const room = Math.max(wishes.width - 2 * PAGE_GAP - overhang, gutter + 40);
  const scale =
    Math.min(room / paperWidth, (room - gutter) / bodyRight, wishes.maxScale) * wishes.zoom;
  const used = overhang + Math.max(paperWidth * scale, bodyRight * scale + gutter);
  const width = Math.max(wishes.width, Math.floor(used + 2 * PAGE_GAP));
  const left = Math.round((width - used) / 2 + overhang);
  let top = PAGE_GAP;
  const pages = sheets.map(({ paper, body }) => {
    const bottom = Math.round(top + Math.min(paper.height * scale, MAX_PAGE_HEIGHT));
    const { x, width } = taken({ paper, body });
    const [textLeft, textRight] = [left + x * scale, left + (x + width) * scale];
    const placed: Placed = {
      isWhole: wishes.isPaperTaken,
      margins: [(body.x - x) * scale, (x + width - body.x - body.width) * scale],
      originX: left,
      originY: top,
      scale,
      nameSize,
      top,
      bottom,
      textRight,
      captionRight: textRight + gutter,
      textLeft,
      captionLeft: Math.max(textLeft - leftGutter, 0),
      sheet: { left, top, right: left + paper.width * scale, bottom },
    };
    top = bottom + PAGE_GAP;
    return placed;
  });
  return { width, pages };
}

export function pagesBetween({ pages }: Arrangement, top: number, bottom: number): number[] {
  return pages.flatMap(({ sheet }, index) =>
    sheet.bottom >= top && sheet.top <= bottom ? index : [],
  );
}

/** The last page that starts at or above this height. */
export function pageAt({ pages }: Arrangement, y: number): number {
  return Math.max(
    0,
    pages.findLastIndex(({ top }) => top <= y),
  );
}

/** Where a height has gone after a change of scale, so that zooming keeps the reader's place. */
export function sameHeightIn(now: Arrangement, before: Arrangement, y: number): number {
  const index = pageAt(before, y);
  const [from, to] = [before.pages[index], now.pages[index]];
  return from && to
    ? Math.max(to.top, to.originY + ((y - from.originY) / from.scale) * to.scale)
    : y;
}
