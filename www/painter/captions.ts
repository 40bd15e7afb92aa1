// Names stand in the margin, in a column, each joined to its subject by a leader line.
import type { Frame, Surface } from "./surface";

export interface Caption {
  /** A name, a space, and an amount. */
  text: string;
  color: string;
  /** The height of what it names. */
  y: number;
  /** Where a dotted leader starts, for a subject that ends short of the margin. */
  x?: number;
  /** It is the last to be left out where room is short. */
  isImportant: boolean;
}

const FONT = 'system-ui, "Segoe UI", Roboto, sans-serif';

/** How many rows a name may stand from its subject before the leaders become a tangle. */
const MAX_DRIFT_ROWS = 3;

export function captionSize(frame: Frame): number {
  return frame.captionRight - frame.textRight < 125 ? 10 : 11.5;
}

export function paintCaptions(surface: Surface, frame: Frame, all: Caption[]): void {
  if (frame.captionRight <= frame.textRight) return;
  const size = captionSize(frame);
  const row = size + 2.5;
  const captions = thinOut(
    all.toSorted((one, other) => one.y - other.y),
    row,
    frame,
  );
  const rows = spread(captions, row, frame);
  const [start, end] = [frame.textRight, frame.textRight + size * 1.7];
  captions.forEach(({ text, color, x, y }, index) => {
    const at = rows[index]!;
    if (!surface.shows({ top: Math.min(y, at - row), bottom: Math.max(y, at + row) })) return;
    if (x !== undefined && x < start) surface.line([x, y, start, y], color, 0.7, 1, [1, 3]);
    surface.line([start, y, start + 3, y, end - 7, at, end - 4, at], color, 0.85);
    paintName(surface, text, color, { x: end, y: at, size, room: frame.captionRight - end });
  });
}

/** The name in its colour, darkened towards the ink for contrast, and the amount in ink. */
export function paintName(
  { context, theme }: Surface,
  text: string,
  color: string,
  { x, y, size, room }: { x: number; y: number; size: number; room: number },
): void {
  const name = text.split(" ", 1)[0]!;
  context.font = `${size}px ${FONT}`;
  context.textBaseline = "middle";
  const squeeze = Math.min(1, room / context.measureText(text).width);
  const nameWidth = context.measureText(name).width * squeeze;
  context.fillStyle = color;
  context.fillText(name, x, y, nameWidth);
  context.fillStyle = theme.ink;
  context.globalAlpha = 0.3;
  context.fillText(name, x, y, nameWidth);
  context.globalAlpha = 0.75;
  context.fillText(text.slice(name.length), x + nameWidth, y, room - nameWidth);
  context.globalAlpha = 1;
}

/** On a crowded page repeated names go first, and then whichever would not fit. */
function thinOut(captions: Caption[], row: number, frame: Frame): Caption[] {
  const fits = (some: Caption[]): boolean =>
    some.length * row <= frame.bottom - frame.top &&
    spread(some, row, frame).every(
      (at, index) => Math.abs(at - some[index]!.y) <= MAX_DRIFT_ROWS * row,
    );
  if (fits(captions)) return captions;
  const seen = new Set<string>();
  const firsts = captions.filter(
    ({ text, isImportant }) => isImportant || (!seen.has(text) && seen.add(text)),
  );
  if (fits(firsts)) return firsts;
  let free = -Infinity;
  return firsts.filter(({ y, isImportant }) => {
    if (y < free && !isImportant) return false;
    free = Math.max(free, y) + row;
    return true;
  });
}

/** Rows that would collide are pooled, and each pool is centred on its subjects. */
function spread(captions: Caption[], row: number, frame: Frame): number[] {
  const pools: { count: number; sum: number; top: number }[] = [];
  for (const { y } of captions) {
    let [count, sum] = [1, y];
    for (;;) {
      const centred = sum / count - (count * row) / 2;
      const top = Math.max(frame.top, Math.min(centred, frame.bottom - count * row));
      const last = pools.at(-1);
      if (!last || last.top + last.count * row <= top) {
        pools.push({ count, sum, top });
        break;
      }
      pools.pop();
      count += last.count;
      sum += last.sum;
    }
  }
  return pools.flatMap(({ count, top }) =>
    Array.from({ length: count }, (_, index) => top + (index + 0.5) * row),
  );
}
