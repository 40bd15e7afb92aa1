// The picture's canvas. It knows what it shows, and paints again only what has changed.
import type { Attention } from "../painter/overlays";
import type { Theme } from "../painter/palette";
import { prints } from "../painter/print";
import { forgetStrips } from "../painter/strips";
import { type Box, type Rows, Surface } from "../painter/surface";
import { element, setIfNew } from "../ui/dom";
import { pagesBetween } from "./arrange";
import { paintPage } from "./paint";
import type { Shown } from "./shown";

export class Easel {
  readonly canvas = element("canvas", { "aria-hidden": "true" });
  #painted: { shown: Shown; theme: Theme; look: string } | undefined;

  /** A browser that loses its graphics context loses all bitmaps with it. */
  forget(): void {
    forgetStrips();
    this.#painted = undefined;
  }

  paint(shown: Shown, room: Box, theme: Theme, attention: (page: number) => Attention): void {
    const [{ canvas }, { arrangement }, { left, top }, ratio] = [
      this,
      shown,
      room,
      devicePixelRatio,
    ];
    const width = Math.floor(Math.min(room.right - left, arrangement.width) * ratio);
    // The stage clips it. A canvas as tall as a short page would be made anew at each step of a drag.
    const height = Math.floor((room.bottom - top) * ratio);
    const window = { left, top, right: left + width / ratio, bottom: top + height / ratio };
    const indices = pagesBetween(arrangement, window.top, window.bottom);
    const [last, look] = [this.#painted, JSON.stringify([window, ratio, indices.map(attention)])];
    const isSame = last?.theme === theme && last.look === look;
    const rows = (isSame && damagedRows(last.shown, shown, indices)) || window;
    this.#painted = { shown, theme, look };
    if (rows.top > rows.bottom) return;

    setIfNew(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    const context = canvas.getContext("2d")!;
    const from = Math.max(Math.floor((rows.top - top) * ratio), 0);
    const to = Math.min(Math.ceil((rows.bottom - top) * ratio), height);
    context.resetTransform();
    context.save();
    if (rows !== window) {
      context.beginPath();
      context.rect(0, from, width, Math.max(to - from, 0));
      context.clip();
    }
    context.clearRect(0, 0, width, height);
    const surface = new Surface(context, window, ratio, theme, rows);
    try {
      for (const index of indices) paintPage(surface, shown, index, attention(index));
    } finally {
      context.restore();
    }
  }
}

/** Of these pages, in pixels. Nothing stands for everything. */
function damagedRows(before: Shown, after: Shown, indices: number[]): Rows | undefined {
  const frameOf = ({ view, arrangement, typeset }: Shown): string =>
    JSON.stringify([
      view.overlays,
      view.wholePaper,
      arrangement.pages.length,
      indices.map((index) => [arrangement.pages[index], typeset.summary.sheets[index]]),
    ]);
  if (before.view.ghost || after.view.ghost || frameOf(before) !== frameOf(after)) return undefined;
  const damage = { top: Infinity, bottom: -Infinity };
  for (const index of indices) {
    const [old, fresh] = [before.pages.get(index), after.pages.get(index)];
    if (old === fresh) continue;
    const rows = old && fresh && prints.get(fresh)?.rowsUnlike(prints.get(old));
    if (!rows) return undefined;
    const { originY, scale } = after.arrangement.pages[index]!;
    damage.top = Math.min(damage.top, originY + rows.top * scale - 1);
    damage.bottom = Math.max(damage.bottom, originY + rows.bottom * scale + 1);
  }
  return damage;
}
