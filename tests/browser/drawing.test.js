// Our pictures of real LaTeX's pages, on the canvas and in SVG, against a raster of pdfLaTeX's PDF.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { executable, findOnPath, root, target } from "../../tools/tasks/shell.js";
import { saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { compare, judgesRaster, sheetRaster, svgRaster } from "./raster.js";
import { REALLY_EXACT, WITH_TEXLIVE } from "./slide.js";

const hasJudges = findOnPath("pdflatex") && findOnPath("pdftoppm");
const WITH_JUDGES = { skip: WITH_TEXLIVE.skip || (!hasJudges && "left out (needs pdflatex)") };

/** Each document, and the theme under which it must look as it does on paper. */
const DOCUMENTS = {
  "themed-slide": "dark",
  "dark-slide": "light",
  "colored-boxes": "dark",
  curriculum: "light",
  figures: "dark",
  transformations: "light",
  "virtual-fonts": "light",
};

/** Wrong pixels may cover this many square points of a page. A letter covers about ten. */
const MOST_WRONG = 3;

/** Of 255, over the whole page. Nearly all of it is the edges of letters. */
const MOST_MEAN = 3;

const open = useSite();

const fileOf = (name) => join(root, "tests/texlive/drawing", `${name}.tex`);

async function openDocument(t, source, colorScheme) {
  const viewport = { width: 1300, height: 1200 };
  const page = await open(t, { path: user.linkTo(source), colorScheme, viewport });
  await saysSoon(user.badge(page), REALLY_EXACT);
  if (colorScheme === "light") {
    await page.addStyleTag({ content: ":root { --listlens-ink: #000; --listlens-paper: #fff }" });
  }
  await page.getByRole("radio", { name: "Paper" }).check();
  await user.hideOverlays(page);
  await resizeToScale(page);
  return { page, scale: 2 * (await user.scaleOf(page)) };
}

/** The canvas gives a rule whole pixels. At this scale, one of 0.4pt has just one. */
async function resizeToScale(page) {
  const picture = page.locator(".ll-picture");
  for (let tries = 0; tries < 3; tries++) {
    const factor = 1.25 / (await user.scaleOf(page));
    await picture.evaluate(
      (it, factor) => (it.style.width = `${it.offsetWidth * factor}px`),
      factor,
    );
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await settled(page);
  }
}

function commandsSvg(file) {
  const command = join(target, "debug", executable("listlens"));
  return execFileSync(command, ["svg", "--page", "1", file], { encoding: "utf8" });
}

function difference(ours, judges, scale) {
  const { wrong, mean } = compare(ours, judges);
  const first = wrong[0]?.map((pixels) => Math.round(pixels / scale));
  const area = wrong.length / scale ** 2;
  const text = `${area.toFixed(1)} square points wrong, first at ${first ?? "none"}; mean ${mean.toFixed(2)}`;
  return { isAlike: area <= MOST_WRONG && mean <= MOST_MEAN, text };
}

function assertAlike(t, rasters, judges, scale) {
  const faults = Object.entries(rasters).flatMap(([name, ours]) => {
    for (const side of ["width", "height"]) assert(Math.abs(ours[side] - judges[side]) <= 2, side);
    const { isAlike, text } = difference(ours, judges, scale);
    t.diagnostic(`${name}: ${text}`);
    return isAlike ? [] : `${name}: ${text}`;
  });
  assert.deepEqual(faults, []);
}

for (const [name, colorScheme] of Object.entries(DOCUMENTS)) {
  test(`${name} looks as pdfLaTeX's does, in a ${colorScheme} theme`, WITH_JUDGES, async (t) => {
    const { page, scale } = await openDocument(t, readFileSync(fileOf(name), "utf8"), colorScheme);
    const judges = await judgesRaster(fileOf(name), scale);
    const svg = await svgRaster(page, commandsSvg(fileOf(name)), scale, judges);
    const canvas = await sheetRaster(page.locator(".ll-stage canvas"));
    assertAlike(t, { SVG: svg, canvas }, judges, scale);
  });
}

test("a project's PNG and JPEG look as pdfLaTeX's do", WITH_JUDGES, async (t) => {
  const [file, scale] = [join(import.meta.dirname, "drawn/pictures.tex"), 3];
  const judges = await judgesRaster(file, scale);
  const svg = await svgRaster(await open(t), commandsSvg(file), scale, judges);
  assertAlike(t, { SVG: svg }, judges, scale);
});

test("the comparison notices one letter, one colour and one shadow", WITH_JUDGES, async (t) => {
  const [page, scale, svg] = [await open(t), 3, commandsSvg(fileOf("themed-slide"))];
  const judges = await judgesRaster(fileOf("themed-slide"), scale);
  assertAlike(t, { SVG: await svgRaster(page, svg, scale, judges) }, judges, scale);
  const flaws = [
    [/<use [^>]*fill="#ff0000"\/>/, ""],
    ['fill="#ff0000"', 'fill="#900000"'],
    [/ mask="[^"]*"/g, ""],
  ];
  for (const [part, replacement] of flaws) {
    const flawed = await svgRaster(page, svg.replace(part, replacement), scale, judges);
    assert(!difference(flawed, judges, scale).isAlike, String(part));
  }
});

test("a dark slide is shown whole, under bands that stand out", WITH_TEXLIVE, async (t) => {
  const page = await open(t, { path: user.linkTo(readFileSync(fileOf("dark-slide"), "utf8")) });
  await saysSoon(user.badge(page), REALLY_EXACT);
  await settled(page);
  const canvas = page.locator(".ll-stage canvas");
  const { width, height } = await sheetRaster(canvas);
  assert(Math.abs(width / height - 16 / 9) < 0.01, `${width} by ${height}`);

  const band = page.getByRole("button", { name: /^Gap.* itemsep 3pt/ }).first();
  const [x, y] = await user.centreOf(band);
  const brightnessAt = (y) =>
    canvas.evaluate(
      (canvas, [x, y]) => {
        const { left, top } = canvas.getBoundingClientRect();
        const place = [x - left, y - top].map((pixels) => pixels * devicePixelRatio);
        const [red, green, blue] = canvas.getContext("2d").getImageData(...place, 1, 1).data;
        return 0.3 * red + 0.59 * green + 0.11 * blue;
      },
      [x + 100, y],
    );
  const beside = y - 6 * (await user.scaleOf(page));
  assert((await brightnessAt(y)) - (await brightnessAt(beside)) > 80);
});
