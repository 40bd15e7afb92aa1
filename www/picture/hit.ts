// Finds what lies under a point of the picture.
import type { Arrow, Gap, Page } from "../generated/listlens";
import type { Handle } from "../lens/resize";
import type { Target } from "../lens/target";
import { breakLine } from "../painter/overlays";
import { type Box, type Frame, boxOf } from "../painter/surface";
import { pagesBetween } from "./arrange";
import type { Shown } from "./shown";

/** Something that can be dragged, with its size in points and the direction in which it grows. */
export interface Grip {
  handle: Handle;
  size: number;
  axis: "x" | "y";
  sign: number;
  scale: number;
}

export interface Hit {
  target: Target;
  grip?: Grip;
}

const GROWING_LEFTWARDS = ["rightmargin", "labelsep", "labelwidth"];

export function gapGrip(
  gap: Gap,
  { page, index }: Target,
  scale: number,
  length?: Handle["length"],
): Grip {
  return {
    handle: { kind: "gap", page, index, length },
    size: gap.bands.reduce((extra, band) => extra + band.amount, 0),
    axis: "y",
    sign: 1,
    scale,
  };
}

export function arrowGrip(arrow: Arrow, page: number, index: number, scale: number): Grip {
  const sign = GROWING_LEFTWARDS.includes(arrow.length) ? -1 : 1;
  return { handle: { kind: "arrow", page, index }, size: arrow.value, axis: "x", sign, scale };
}

/** `slack` is how many pixels a thin thing may be missed by: more for a finger than for a mouse. */
export function hitTest(shown: Shown, x: number, y: number, slack: number): Hit | undefined {
  const [index] = pagesBetween(shown.arrangement, y, y);
  const page = index === undefined ? undefined : shown.pages.get(index);
  if (index === undefined || !page) return undefined;
  const probe = new Probe(page, index, shown.arrangement.pages[index]!, { x, y, slack });
  const margin = shown.view.overlays.includes("margins") ? probe.margin() : undefined;
  const hit = margin ?? probe.pageBreak() ?? probe.gap() ?? probe.item();
  return hit && !shown.typeset.summary.canResize ? { target: hit.target } : hit;
}

class Probe {
  constructor(
    readonly page: Page,
    readonly index: number,
    readonly frame: Frame,
    readonly at: { x: number; y: number; slack: number },
  ) {}

  /** An arrow's tip, or the left edge of an item, which is where its list's margin ends. */
  margin(): Hit | undefined {
    const { frame, at, index: page } = this;
    const { arrows, items } = this.page.scene;
    const tip = arrows.findIndex((arrow) => {
      const { left, top } = boxOf(frame, { x: arrow.to, y: arrow.y, width: 0, height: 0 });
      return Math.hypot(left - at.x, top - at.y) <= at.slack + 3;
    });
    const edge = items.findLastIndex(({ rect }) => {
      const { left, top, bottom } = boxOf(frame, rect);
      return Math.abs(left - at.x) <= 3 && top <= at.y && at.y <= bottom;
    });
    const index = tip >= 0 ? tip : marginOf(this.page, edge);
    const arrow = arrows[index];
    if (!arrow) return undefined;
    const target = { kind: "item", page, index: tip >= 0 ? arrow.item : edge } as const;
    return { target, grip: arrowGrip(arrow, page, index, frame.scale) };
  }

  pageBreak(): Hit | undefined {
    const index = this.page.scene.breaks.findIndex((mark) =>
      this.#holds(boxOf(this.frame, breakLine(mark)), this.at.slack + 2),
    );
    return index < 0 ? undefined : { target: { kind: "break", page: this.index, index } };
  }

  gap(): Hit | undefined {
    const { gaps } = this.page.scene;
    const index = gaps.findLastIndex(({ rect }) => {
      const box = boxOf(this.frame, rect);
      return this.#holds(box, Math.max(0, this.at.slack - (box.bottom - box.top) / 2));
    });
    const gap = gaps[index];
    if (!gap) return undefined;
    const band = gap.bands.findLast(({ rect }) => this.#holds(boxOf(this.frame, rect), 0));
    const target = { kind: "gap", page: this.index, index } as const;
    return { target, grip: gapGrip(gap, target, this.frame.scale, band?.length) };
  }

  /** Inner items come after the item that holds them. */
  item(): Hit | undefined {
    const index = this.page.scene.items.findLastIndex(({ rect, label }) => {
      const box = boxOf(this.frame, rect);
      if (!label) return this.#holds(box, 0);
      const labelBox = boxOf(this.frame, label.rect);
      return (
        this.#holds(box, 0) ||
        this.#holds({ ...labelBox, right: Math.max(labelBox.right, box.left) }, 0)
      );
    });
    return index < 0 ? undefined : { target: { kind: "item", page: this.index, index } };
  }

  /** What reaches the margin can be pointed at by its name there, too. */
  #holds({ left, top, right, bottom }: Box, slack: number): boolean {
    const { x, y } = this.at;
    const { textLeft, textRight, captionLeft, captionRight } = this.frame;
    const reachesRight = right >= textRight - 1;
    const start = !reachesRight && left <= textLeft + 1 ? Math.min(left, captionLeft) : left;
    const end = reachesRight ? captionRight : right;
    return start <= x && x <= end && top - slack <= y && y <= bottom + slack;
  }
}

/** The index of the arrow for the left margin of an item's list, or -1. */
export function marginOf({ scene }: Page, item: number): number {
  const level = scene.items[item]?.level;
  return scene.arrows.findLastIndex(
    (arrow) => arrow.length === "leftmargin" && arrow.level === level && arrow.item <= item,
  );
}

/** The grip of a selected target, and the point at which its knob stands. */
export function knobOf(
  shown: Shown,
  target: Target,
): { grip: Grip; x: number; y: number } | undefined {
  const [page, frame] = [shown.pages.get(target.page), shown.arrangement.pages[target.page]];
  if (!page || !frame || !shown.typeset.summary.canResize) return undefined;
  const gap = target.kind === "gap" ? page.scene.gaps[target.index] : undefined;
  if (gap) {
    const { right, bottom } = boxOf(frame, gap.rect);
    return { grip: gapGrip(gap, target, frame.scale), x: right - 26, y: bottom };
  }
  const index = target.kind === "item" ? marginOf(page, target.index) : -1;
  const arrow = page.scene.arrows[index];
  if (!arrow) return undefined;
  const { left, bottom } = boxOf(frame, page.scene.items[target.index]!.rect);
  return { grip: arrowGrip(arrow, target.page, index, frame.scale), x: left, y: bottom + 5 };
}
