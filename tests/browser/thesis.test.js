// Whole projects under real LaTeX.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inScratchFolder } from "../../tools/judge/process.js";
import { findOnPath } from "../../tools/tasks/shell.js";
import { assertAccessible, eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import * as files from "./project-moves.js";
import { compare, svgRaster } from "./raster.js";
import { REALLY_EXACT, WITH_TEXLIVE } from "./slide.js";
import { THESIS } from "./thesis.js";

const hasJudges = findOnPath("pdflatex") && findOnPath("pdftoppm");
const WITH_JUDGES = { skip: WITH_TEXLIVE.skip || (!hasJudges && "left out (needs pdflatex)") };

/** Pixels to the point. */
const SCALE = 2;

/** Wrong pixels may cover this many square points of a page. A letter covers about ten. */
const MOST_WRONG = 3;

const open = useSite();

function judgesPage(project, folder, number) {
  return inScratchFolder((scratch) => {
    files.writeFiles(scratch, project);
    const cwd = join(scratch, folder);
    const run = (program, ...args) => execFileSync(program, args.map(String), { cwd });
    run("pdflatex", "-interaction=batchmode", "-halt-on-error", "thesis.tex");
    run("pdftoppm", "-singlefile", "-f", number, "-r", SCALE * 72.27, "thesis.pdf", "page");
    const bytes = readFileSync(join(cwd, "page.ppm"));
    const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(bytes.toString("latin1", 0, 40));
    return { width: Number(width), height: Number(height), data: bytes.subarray(header.length) };
  });
}

async function isSet(page) {
  await settled(page);
  await saysSoon(user.badge(page), REALLY_EXACT);
}

async function findInOutline(page, words) {
  await page.getByText("Lists", { exact: true }).click();
  await page.getByRole("list", { name: "Lists" }).getByRole("button", { name: words }).click();
}

test("a list of a zipped thesis is found, tightened and given back", WITH_JUDGES, async (t) => {
  const original = files.inFolder("My thesis", THESIS);
  // As macOS zips it, with accents apart from their letters.
  const zipped = Object.entries({ ...original, "__MACOSX/My thesis/._thesis.tex": "\0\x05" });
  const zip = files.zipOf(Object.fromEntries(zipped.map(([it, to]) => [it.normalize("NFD"), to])));
  const page = await open(t);
  await files.drop(user.editor(page), { "Thèse finale.zip": zip });
  await files.tab(page, "findings.tex").waitFor();
  await isSet(page);

  await page.getByText("Lists", { exact: true }).click();
  await saysSoon(
    page.getByRole("list", { name: "Lists" }),
    /The moon[^]*page 1[^]*the hour[^]*page 2[^]*Silt[^]*line 3 of findings\.tex\s+page 3[^]*Where/,
  );
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  await findInOutline(page, /Silt gathers/);
  await saysSoon(page.locator(".tex-linked").first(), /\\item/);
  assert.equal(await files.tab(page, "findings.tex").getAttribute("aria-selected"), "true");
  await user.typeLength(page, "itemsep", "0pt");
  await saysSoon(user.editor(page), /itemsep/);
  await isSet(page);

  await page.reload();
  await isSet(page);
  await user.hideOverlays(page);
  await findInOutline(page, /Silt gathers/);
  await saysSoon(page.locator(".counter"), /page 3 of 3/);
  const svg = String((await files.exported(page, "SVG of page 3")).bytes);
  const { name, files: given } = await files.exportedZip(page);

  assert.equal(name, "Thèse finale.zip");
  assert.deepEqual(Object.keys(given).sort(), Object.keys(original).sort());
  const differing = Object.keys(given).filter((path) => !given[path].equals(original[path]));
  assert.deepEqual(differing, ["My thesis/chapters/findings.tex"]);
  assert.doesNotMatch(String(given[differing[0]]), /[^\r]\n/);
  const [before, after] = [
    await judgesPage(original, "My thesis", 3),
    await judgesPage(given, "My thesis", 3),
  ];
  const shown = await svgRaster(page, svg, SCALE, after);
  const wrongArea = (judges) => compare(shown, judges).wrong.length / SCALE ** 2;
  assert(wrongArea(after) <= MOST_WRONG, `${wrongArea(after)} square points are wrong`);
  assert(wrongArea(before) > 100 * MOST_WRONG);
});

test("missing files are named and taken, and places lead to them", WITH_TEXLIVE, async (t) => {
  const source = String.raw`\documentclass{article}
\usepackage{graphicx}
\begin{document}
\input{parts/list}
\includegraphics[width=1cm]{figures/gauge}
\end{document}`;
  const list = "Before\n\\begin{itemize}\n\\item One\n\\item Two\n\\end{itemize}\n";
  const page = await user.openWith(open, t, source);
  const missing = page.getByRole("list", { name: "Missing files" });
  await saysSoon(missing, /^parts\/list(\.tex)? is missing/);
  await assertAccessible(page);
  await files.drop(missing.getByRole("listitem").first(), { "other name.tex": list });
  await saysSoon(files.notice(page), /^Added parts\/list\.tex to/);
  await saysSoon(missing, /^figures\/gauge is missing/);
  await files.drop(user.editor(page), { "gauge.png": THESIS["figures/gauge.png"] });
  await saysSoon(files.notice(page), /^Added figures\/gauge\.png to/);
  await missing.waitFor({ state: "hidden" });
  await isSet(page);
  assert.equal(await user.sourceOf(page), source);

  const item = page.getByRole("button", { name: /^Item/ }).nth(1);
  await page.mouse.click(...(await user.centreOf(item)));
  await files.showsSoon(page, list);
  await saysSoon(page.locator(".cm-line:has(.tex-linked)").first(), /^\\item Two$/);

  await page.locator(".cm-line", { hasText: "One" }).click();
  await saysSoon(page.locator(".cm-line:has(.tex-linked)").first(), /^\\item One$/);

  await files.typeAtEnd(page, "\\nosuch");
  await files.tab(page, "main.tex").click();
  await page.locator(".ll-notes .ll-place", { hasText: "line 6 of parts/list.tex" }).click();
  await eventually(async () =>
    assert.equal(await page.evaluate(() => String(getSelection())), "\\nosuch"),
  );
});
