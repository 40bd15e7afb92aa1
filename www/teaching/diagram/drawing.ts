// Draws a figure as an SVG that needs no style sheet. Its unit is the point.
import { UNITS_PER_EM } from "../../painter/outlines";
import type { Rect } from "../../generated/listlens";
import { spread } from "../../painter/captions";
import type { Theme } from "../../painter/palette";
import type { Figure, Glyph, Named, Share, Span } from "./figure";

const MARGIN = 12;
const NAME_SIZE = 7.5;
const ROW = 10;
const SPAN_ROW = 13;
const HEADING_ROOM = 34;
/** Holds the longest name, with its amount and its level. */
const NAMES_ROOM = 128;
const LEADER = 16;

const SANS = 'system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';
const MONO = 'Menlo, Consolas, "DejaVu Sans Mono", monospace';

type Attributes = Record<string, string | number>;

function shape(tag: string, attributes: Attributes, ...children: (Node | string)[]): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, typeof value === "number" ? short(value) : value);
  }
  node.append(...children);
  return node;
}

const short = (value: number): string => String(Number(value.toFixed(3)));

function line(points: number[], stroke: string, more: Attributes = {}): SVGElement {
  const style = { fill: "none", stroke, "stroke-width": 0.6, "stroke-linejoin": "round" };
  return shape("polyline", { points: points.map(short).join(" "), ...style, ...more });
}

const box = ({ x, y, width, height }: Rect, style: Attributes): SVGElement =>
  shape("rect", { x, y, width: Math.max(width, 0), height, ...style });

export function drawFigure(figure: Figure, theme: Theme): SVGElement {
  const { title, bounds, shares, spans } = figure;
  const ends = spans.flatMap(({ from, to }) => [from, to]);
  const left = Math.min(bounds.x, ...ends);
  const right = Math.max(bounds.x + bounds.width, ...ends);
  const top = bounds.y - spans.length * SPAN_ROW - HEADING_ROOM;
  const names = spread(
    shares.map(({ rect }) => ({ y: rect.y + rect.height / 2 })),
    ROW,
    { top: bounds.y, bottom: Infinity },
  );
  const bottom = Math.max(bounds.y + bounds.height, ...names.map((y) => y + ROW / 2));
  const area = {
    x: left - MARGIN,
    y: top - MARGIN,
    width: right - left + LEADER + NAMES_ROOM + MARGIN,
    height: bottom - top + 2 * MARGIN,
  };
  // The further left a span ends, the higher its row, so that no line crosses a name.
  const rows = spans.toSorted(
    (one, other) => Math.max(one.from, one.to) - Math.max(other.from, other.to),
  );
  const caveat = figure.isExact
    ? "To scale, as pdfLaTeX sets it."
    : "Approximate: pdfLaTeX may differ.";
  return shape(
    "svg",
    {
      role: "img",
      "aria-label": title,
      viewBox: [area.x, area.y, area.width, area.height].map(short).join(" "),
      width: `${short(area.width)}pt`,
      height: `${short(area.height)}pt`,
      "font-family": SANS,
      "font-size": NAME_SIZE,
      fill: theme.ink,
    },
    shape("title", {}, title),
    shape("desc", {}, [...spans, ...shares].map(wordsFor).join("\n")),
    box(area, { fill: theme.paper }),
    shape("text", { x: left, y: top + 10, "font-size": 11, "font-weight": 600 }, title),
    shape("text", { x: left, y: top + 21, opacity: 0.7 }, caveat),
    box(bounds, { fill: "none", stroke: theme.faint, "stroke-width": 0.4, opacity: 0.5 }),
    ...figure.items.flatMap(({ rect, label }) => [
      box(rect, { fill: theme.faint, opacity: 0.08 }),
      ...(label ? [box(label.rect, { fill: theme.of("labelwidth"), opacity: 0.22 })] : []),
    ]),
    ...shares.map((share, at) => drawShare(share, right, names[at]!, theme)),
    shape("g", { "fill-opacity": 0.8 }, ...figure.glyphs.map(drawGlyph)),
    ...rows.map((span, at) => drawSpan(span, top + HEADING_ROOM + (at + 0.3) * SPAN_ROW, theme)),
  );
}

function wordsFor({ label, amount, level }: Named & { level?: number }): string {
  return `${label} ${amount}${level ? ` of level ${level}` : ""}`;
}

function drawName(
  named: Named & { level?: number },
  x: number,
  y: number,
  theme: Theme,
): SVGElement {
  const color = theme.of(named.length);
  // Letters in the lengths' own hues would be faint on paper.
  return shape(
    "g",
    {},
    box({ x, y: y - 2.5, width: 5, height: 5 }, { fill: color, rx: 1 }),
    shape(
      "text",
      { x: x + 8, y: y + 0.35 * NAME_SIZE },
      shape("tspan", { "font-family": MONO }, named.label),
      shape("tspan", { "fill-opacity": 0.75 }, wordsFor(named).slice(named.label.length)),
    ),
  );
}

function drawShare(share: Share, edge: number, at: number, theme: Theme): SVGElement {
  const { x, y, width, height } = share.rect;
  const [color, middle] = [theme.of(share.length), y + height / 2];
  return shape(
    "g",
    {},
    height > 0
      ? box(share.rect, { fill: color, opacity: 0.28 })
      : line([x, y, x + width, y], color, { "stroke-dasharray": "2 1.5", "stroke-width": 0.4 }),
    line([x + width, middle, edge + 3, middle, edge + LEADER - 5, at, edge + LEADER, at], color),
    drawName(share, edge + LEADER, at, theme),
  );
}

/** As in an engineer's drawing: an arrow above the text, between two lines that lead down to it. */
function drawSpan(span: Span, row: number, theme: Theme): SVGElement {
  const { from, to, y } = span;
  const color = theme.of(span.length);
  const head = to - Math.sign(to - from) * Math.min(3, Math.abs(to - from) * 0.6);
  const dotted = { "stroke-dasharray": "1 1.2", "stroke-width": 0.45 };
  const strong = { "stroke-width": 0.9 };
  return shape(
    "g",
    {},
    ...[...new Set([from, to])].map((x) => line([x, row - 3, x, y], color, dotted)),
    line([from, y, to, y], color, strong),
    line([from, row - 3, from, row + 3, from, row, to, row], color, strong),
    line([head, row - 2.2, to, row, head, row + 2.2], color, strong),
    drawName(span, Math.max(from, to) + 4, row, theme),
  );
}

function drawGlyph({ path, x, y, size }: Glyph): SVGElement {
  const transform = `translate(${short(x)} ${short(y)}) scale(${size / UNITS_PER_EM})`;
  return shape("path", { d: path, transform });
}
