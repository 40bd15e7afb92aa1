// A beamer slide, which only real LaTeX can set, and what pdfLaTeX makes of it.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { settingsOf } from "../../tools/judge/settings.js";
import { root } from "../../tools/tasks/shell.js";
import { saysSoon, settled } from "./harness.js";
import * as user from "./playground.js";

const SLIDE_STEM = join(root, "tests/texlive/reports/beamer-sublist-shrinks-gap-above");

export const SLIDE = readFileSync(`${SLIDE_STEM}.tex`, "utf8");

export const PACKS = join(root, "site", "packs");

/** The options of a test that needs TeX Live. */
export const WITH_TEXLIVE = { skip: !existsSync(PACKS) && "left out (needs TeX Live)" };

export const REALLY_EXACT = /^Exact, as pdfLaTeX sets it\s+TeX Live’s LaTeX \d{4}-\d\d-\d\d/;

/** Where each item's text starts, in points. Every kernel so far sets these slides alike. */
function recordedItems(stem) {
  const lines = readFileSync(`${stem}.2022-11-01.glyphs`, "utf8").trim().split("\n");
  const [, , ...belowTitle] = lines.map((line) => line.split(" ").map((it) => it / 100));
  return belowTitle.filter((fields) => fields.length > 3).map(([, y, x]) => [x, y]);
}

export const SLIDE_ITEMS = recordedItems(SLIDE_STEM);

export function assertIsTheSlide({ exact, pages: [{ glyphs, gaps }] }) {
  const hasGlyphAt = ([x, y]) =>
    glyphs.some((glyph) => Math.hypot(glyph.x / 65536 - x, glyph.y / 65536 - y) < 0.05);
  assert(exact && SLIDE_ITEMS.every(hasGlyphAt));
  assert(gaps.some(({ terms }) => terms.some(({ name }) => name === "itemsep")));
}

export async function pasteSource(page, source) {
  await user.editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await user.paste(page, (text) => text, source);
}

/** Records all that the status says, in `window.said`. */
export function overhearStatus(page) {
  return page.addInitScript(() => {
    window.said = [];
    new MutationObserver(() => {
      const text = document.querySelector(".ll-badge")?.textContent;
      if (text && text !== window.said.at(-1)) window.said.push(text);
    }).observe(document, { childList: true, characterData: true, subtree: true });
  });
}

export const said = (page) => page.evaluate(() => window.said.splice(0));

/** A slide is drawn small, and a baseline falls on a whole pixel. These are under 0.15pt each. */
export const FINE_PIXELS = { deviceScaleFactor: 5 };

/** Pastes the slide: it has its bands, and each slider moves its pixels as far as pdfLaTeX does. */
export async function assertSlideWorks(page) {
  await pasteSource(page, SLIDE);
  await saysSoon(user.badge(page), REALLY_EXACT);
  await settled(page);
  for (const band of ["itemsep 3pt", "topsep 2pt"]) {
    assert((await page.getByRole("button", { name: new RegExp(`^Gap.* ${band}`) }).count()) > 0);
  }
  await user.hideOverlays(page);
  const untouched = await user.paintedLines(page);
  assert.equal(untouched.length, SLIDE_ITEMS.length);
  for (const name of user.MAIN_SLIDERS) {
    const stem = join(import.meta.dirname, "slides", name);
    const [setting] = settingsOf(readFileSync(`${stem}.tex`, "utf8"));
    const shifts = recordedItems(stem).map((place, item) =>
      place.map((length, axis) => length - SLIDE_ITEMS[item][axis]),
    );
    const before = await page.locator(".ll-stage canvas").screenshot();
    const dragTo = await user.grabSlider(page, name);
    await dragTo(parseFloat(setting.split("=")[1]));
    await page.mouse.up();
    // Painted lines are measured from the first.
    const wanted = untouched.map((place, item) =>
      place.map((length, axis) => length + shifts[item][axis] - shifts[0][axis]),
    );
    user.assertNear(await user.paintedLines(page), wanted);
    assert.notDeepEqual(await page.locator(".ll-stage canvas").screenshot(), before, name);
    await user.press(page, `Reset ${name}`);
    await settled(page);
  }
  await saysSoon(user.badge(page), REALLY_EXACT);
}
