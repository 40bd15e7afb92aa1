// How much of a page's width a cropped picture shows.
import type { Page, Sheet } from "../generated/listlens";
import { prints } from "../painter/print";

/** How far the text reaches, in points from the top left corner of the room for it. */
export interface Extent {
  left: number;
  right: number;
  /** Whether there are bands in a left column, whose names need the left margin. */
  hasLeftColumn?: boolean;
}

/** Short lines are cropped in steps of this many points, so that the scale seldom changes. */
const CROP_STEP = 20;

/** A document of one page is cropped to its longest line, since the picture is then larger. */
export function extentOf({ body }: Sheet, page: Page, isOnlyPage: boolean): Extent {
  const { scene, positions } = page;
  const { bounds, rules, gaps, arrows, placeholders } = scene;
  const left = Math.max(Math.min(0, bounds.x - body.x), -body.width);
  const right = Math.min(Math.max(body.width, bounds.x + bounds.width - body.x), 2 * body.width);
  let reach = body.x + 6 * CROP_STEP;
  for (let at = 0; at < positions.length; at += 2) {
    if (positions[at + 1]! <= bounds.y + bounds.height) reach = Math.max(reach, positions[at]!);
  }
  const drawn = prints.get(page)?.extent ?? [];
  for (const rect of rules.map((rule) => rule.rect).concat(placeholders, drawn)) {
    reach = Math.max(reach, rect.x + rect.width);
  }
  const hasLeftColumn = gaps.some(({ rect, bands }) => {
    const edge = rect.x + rect.width;
    return bands.length > 0 && edge < body.x + 0.55 * body.width && edge + CROP_STEP < reach;
  });
  if (hasLeftColumn) return { left, right, hasLeftColumn };
  if (!isOnlyPage || arrows.some((arrow) => arrow.length === "rightmargin")) return { left, right };
  const lastGlyphWidth = 12;
  const steps = Math.ceil((reach - body.x + lastGlyphWidth) / CROP_STEP);
  return { left, right: Math.min(right, steps * CROP_STEP) };
}

export function join(one: Extent | undefined, other: Extent): Extent {
  return one
    ? {
        left: Math.min(one.left, other.left),
        right: Math.max(one.right, other.right),
        hasLeftColumn: one.hasLeftColumn || other.hasLeftColumn,
      }
    : other;
}
