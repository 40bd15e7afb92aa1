// Real LaTeX takes over in the built site, behind a plain static server.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { assertAccessible, eventually, saysSoon, serve, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import * as slide from "./slide.js";

const { PACKS, REALLY_EXACT, SLIDE, WITH_TEXLIVE } = slide;

const open = useSite();

const pageText = (page) => page.getByRole("group", { name: "Page 1", exact: true }).locator("p");

async function openSlide(t, { path = "", ...options } = {}) {
  const prepare = slide.overhearStatus;
  const page = await open(t, { path: path + user.linkTo(SLIDE), prepare, ...options });
  await saysSoon(user.badge(page), REALLY_EXACT);
  await settled(page);
  return page;
}

test("a pasted slide is exact, and has its bands and four sliders", WITH_TEXLIVE, async (t) => {
  const page = await open(t, { prepare: slide.overhearStatus, ...slide.FINE_PIXELS });
  await saysSoon(user.badge(page), /^Exact/);
  await slide.said(page);
  await slide.assertSlideWorks(page);
  const said = await slide.said(page);
  const afterwards = said.slice(said.findIndex((text) => REALLY_EXACT.test(text)));
  assert(said.some((text) => text.startsWith("Draft")));
  assert.deepEqual(
    afterwards.filter((text) => !REALLY_EXACT.test(text) && !text.startsWith("Setting")),
    [],
  );
  await assertAccessible(page);
});

test("a slide's gap can be explained, resized and exported", WITH_TEXLIVE, async (t) => {
  const page = await openSlide(t);
  const gap = page.getByRole("button", { name: /^Gap.*itemsep/ }).first();
  await gap.focus();
  await saysSoon(user.ledger(page), /itemsep\s+3pt/);
  await page.keyboard.press("+");
  await eventually(async () => assert.match(await gap.getAttribute("aria-label"), /itemsep 4pt/));
  await settled(page);
  assert.match(await user.sourceOf(page), /\\setlength\{\\itemsep\}\{4pt plus 2pt minus 3pt\}/);
  await user.slider(page, "topsep").waitFor();
  await page.getByRole("radio", { name: "all" }).check();
  await user.slider(page, "topsep").fill("9");
  await user.press(page, "Export");
  assert.match(await page.getByRole("textbox", { name: "LaTeX code" }).inputValue(), /topsep/);
  assert.match(String(await user.downloaded(page, "SVG")), /^<svg [^]*Garden jobs/);
});

test("a slide costs 4 MB and 25 requests once, and then works offline", WITH_TEXLIVE, async (t) => {
  const site = await serve();
  t.after(site.close);
  const page = await openSlide(t, { path: site.url, serviceWorkers: "allow" });
  const early = (await slide.said(page)).slice(0, -1);
  assert(!early.some((text) => /^(Exact|Approximate)/.test(text)), early.join("\n"));

  const packs = () => site.requests.splice(0).flatMap((path) => path.split("/packs/")[1] ?? []);
  const first = packs();
  const sizes = first.map((name) => gzipSync(readFileSync(join(PACKS, name))).length);
  const bytes = sizes.reduce((sum, size) => sum + size);
  t.diagnostic(`${first.length} requests and ${bytes} bytes gzipped`);
  assert(first.length <= 25 && bytes <= 4e6);

  const reopen = async () => {
    await page.reload();
    await saysSoon(user.badge(page), REALLY_EXACT);
  };
  await reopen();
  assert.deepEqual(packs(), []);

  site.close();
  await page.context().setOffline(true);
  await reopen();
  await slide.pasteSource(page, SLIDE.replace("Thyme", "Mint"));
  await eventually(async () => assert.match(await pageText(page).textContent(), /Mint/));

  // What was never fetched is named, and is not taken for a package that does not exist.
  await slide.pasteSource(page, SLIDE.replace("\n", "\\usepackage{tcolorbox}\n"));
  await saysSoon(page.locator(".ll-notes"), /needs real LaTeX, but .* could not be fetched/);
  await saysSoon(user.badge(page), /^Approximate[^]*built-in LaTeX/);
});

test("a keystroke cancels a runaway, and the page stays usable", WITH_TEXLIVE, async (t) => {
  const page = await openSlide(t);
  // Both fixes are tried in the first pause. They must not meet the broken clock.
  await page.locator(".ll-notes .ll-fix").nth(1).waitFor();
  const [worker] = page.workers().slice(-1);
  // The core calls the clock as it reports, so this is a run that no limit ends.
  await worker.evaluate(() => {
    Date.now = () => {
      for (;;);
    };
  });
  await slide.pasteSource(page, SLIDE.replace("Thyme", "\\def\\a{\\a}\\a"));
  await saysSoon(user.badge(page), /^Setting/);
  await user.gap(page, 0).focus(); // Its ledger has to wait for the next worker.
  await slide.said(page);
  await slide.pasteSource(page, SLIDE.replace("Thyme", "Mint"));
  await saysSoon(user.badge(page), REALLY_EXACT);
  assert.match(await pageText(page).textContent(), /Mint/);
  // Chromium gives a busy worker two seconds before it ends it by force.
  await eventually(() => assert(!page.workers().includes(worker)));
  assert(!(await slide.said(page)).some((text) => /No new picture|Approximate/.test(text)));
});

test("an error in a slide has its line, and a list needs no TeX Live", WITH_TEXLIVE, async (t) => {
  const page = await openSlide(t);
  await slide.pasteSource(page, SLIDE.replace("Thyme", "\\nosuch"));
  await saysSoon(user.badge(page), /^Approximate, because of an error on line 13/);
  await slide.pasteSource(page, user.NESTED);
  await saysSoon(user.badge(page), /^Exact, as pdfLaTeX sets it\s+built-in LaTeX \d{4}/);
});

test("a damaged pack is said to be so, and is not kept", WITH_TEXLIVE, async (t) => {
  const { format } = JSON.parse(readFileSync(join(PACKS, "manifest.json")));
  const damage = (page) => page.route(`**/${format}`, (route) => route.fulfill({ body: "<html>" }));
  const page = await open(t, { path: user.linkTo(SLIDE), prepare: damage });
  await saysSoon(page.locator(".ll-notes"), /format arrived damaged/);
  await page.unroute(`**/${format}`);
  await user.press(page, "Try again");
  await saysSoon(user.badge(page), REALLY_EXACT);
});

test("a site without packs says so, and draws with the built-in", async (t) => {
  const prepare = (page) => page.route("**/packs/*", (route) => route.fulfill({ status: 404 }));
  const page = await open(t, { path: user.linkTo(SLIDE), prepare });
  await saysSoon(page.locator(".ll-notes"), /needs real LaTeX, but there is no TeX Live at/);
  await saysSoon(user.badge(page), /^Approximate[^]*built-in LaTeX/);
  assert.match(await pageText(page).textContent(), /Rake the leaves/);
});
