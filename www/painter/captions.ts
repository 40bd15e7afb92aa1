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

export type Side = "left" | "right";

const FONT = 'system-ui, "Segoe UI", Roboto, sans-serif';

/** How many rows a name may stand from its subject before the leaders become a tangle. */
const MAX_DRIFT_ROWS = 3;

export function captionSize(frame: Frame): number {
  if (frame.captionRight - frame.textRight < 125) return 10;
  return frame.scale < 2.4 ? 11.5 : 12.5;
}

export function paintCaptions(surface: Surface, frame: Frame, side: Side, all: Caption[]): void {
  const [start, edge, outwards] =
    side === "right"
      ? [frame.textRight, frame.captionRight, 1]
      : [frame.textLeft, frame.captionLeft, -1];
  if (start === edge) return;
  const size = captionSize(frame);
  const row = size + 2.5;
  const sorted = all.toSorted((one, other) => one.y - other.y);
  const captions = thinOut(sorted, row, frame);
  const rows = spread(captions, row, frame);
  const out = (pixels: number): number => start + outwards * pixels;
  const reach = size * 1.7;
  captions.forEach(({ text, color, x, y }, index) => {
    const at = rows[index]!;
    if (!surface.shows({ top: Math.min(y, at - row), bottom: Math.max(y, at + row) })) return;
    if (x !== undefined && (start - x) * outwards > 0)
      surface.line([x, y, start, y], color, 0.7, 1, [1, 3]);
    surface.line([start, y, out(3), y, out(reach - 7), at, out(reach - 4), at], color, 0.85);
    const room = Math.abs(edge - start) - reach - 3;
    paintName(surface, text, color, { x: out(reach), y: at, size, room, endsAtX: side === "left" });
  });
}

interface NamePlace {
  x: number;
  y: number;
  size: number;
  room: number;
  endsAtX?: boolean;
  /** On a slip of paper, which keeps it legible over bands of any colour. */
  isBacked?: boolean;
}

/** The name in its colour, darkened towards the ink for contrast, and the amount in ink. */
export function paintName(
  { context, theme, backsNames }: Surface,
  text: string,
  color: string,
  place: NamePlace,
): void {
  const { y, size, room } = place;
  const name = text.split(" ", 1)[0]!;
  context.font = `${size}px ${FONT}`;
  context.textBaseline = "middle";
  const natural = context.measureText(text).width;
  const width = Math.min(natural, room);
  const nameWidth = (context.measureText(name).width * width) / natural;
  const x = place.endsAtX ? place.x - width : place.x;
  if (place.isBacked || backsNames) {
    Object.assign(context, { fillStyle: theme.paper, globalAlpha: 0.88 });
    context.beginPath();
    context.roundRect(x - 3, y - size / 2 - 1.5, width + 6, size + 3, 3);
    context.fill();
  }
  const write = (part: string, from: number, room: number, style: string, alpha: number): void => {
    Object.assign(context, { fillStyle: style, globalAlpha: alpha });
    context.fillText(part, from, y, room);
  };
  write(name, x, nameWidth, color, 1);
  write(name, x, nameWidth, theme.ink, 0.3);
  write(text.slice(name.length), x + nameWidth, room - nameWidth, theme.ink, 0.75);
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
