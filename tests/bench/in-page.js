// Runs in Chromium: the core, called directly.
import start, * as core from "../../www/generated/listlens.js";

const wasm = new URL("../../www/generated/listlens_bg.wasm", import.meta.url);
const { memory } = await start({ module_or_path: await (await fetch(wasm)).arrayBuffer() });

/** From source to the first page's scene, as plain JavaScript values. */
function scene(source, settings) {
  const layout = new core.Layout(source, settings, "", "");
  const { sheets } = layout.summary();
  layout.page(0);
  layout.free();
  return sheets.length;
}

export async function loadFonts(source) {
  for (;;) {
    scene(source, "");
    const missing = core.takeMissing();
    if (missing.length === 0) return;
    for (const name of missing) {
      const response = await fetch(new URL(`../../crate/data/${name}.pack`, import.meta.url));
      core.installPack(new Uint8Array(await response.arrayBuffer()));
    }
  }
}

let turn = 0;

/** The mean of a batch, since the browser's clock is coarse. No input ever comes twice. */
function timeBatch(count, work) {
  const begin = performance.now();
  for (let done = 0; done < count; done++) work(++turn);
  return (performance.now() - begin) / count;
}

const changed = (source, turn) => source.replace("\\item ", `\\item ${turn} `);

export const moveSlider = ([source, count]) =>
  timeBatch(count, (turn) => scene(source, `itemsep=${(turn * 7919) % 600_000}sp`));

export const setNewSource = ([source, count]) =>
  timeBatch(count, (turn) => scene(changed(source, turn), ""));

export const setWithLatexJs = ([source, count]) =>
  timeBatch(count, (turn) => {
    const generator = new globalThis.latexjs.HtmlGenerator({ hyphenate: true });
    globalThis.latexjs.parse(changed(source, turn), { generator }).domFragment();
  });

export const pageCount = (source) => scene(source, "");
export const memoryBytes = () => memory.buffer.byteLength;
