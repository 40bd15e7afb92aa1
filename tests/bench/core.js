// The wasm core in Chromium, beside pdfLaTeX and LaTeX.js.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { cache, run } from "../../tools/tasks/shell.js";
import { megabytes, ms, readDocument, repeated } from "./measure.js";
import { report, reportGrowth, reportRatio, sideBySide } from "./measure.js";
import { pdflatex } from "./processes.js";

const LATEX_JS = "latex.js@0.12.6";

/** It is large and only a peer, so it is kept out of the project's dependencies. */
function installLatexJs() {
  const folder = join(cache, LATEX_JS);
  const script = join(folder, "node_modules", "latex.js", "dist", "latex.js");
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", `--prefix=${folder}`];
  if (!existsSync(script)) run("npm", ["install", ...flags, LATEX_JS]);
  return script;
}

/** A fresh instance of the core that has the fonts of `source`. Returns a caller of in-page.js. */
async function openCore(browser, url, source) {
  const page = await browser.newPage();
  await page.goto(`${url}tests/bench/blank.html`);
  const call = (name, argument) =>
    page.evaluate(
      async ([name, argument]) => (await import("./in-page.js"))[name](argument),
      [name, argument],
    );
  await call("loadFonts", source);
  return Object.assign(call, { page });
}

export async function benchSlider(browser, url) {
  const source = readDocument("one-page");
  const call = await openCore(browser, url, source);
  await call("moveSlider", [source, 500]);
  const move = () => call("moveSlider", [source, 200]);
  const times = await sideBySide(15, move, () => pdflatex("one-page"));
  reportRatio("one page, new slider value to scene", times, "pdfLaTeX");

  const before = await call("memoryBytes");
  await call("moveSlider", [source, 10_000]);
  const growth = (await call("memoryBytes")) - before;
  report("10,000 slider moves, wasm memory", `grew by ${growth} bytes`);
  await call.page.close();
}

export async function benchNewSource(browser, url) {
  const source = readDocument("plain-lists");
  const call = await openCore(browser, url, source);
  await call.page.addScriptTag({ path: installLatexJs() });
  const ours = () => call("setNewSource", [source, 200]);
  const theirs = () => call("setWithLatexJs", [source, 10]);
  await sideBySide(3, ours, theirs);
  reportRatio("a page of lists from new source", await sideBySide(15, ours, theirs), "LaTeX.js");
  await call.page.close();
}

export async function benchGrowth(browser, url) {
  const hundred = readDocument("hundred-pages");
  const sources = [hundred, repeated(hundred, 10)];
  const calls = [];
  for (const source of sources) calls.push(await openCore(browser, url, source));
  const ask = (name) => Promise.all(calls.map((call, index) => call(name, sources[index])));
  const [pages, bytes] = [await ask("pageCount"), await ask("memoryBytes")];
  const contenders = calls.map((call, index) => () => call("setNewSource", [sources[index], 1]));
  const times = await sideBySide(7, ...contenders);

  const work = `${pages[1]} pages against ${pages[0]}`;
  reportGrowth(`${work}, time`, times, ms);
  reportGrowth(`${work}, wasm memory`, bytes, megabytes);
  report(`${pages[0]} pages, wasm memory`, megabytes(bytes[0]));
  await Promise.all(calls.map((call) => call.page.close()));
}
