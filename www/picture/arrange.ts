// Decides how large the pages are shown, and where. All positions on a page come from the core.
import type { Page, Sheet } from "../generated/listlens";
import type { Box, Frame } from "../painter/surface";

export interface Placed extends Frame {
  /** The paper, or the part of it that is shown. */
  sheet: Box;
}

export interface Arrangement {
  width: number;
  height: number;
  pages: Placed[];
}

/** How far the text reaches, in points from the top left corner of the room for it. */
export interface Extent {
  left: number;
  right: number;
}

export interface Wishes {
  width: number;
  zoom: number;
  wholePaper: boolean;
  hasCaptions: boolean;
  /** Pixels to the point, before zoom: a short text is not blown up beyond this. */
  maxScale: number;
  extent: Extent;
  /** Where the text of the last page ends, if that is known. */
  lastBottom?: number;
}

const PAGE_GAP = 14;

/** A page of absurd size must not make the scrolling area larger than browsers allow. */
const MAX_PAGE_HEIGHT = 20_000;

export function arrange(sheets: Sheet[], wishes: Wishes): Arrangement {
  const isNarrow = wishes.width < 520;
  const padding = isNarrow ? 14 : 36;
  const gutter = wishes.hasCaptions ? (isNarrow ? 104 : 142) : 0;
  const layOut = wishes.wholePaper ? arrangePaper : arrangeText;
  const { width, pages } = layOut(sheets, wishes, padding, gutter);
  const last = pages.at(-1)?.sheet.bottom ?? 0;
  return { width, pages, height: Math.ceil(last + (wishes.wholePaper ? PAGE_GAP : 0)) };
}

function arrangeText(
  sheets: Sheet[],
  wishes: Wishes,
  padding: number,
  gutter: number,
): Omit<Arrangement, "height"> {
  const { extent } = wishes;
  const span = Math.max(extent.right - extent.left, 1);
  const around = padding + Math.max(gutter + padding / 4, padding);
  const scale = Math.min(Math.max(wishes.width - around, 40) / span, wishes.maxScale) * wishes.zoom;
  const width = Math.max(wishes.width, Math.floor(span * scale + around));
  const left = Math.round(padding + (width - span * scale - around) / 2);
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
      top,
      bottom,
      textRight,
      captionRight: textRight + gutter,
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
  _: number,
  gutter: number,
): Omit<Arrangement, "height"> {
  const widest = (measure: (sheet: Sheet) => number): number =>
    sheets.reduce((most, sheet) => Math.max(most, measure(sheet)), 1);
  const paperWidth = widest(({ paper }) => paper.width);
  const bodyRight = widest(({ body }) => body.x + body.width);
  const room = Math.max(wishes.width - 2 * PAGE_GAP, gutter + 40);
  const scale =
    Math.min(room / paperWidth, (room - gutter) / bodyRight, wishes.maxScale) * wishes.zoom;
  const used = Math.max(paperWidth * scale, bodyRight * scale + gutter);
  const width = Math.max(wishes.width, Math.floor(used + 2 * PAGE_GAP));
  const left = Math.round((width - used) / 2);
  let top = PAGE_GAP;
  const pages = sheets.map(({ paper, body }) => {
    const bottom = Math.round(top + Math.min(paper.height * scale, MAX_PAGE_HEIGHT));
    const textRight = left + (body.x + body.width) * scale;
    const placed = {
      originX: left,
      originY: top,
      scale,
      top,
      bottom,
      textRight,
      captionRight: textRight + gutter,
      sheet: { left, top, right: left + paper.width * scale, bottom },
    };
    top = bottom + PAGE_GAP;
    return placed;
  });
  return { width, pages };
}

/** Short lines are cropped in steps of this many points, so that the scale seldom changes. */
const CROP_STEP = 30;

/** A document of one page is cropped to its longest line, since the picture is then larger. */
export function extentOf({ body }: Sheet, { scene, positions }: Page, isOnlyPage: boolean): Extent {
  const { bounds, rules, arrows, placeholders } = scene;
  const left = Math.max(Math.min(0, bounds.x - body.x), -body.width);
  const right = Math.min(Math.max(body.width, bounds.x + bounds.width - body.x), 2 * body.width);
  if (!isOnlyPage || arrows.some((arrow) => arrow.length === "rightmargin")) return { left, right };
  let reach = body.x + 4 * CROP_STEP;
  for (let at = 0; at < positions.length; at += 2) {
    if (positions[at + 1]! <= bounds.y + bounds.height) reach = Math.max(reach, positions[at]!);
  }
  for (const rect of [...rules.map((rule) => rule.rect), ...placeholders]) {
    reach = Math.max(reach, rect.x + rect.width);
  }
  const lastGlyphWidth = 12;
  const steps = Math.ceil((reach - body.x + lastGlyphWidth) / CROP_STEP);
  return { left, right: Math.min(right, steps * CROP_STEP) };
}

export function join(one: Extent | undefined, other: Extent): Extent {
  return one
    ? { left: Math.min(one.left, other.left), right: Math.max(one.right, other.right) }
    : other;
}

export function pagesBetween({ pages }: Arrangement, top: number, bottom: number): number[] {
  return pages.flatMap(({ sheet }, index) =>
    sheet.bottom >= top && sheet.top <= bottom ? index : [],
  );
}
