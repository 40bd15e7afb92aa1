// The lean core either sets a document just as the full one does, or gives way to it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/tasks/shell.js";
import { FULL } from "../../tools/wasm/build.js";
import { LEAN_FOLDER, loadCore } from "../../tools/wasm/lean.js";
import { saysSoon } from "../browser/harness.js";
import { badge, editor, ledger, slider } from "../browser/playground.js";
import { NESTED, assertPaints, gapWith, heard, usePages } from "./pages.js";

const [full, lean] = [await loadCore(FULL.folder), await loadCore(LEAN_FOLDER)];
const show = usePages();

/** All that an element can show of a source, unless the core declines it. */
function shownBy(core, source) {
  const layout = core.Layout.of(source, "", "", "");
  const missing = core.takeMissing();
  if (!layout) return undefined;
  if (missing.length > 0) {
    layout.free();
    for (const name of missing)
      core.installPack(readFileSync(join(root, `crate/data/${name}.pack`)));
    return shownBy(core, source);
  }
  const { sheets, fonts, notes, isExact } = layout.summary();
  const pages = sheets.map((_, index) => layout.page(index));
  const ledgers = pages[0]?.scene.gaps.map((_, index) => layout.ledgers("gap", 0, index));
  const sliders = layout.sliders(0);
  layout.free();
  return { sheets, fonts, notes, isExact, pages, ledgers, sliders };
}

/** Returns whether the lean core could set it. */
function assertAgree(source, name = source) {
  const shown = shownBy(lean, source);
  if (!shown) return false;
  assert.deepEqual(shown, shownBy(full, source), name);
  return true;
}

test("the cores agree on the recorded documents", (t) => {
  const folder = join(root, "tests", "documents");
  const names = readdirSync(folder, { recursive: true }).filter((it) =>
    /^(?!bench).*\.tex$/.test(it),
  );
  const set = names.filter((name) => assertAgree(readFileSync(join(folder, name), "utf8"), name));
  t.diagnostic(`the lean core set ${set.length} of ${names.length}`);
  const isPlain = (name) => !/\\usepackage|\$/.test(readFileSync(join(folder, name), "utf8"));
  const plain = names.filter((name) => /^(lists|embedding)\b/.test(name) && isPlain(name));
  assert.notEqual(plain.length, 0);
  assert.deepEqual(
    plain.filter((name) => !set.includes(name)),
    [],
  );
});

test("the lean core sets a document's own macros, counters and lists", () => {
  const own = String.raw`\newcounter{step}\newcommand{\term}[1]{\textbf{#1}}\section{Steps}
    \newenvironment{steps}{\begin{list}{\arabic{step}.}{\usecounter{step}}}{\end{list}}
    \begin{steps}\item \term{One}\,\emph{é}\ldots\ \LaTeX\end{steps}`;
  assert(assertAgree(own));
});

test("it gives way to a source that so much as asks about what it lacks", () => {
  for (const source of [
    String.raw`\newcommand{\vec}{V}\vec`,
    String.raw`\providecommand{\frac}{F}A`,
    String.raw`\newenvironment{equation}{}{}A`,
    String.raw`\newlength{\hline}A`,
    String.raw`\expandafter\ifx\csname alpha\endcsname\relax A\else B\fi`,
    String.raw`\ifdefined\caption A\else B\fi`,
    String.raw`\the\mathcode43`,
    String.raw`\renewcommand{\baselinestretch}{x}\nosuch`,
    "$a$",
  ]) {
    assert.equal(assertAgree(source), false, source);
  }
});

async function showCounting(t, body) {
  const cores = [];
  const note = (request) => request.url().endsWith(".wasm") && cores.push(basename(request.url()));
  const page = await show(t, body, {
    viewport: { width: 760, height: 1800 },
    prepare: (page) => page.on("request", note),
  });
  return { page, cores };
}

test("a page with a package or a formula anywhere fetches the full core alone", async (t) => {
  const far = '<p style="height: 5000px"></p><list-lens>$a$</list-lens>';
  const { page, cores } = await showCounting(t, `<list-lens>${NESTED}</list-lens>${far}`);
  await assertPaints(page, "nested");
  assert.deepEqual(cores, ["listlens-full.wasm"]);
});

test("the full core takes over when a source comes to need it, and a failure spares the others", async (t) => {
  const body = `<list-lens id="a">${NESTED}</list-lens><list-lens id="b" editable>B</list-lens>`;
  const { page, cores } = await showCounting(t, body);
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await heard(page, "render", 2);
  assert.deepEqual(cores, ["listlens-lean.wasm"]);

  await page.route("**/*-full.wasm", (route) => route.abort());
  await editor(b).fill("Formula $a+b$");
  await saysSoon(b.getByRole("alert").first(), /Could not load the typesetter/);
  await gapWith(a, "topsep").focus();
  await saysSoon(ledger(a), /topsep\s+8pt/);

  await page.unrouteAll();
  await b.getByRole("button", { name: "Try again" }).click();
  await saysSoon(b.locator(".ll-stops p"), /Formula a ?\+ ?b/);
  await saysSoon(badge(b), /^Exact/);
  await gapWith(a, "itemsep").focus();
  await saysSoon(ledger(a), /itemsep\s+4pt/);
  await slider(a, "itemsep").fill("20");
  await saysSoon(ledger(a), /itemsep\s+20pt/);
  assert.doesNotMatch(await ledger(a).innerText(), /Make it/);
  assert.deepEqual(cores, ["listlens-lean.wasm", "listlens-full.wasm", "listlens-full.wasm"]);
});
