// The presenter's view, the diagram, and printing.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inScratchFolder } from "../../tools/judge/process.js";
import { findOnPath } from "../../tools/tasks/shell.js";
import { PHONE, assertAccessible, eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { compare, judgesRaster, pdfRaster } from "./raster.js";
import { REALLY_EXACT, SLIDE, WITH_TEXLIVE } from "./slide.js";
import { RECIPE, teach } from "./teaching.js";

const open = useSite();

const rowsOf = (view) =>
  view
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map(({ cells }) => [...cells].map((it) => it.textContent).join(" | ")),
    );
const showsRows = (view, rows) =>
  eventually(async () => assert.deepEqual(await rowsOf(view), rows));

test("the presenter shows before and after at one scale, with their difference", async (t) => {
  const page = await user.openWith(open, t, RECIPE, { set: { itemsep: "10pt" } });
  const view = await teach(page, "Present");
  await showsRows(view, ["Above the item on line 5 and 1 more | 8pt | 14pt | +6pt"]);
  assert.equal(await view.getByRole("slider").count(), 1);
  await view.getByText("Choose the sliders").click();
  await view.getByRole("checkbox", { name: "rightmargin" }).check();
  await user.press(view, "Keep as before");
  await saysSoon(view.locator(".teach-differences"), /No difference/);
  await user.slider(view, "itemsep").fill("7.5");
  await user.slider(view, "rightmargin").fill("20");
  await showsRows(view, [
    "Above the item on line 5 and 1 more | 14pt | 11.5pt | −2.5pt",
    "\\rightmargin at level 1 | 0pt | 20pt | +20pt",
  ]);
  await eventually(async () => {
    const scales = await view
      .locator(".ll-stage")
      .evaluateAll((all) => all.map((it) => it.dataset.scale));
    assert.equal(scales[0], scales[1]);
  });
  await assertAccessible(page);
  await user.press(view, "Close");
  await view.waitFor({ state: "detached" });
  await eventually(async () =>
    assert.equal(await user.field(page, "itemsep").inputValue(), "7.5pt"),
  );
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Teach");
});

/** topsep, partopsep, parsep, itemsep and leftmargin inside an article's lists, as pdfLaTeX shows them. */
const LEVELS = [
  [8, 2, 4, 4, 25],
  [4, 2, 2, 2, 22],
  [2, 1, 0, 2, 18.7],
  [2, 1, 0, 2, 17],
  [2, 1, 0, 2, 10],
  [2, 1, 0, 2, 10],
];

function namesAt(level) {
  const [topsep, partopsep, parsep, itemsep, leftmargin] = LEVELS[level - 1];
  const outer =
    level === 1 ? "parskip 0pt" : `parsep ${LEVELS[level - 2][2]}pt of level ${level - 1}`;
  const end = [`topsep ${topsep}pt`, `partopsep ${partopsep}pt`, outer];
  const across = [`leftmargin ${leftmargin}pt`, `labelwidth ${leftmargin - 5}pt`, "labelsep 5pt"];
  const zeros = ["itemindent", "listparindent", "rightmargin"].map((name) => `${name} 0pt`);
  const down = [...end, `parsep ${parsep}pt`, `itemsep ${itemsep}pt`, `parsep ${parsep}pt`, ...end];
  return [...across, ...zeros, ...down].map((name) => `\\${name}`);
}

const namesIn = async (view) => (await view.locator("svg desc").textContent()).split("\n");
const showsNames = (view, ...names) =>
  eventually(async () => {
    const shown = await namesIn(view);
    assert.deepEqual(
      names.filter((name) => !shown.includes(name)),
      [],
    );
  });

test("the diagram has every length at every level, and saves as an SVG to scale", async (t) => {
  const page = await user.openWith(open, t, RECIPE, { colorScheme: "dark" });
  const view = await teach(page, "Diagram of the lengths");
  for (const level of [6, 5, 4, 3, 2, 1]) {
    await view.getByRole("radio", { name: String(level) }).check();
    await eventually(async () => assert.deepEqual(await namesIn(view), namesAt(level)));
  }
  await view.getByRole("radio", { name: "description" }).check();
  await showsNames(view, "\\itemindent −25pt", "\\labelwidth 0pt");
  await view.getByRole("radio", { name: "enumerate" }).check();
  await user.press(view, "Exaggerate");
  await user.slider(view, "itemsep").fill("17");
  await showsNames(view, "\\itemsep 17pt", "\\listparindent 28pt", "\\rightmargin 30pt");
  await assertAccessible(page);

  const saved = String(await user.downloaded(page, "Save as SVG"));
  const { heights, paper, glyphs } = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, "image/svg+xml");
    const bands = [...file.querySelectorAll('rect[fill="#e09200"]')];
    return {
      heights: bands.map((band) => band.height.baseVal.value),
      paper: file.querySelector("rect").getAttribute("fill"),
      glyphs: file.querySelectorAll('path:not([d=""])').length,
    };
  }, saved);
  assert(heights.includes(17) && paper === "#fff" && glyphs > 250);
  await user.press(view, "Close");
  await view.waitFor({ state: "detached" });
  assert.equal(await user.field(page, "itemsep").inputValue(), "4pt");
});

test("the diagram follows the preamble, and fits a phone", async (t) => {
  const source = String.raw`\documentclass[12pt]{article}\usepackage{enumitem}
    \setlist[itemize,2]{itemsep=7pt} % \begin{document}
    \begin{document}A\end{document}`;
  const page = await user.openWith(open, t, source, PHONE);
  const view = await teach(page, "Diagram of the lengths");
  await view.getByRole("radio", { name: "2" }).check();
  await showsNames(view, "\\itemsep 7pt", "\\topsep 5pt");
  assert.equal(await view.evaluate((it) => it.scrollWidth), 375);
  await assertAccessible(page);
});

test("a talk's diagram has beamer's lengths, and no fourth level", WITH_TEXLIVE, async (t) => {
  const page = await user.openWith(open, t, SLIDE);
  await saysSoon(user.badge(page), REALLY_EXACT);
  const view = await teach(page, "Diagram of the lengths");
  await showsNames(view, "\\itemsep 3pt", "\\leftmargin 21.9pt", "\\topsep 3pt");
  await view.getByRole("radio", { name: "4" }).check();
  await saysSoon(view.locator(".teach-sheet"), /cannot set such a list.*deeply/);
  assert(await view.getByRole("button", { name: "Save as SVG" }).isDisabled());
});

const WITH_JUDGES = {
  skip: !["pdfinfo", "pdflatex"].every(findOnPath) && "left out (needs pdflatex)",
};

async function printed(page) {
  const input = await page.pdf({ preferCSSPageSize: true });
  const run = (program, ...args) => String(execFileSync(program, args, { input }));
  const info = run("pdfinfo", "-");
  return {
    pages: Number(/Pages: +(\d+)/.exec(info)[1]),
    size: /Page size: +([\d.]+) x ([\d.]+)/.exec(info).slice(1).map(Math.round),
    text: run("pdftotext", "-", "-").trim(),
  };
}

const pagesOf = (count) =>
  `\\documentclass[a5paper]{article}\\pdfpagewidth\\paperwidth\\pdfpageheight\\paperheight\\begin{document}${`${RECIPE}\\newpage `.repeat(count)}\\end{document}`;

test("the browser prints the pages, or the diagram, and never the app", WITH_JUDGES, async (t) => {
  const page = await user.openWith(open, t, pagesOf(3));
  await eventually(async () =>
    assert.deepEqual(await printed(page), { pages: 3, size: [420, 595], text: "" }),
  );
  const input = await page.pdf({ preferCSSPageSize: true });
  const { wrong } = await inScratchFolder(async (folder) => {
    writeFileSync(join(folder, "printed.pdf"), input);
    writeFileSync(join(folder, "pages.tex"), pagesOf(3));
    const judges = await judgesRaster(join(folder, "pages.tex"), 2);
    return compare(pdfRaster(join(folder, "printed.pdf"), 2), judges);
  });
  assert.deepEqual(wrong.slice(0, 5), []);
  const view = await teach(page, "Diagram of the lengths");
  await view.locator("svg").waitFor();
  const { pages, text } = await printed(page);
  assert(pages === 1 && /\\listparindent/.test(text) && !/Exaggerate/.test(text), text);
});

test("a long document is drawn for Ctrl+P, and an empty one is refused", WITH_JUDGES, async (t) => {
  const prepare = (page) =>
    page.addInitScript(() => (window.print = () => (window.isAsked = true)));
  const page = await user.openWith(open, t, pagesOf(14), { prepare });
  assert.match((await printed(page)).text, /^The pages were not ready/);
  await page.keyboard.press("ControlOrMeta+p");
  await page.waitForFunction(() => window.isAsked);
  assert.equal((await printed(page)).pages, 14);
  await user.typeSource(page, "%");
  await settled(page);
  await user.press(page, "Teach");
  await user.press(page, "Print the pages");
  await saysSoon(page.locator(".teach-menu"), /has no pages/);
  await assertAccessible(page);
});
