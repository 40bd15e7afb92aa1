// Names stand in the margin, in a column, each joined to its subject by a leader line.
import type { Gap } from "../generated/listlens";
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
  /** The names of one gap are shown together or not at all. */
  gap?: Gap;
}

export type Side = "left" | "right";

const FONT = 'system-ui, "Segoe UI", Roboto, sans-serif';

/** How many rows a name may stand from its subject before the leaders become a tangle. */
const MAX_DRIFT_ROWS = 3;

/** On a crowded page a name comes again only after this many rows, so each screenful has it. */
const REPEAT_ROWS = 22;

/** Letters that are narrowed further than this are hard to read. */
const MAX_SQUEEZE = 0.9;

export function paintCaptions(surface: Surface, frame: Frame, side: Side, all: Caption[]): void {
  const [start, edge, outwards] =
    side === "right"
      ? [frame.textRight, frame.captionRight, 1]
      : [frame.textLeft, frame.captionLeft, -1];
  const size = frame.nameSize;
  if (start === edge) {
    for (const each of all) if (each.isImportant) paintInside(surface, frame, [each], start, true);
    return;
  }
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

/** Without a gutter, names stand in a row that ends at `right`, or where the window does. */
export function paintInside(
  surface: Surface,
  { nameSize: size, textLeft }: Frame,
  captions: Caption[],
  right: number,
  isBacked: boolean,
): void {
  let x = Math.min(right, surface.window.right) - 5;
  for (const { text, color, y } of captions.toReversed()) {
    const room = x - textLeft;
    if (size === 0 || room < 8 * size) return;
    x -= paintName(surface, text, color, { x, y, size, room, endsAtX: true, isBacked }) + size;
  }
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

/** The name in its colour, darkened towards the ink for contrast, and the amount in ink. Returns their width. */
export function paintName(
  { context, theme, backsNames }: Surface,
  caption: string,
  color: string,
  place: NamePlace,
): number {
  const { y, size, room } = place;
  context.font = `${size}px ${FONT}`;
  const widthOf = (text: string): number => measured(context, `${size} ${text}`, text);
  const text = shorten(caption, (it) => widthOf(it) * MAX_SQUEEZE <= room);
  const name = text.split(" ", 1)[0]!;
  context.textBaseline = "middle";
  const natural = widthOf(text);
  const width = Math.min(natural, room);
  const nameWidth = (widthOf(name) * width) / natural;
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
  return width;
}

const MAX_WIDTHS = 2000;
const widths = new Map<string, number>();

function measured(context: CanvasText, key: string, text: string): number {
  if (widths.size > MAX_WIDTHS) widths.clear();
  if (!widths.has(key)) widths.set(key, context.measureText(text).width);
  return widths.get(key)!;
}

/** The stretch of a length goes first, unless it is all there is, and then the end of the name. */
function shorten(caption: string, fits: (text: string) => boolean): string {
  if (fits(caption)) return caption;
  let text = caption.replace(/ 0pt \+/, "").replace(/pt [+−] .*/, "pt");
  for (let end = text.indexOf(" "); end > 5 && !fits(text); end--) {
    text = `${text.slice(0, end - 2)}…${text.slice(end)}`;
  }
  return text;
}

/** On a crowded page repeated names go first, and then whichever would not fit. */
function thinOut(captions: Caption[], row: number, frame: Frame): Caption[] {
  const fits = (some: Caption[]): boolean =>
    some.length * row <= frame.bottom - frame.top &&
    spread(some, row, frame).every(
      (at, index) => Math.abs(at - some[index]!.y) <= MAX_DRIFT_ROWS * row,
    );
  if (fits(captions)) return captions;
  const latest = new Map<string, Caption>();
  const firsts = captions.filter((caption) => {
    const { text, y, gap, isImportant } = caption;
    const words = gap?.bands.map((band) => band.caption).join() ?? text;
    const last = latest.get(words);
    const isDue =
      !last || isImportant || (gap && gap === last.gap) || y - last.y > REPEAT_ROWS * row;
    return isDue && latest.set(words, caption);
  });
  if (fits(firsts)) return firsts;
  let free = -Infinity;
  return firsts.filter(({ y, isImportant }) => {
    if (y < free && !isImportant) return false;
    free = Math.max(free, y) + row;
    return true;
  });
}

/** Rows that would collide are pooled, and each pool is centred on its subjects. */
export function spread(
  captions: { y: number }[],
  row: number,
  frame: Pick<Frame, "top" | "bottom">,
): number[] {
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
