// Paints what pdfLaTeX does not show: the bands of each gap, boxes, arrows and breaks.
import type {
  Arrow,
  BreakMark,
  Gap,
  ItemBox,
  ListLength,
  Rect,
  Scene,
} from "../generated/listlens";
import { type Caption, type Side, paintCaptions, paintInside, paintName } from "./captions";
import { type Box, type Frame, type Surface, boxOf } from "./surface";

export const OVERLAYS = ["gaps", "margins", "boxes", "penalties"] as const;
export type Overlay = (typeof OVERLAYS)[number];

export interface Attention {
  /** Indices into the scene, of what the ledger explains. */
  gap?: number;
  item?: number;
  break?: number;
  /** The length whose control is in use. */
  length?: ListLength;
  /** The paragraphs below the gaps that moved along with the one that was resized. */
  alsoMoved?: number[];
}

/** Pixels at the right end of a chosen gap, where its knob may stand. */
const KNOB_ROOM = 38;

/** A page break is drawn clear of the last line's descenders and of its item's box. */
export function breakLine({ rect }: BreakMark): Rect {
  return { ...rect, y: rect.y + 6 };
}

export class OverlayPainter {
  readonly #captions: Record<Side, Caption[]> = { left: [], right: [] };

  constructor(
    readonly surface: Surface,
    readonly frame: Frame,
    readonly scene: Scene,
    readonly attention: Attention,
  ) {}

  /** Whatever has the attention is painted even if its overlay is off. */
  paint(shown: readonly Overlay[]): void {
    const { scene, attention } = this;
    scene.gaps.forEach((gap, index) => {
      if (shown.includes("gaps") || index === attention.gap)
        this.#gap(gap, index === attention.gap);
    });
    scene.items.forEach((item, index) => {
      const isChosen = index === attention.item;
      if (shown.includes("boxes") || isChosen) this.#item(item, isChosen);
    });
    if (shown.includes("margins")) scene.arrows.forEach((arrow) => this.#arrow(arrow));
    if (shown.includes("penalties")) this.#penalties();
    if (shown.length > 0) {
      this.#breaks();
      this.#overfull();
      for (const side of ["left", "right"] as const) {
        paintCaptions(this.surface, this.frame, side, this.#captions[side]);
      }
    }
  }

  #gap(gap: Gap, isChosen: boolean): void {
    const { surface, frame, attention } = this;
    const hasGutter = frame.captionRight > frame.textRight;
    // The space with which a slide's theme places its parts would veil them.
    const isThemes = frame.isWhole && !gap.hasLineAbove && !isChosen;
    const bands = gap.bands.filter((band) => band.length || !isThemes);
    for (const band of bands) {
      const box = boxOf(frame, band.rect);
      const color = surface.theme.of(band.length);
      const isLit = isChosen || (band.length !== undefined && band.length === attention.length);
      surface.fill(box, color, (isLit ? 0.36 : 0.2) + (surface.theme.isDark ? 0.04 : 0));
      if (band.amount < 0) this.#hatch(box, color);
      else if (band.stretch > 0) {
        const stretched = Math.min(band.stretch, band.amount) * frame.scale;
        this.#hatch({ ...box, top: box.bottom - stretched }, color);
      }
      if (hasGutter) this.#name({ text: band.caption, color, isImportant: isChosen, gap }, box);
    }
    const box = boxOf(frame, gap.rect);
    // The lines around a gap leave a few pixels of their own free.
    const hasRoom = box.bottom - box.top >= frame.nameSize - 3;
    if (!hasGutter && (hasRoom || isChosen)) {
      const y = (box.top + box.bottom) / 2;
      const names = bands.map(({ caption: text, length }) => {
        return { text, color: surface.theme.of(length), y, isImportant: isChosen };
      });
      paintInside(surface, frame, names, box.right - (isChosen ? KNOB_ROOM : 0), !hasRoom);
    }
    if (isChosen) surface.outline(box, surface.theme.ink, 0.8);
    else if (this.#movedAlong(gap)) {
      const { left, top, right, bottom } = box;
      const corners = [left, top, right, top, right, bottom, left, bottom, left, top];
      surface.line(corners, surface.theme.ink, 0.7, 1, [3, 3]);
    }
  }

  /** A paragraph's number stands for the gap above it, and not for those around its displays. */
  #movedAlong(gap: Gap): boolean {
    if (!this.attention.alsoMoved?.includes(gap.paragraph)) return false;
    return gap === this.scene.gaps.find(({ paragraph }) => paragraph === gap.paragraph);
  }

  /** Stretch and negative space are hatched. */
  #hatch(whole: Box, color: string): void {
    if (!this.surface.shows(whole)) return;
    const { context, window } = this.surface;
    // A band may be metres tall. Whole stripes are cut off, so the pattern stays put in scrolling.
    const below = Math.max(0, Math.floor((whole.bottom - window.bottom) / 6) * 6);
    const box = {
      ...whole,
      top: Math.max(whole.top, window.top - 1),
      bottom: whole.bottom - below,
    };
    const height = box.bottom - box.top;
    context.save();
    context.beginPath();
    context.rect(box.left, box.top, box.right - box.left, height);
    context.clip();
    context.beginPath();
    for (let x = box.left - Math.ceil(height / 6) * 6; x < box.right; x += 6) {
      context.moveTo(x, box.bottom);
      context.lineTo(x + height, box.top);
    }
    Object.assign(context, { strokeStyle: color, globalAlpha: 0.35, lineWidth: 1 });
    context.setLineDash([]);
    context.stroke();
    context.restore();
  }

  /** Where a leader would cross other text, as from a minipage, the name goes inside the band. */
  #name(name: Omit<Caption, "y">, box: Box): void {
    const y = (box.top + box.bottom) / 2;
    const size = this.frame.nameSize;
    const side = this.#marginBeside(box);
    if (side) this.#captions[side].push({ ...name, y, x: box[side] });
    else if (box.bottom - box.top >= size) {
      const room = box.right - box.left - 8;
      paintName(this.surface, name.text, name.color, { x: box.left + 4, y, size, room });
    } else if (name.isImportant) this.#captions.right.push({ ...name, y });
  }

  /** The margin with names that the box is near enough to, if any. */
  #marginBeside(box: Box): Side | undefined {
    const { textLeft, textRight, captionLeft, scale, margins = [0, 0] } = this.frame;
    if (textRight - margins[1] - box.right < 40 * scale) return "right";
    return captionLeft < textLeft && box.left - textLeft - margins[0] < 80 * scale
      ? "left"
      : undefined;
  }

  /** A name that has no leader of its own in the text. */
  #caption(subject: Box, caption: Caption): void {
    this.#captions[this.#marginBeside(subject) ?? "right"].push(caption);
  }

  #item({ rect, label }: ItemBox, isChosen: boolean): void {
    const { surface, frame } = this;
    const box = boxOf(frame, rect);
    if (isChosen) surface.fill(box, surface.theme.faint, 0.1);
    surface.outline(box, isChosen ? surface.theme.ink : surface.theme.faint, isChosen ? 0.8 : 0.28);
    if (!label) return;
    const color = surface.theme.of("labelwidth");
    const isLit = isChosen || this.attention.length === "labelwidth";
    surface.fill(boxOf(frame, label.natural), color, isLit ? 0.3 : 0.14);
    surface.outline(boxOf(frame, label.rect), color, isLit ? 1 : 0.5);
  }

  #arrow(arrow: Arrow): void {
    const { surface, frame, attention } = this;
    const isLit = arrow.length === attention.length || arrow.item === attention.item;
    // The label's box already shows these two.
    if (!isLit && (arrow.length === "labelsep" || arrow.length === "labelwidth")) return;
    const color = surface.theme.of(arrow.length);
    const [from, to] = [arrow.from, arrow.to].map((x) => frame.originX + x * frame.scale) as [
      number,
      number,
    ];
    const y = frame.originY + arrow.y * frame.scale;
    const head = Math.sign(to - from) * Math.min(5, Math.abs(to - from) / 2);
    const width = isLit ? 2 : 1.3;
    if (surface.shows({ top: y - 5, bottom: y + 5 })) {
      surface.line([from, y - 4, from, y + 4], color, 1, width);
      surface.line([from, y, to, y], color, 1, width);
      surface.line([to - head, y - 3, to, y, to - head, y + 3], color, 1, width);
    }

    const size = frame.nameSize;
    const [left, right] = [Math.min(from, to), Math.max(from, to)];
    const side = this.#marginBeside(boxOf(frame, this.scene.items[arrow.item]!.rect));
    if (arrow.length === "leftmargin" && size > 0 && this.#roomAbove(arrow) >= size + 8) {
      const place = { x: left + 6, y: y - size / 2 - 6, size, room: frame.captionRight - left };
      paintName(surface, arrow.caption, color, { ...place, isBacked: true });
    } else if (isLit || side) {
      // The paragraph indent's arrow is level with the text, which a leader must not cross.
      const x = arrow.length === "listparindent" ? undefined : { left, right }[side ?? "right"];
      this.#captions[side ?? "right"].push({
        text: arrow.caption,
        color,
        y,
        x,
        isImportant: isLit,
      });
    }
  }

  /** The height in pixels of the gap that the arrow lies at the foot of, if names are not in it. */
  #roomAbove(arrow: Arrow): number {
    const gap = this.scene.gaps.find(
      ({ rect }) =>
        Math.abs(rect.y + rect.height - arrow.y) < 1 &&
        rect.x <= arrow.to &&
        arrow.to <= rect.x + rect.width,
    );
    const isFree =
      gap &&
      gap.bands.every((band) => band.amount > 0) &&
      this.#marginBeside(boxOf(this.frame, gap.rect));
    return isFree ? gap.rect.height * this.frame.scale : 0;
  }

  #penalties(): void {
    for (const { x, y, caption } of this.scene.penalties) {
      const { left, top } = boxOf(this.frame, { x, y, width: 0, height: 0 });
      const right = Math.min(left, this.frame.textRight);
      const { ink, faint } = this.surface.theme;
      this.surface.line([right - 5, top - 3, right, top, right - 5, top + 3], ink, 0.8);
      this.#captions.right.push({ text: caption, color: faint, y: top, isImportant: false });
    }
  }

  #breaks(): void {
    this.scene.breaks.forEach((mark, index) => {
      const box = boxOf(this.frame, breakLine(mark));
      const { left, right, top: y } = box;
      const color = this.surface.theme.alert;
      const width = index === this.attention.break ? 2 : 1;
      this.surface.line([left, y, right, y], color, 0.9, width, [6, 4]);
      this.#caption(box, { text: mark.caption, color, y, isImportant: true });
    });
  }

  #overfull(): void {
    for (const rect of this.scene.overfull) {
      const box = boxOf({ ...this.frame, textRight: Infinity }, rect);
      const color = this.surface.theme.alert;
      this.surface.fill({ ...box, right: Math.max(box.right, box.left + 3) }, color, 0.3);
      const y = (box.top + box.bottom) / 2;
      this.#captions.right.push({ text: "overfull line", color, y, isImportant: true });
    }
  }
}
