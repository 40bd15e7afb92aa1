// Reads what page.rs has written, in the same order. The fields' order of evaluation is that order.

let numbers, text, next, nextLetter;

const number = () => numbers[next++];
const points = () => number() / 65536;
const string = () => text.slice(nextLetter, (nextLetter += number()));
const rect = () => ({ x: points(), y: points(), width: points(), height: points() });

function list(read) {
  const entries = [];
  for (let count = number(); count > 0; count--) entries.push(read());
  return entries;
}

function placed(part) {
  if (!number()) return part;
  part.place = { line: number(), column: number(), from: number() >>> 0, to: number() >>> 0 };
  if (number()) part.place.file = string();
  return part;
}

function item() {
  const item = placed({ rect: rect(), level: number() });
  if (number()) item.label = { rect: rect(), natural: rect() };
  return item;
}

const gap = () =>
  placed({
    rect: rect(),
    from: points(),
    to: points(),
    hasLineAbove: number() > 0,
    paragraph: number() >>> 0,
    bands: list(band),
  });

function band() {
  const band = {
    rect: rect(),
    name: string(),
    level: number(),
    amount: points(),
    stretch: points(),
    caption: string(),
  };
  const length = string();
  if (length) band.length = length;
  return band;
}

const arrow = () => ({
  length: string(),
  level: number(),
  item: number(),
  from: points(),
  to: points(),
  y: points(),
  value: points(),
  caption: string(),
});

const scene = () => ({
  paper: rect(),
  bounds: rect(),
  rules: list(() => ({ rect: rect(), color: number() })),
  items: list(item),
  gaps: list(gap),
  arrows: list(arrow),
  penalties: list(() => ({ x: points(), y: points(), value: number(), caption: string() })),
  breaks: list(() => ({ rect: rect(), caption: string() })),
  overfull: list(rect),
  placeholders: list(rect),
});

/** `tape` is a view of the core's memory, so nothing may keep it. */
export function readPage(tape, strings, drawing) {
  const count = tape[0];
  [numbers, text, next, nextLetter] = [tape, strings, 1 + 4 * count, 0];
  const { buffer } = tape.slice(1, next);
  const page = {
    scene: scene(),
    text: text.slice(nextLetter),
    keys: new Uint32Array(buffer, 0, count),
    positions: new Float32Array(buffer, 4 * count, 2 * count),
    colors: new Uint32Array(buffer, 12 * count),
    drawing,
  };
  numbers = text = undefined;
  return page;
}
