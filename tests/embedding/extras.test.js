// The element's `goals` and `files`, and the plugins' options.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, saysSoon } from "../browser/harness.js";
import { badge, slider } from "../browser/playground.js";
import { REALLY_EXACT, WITH_TEXLIVE } from "../browser/slide.js";
import { RECIPE } from "../browser/teaching.js";
import { RENDERERS, fenced } from "./markdown.js";
import { STRICT_POLICY, gapWith, heard, usePages } from "./pages.js";

const show = usePages(STRICT_POLICY);

const CLASS = String.raw`\LoadClass{article}\input{spacing}`;
const spacing = (size) =>
  String.raw`\def\@listi{\leftmargin20pt \parsep0pt \itemsep${size}}\let\@listI\@listi`;
const DOCUMENT = String.raw`\documentclass{house}\begin{document}${RECIPE}\end{document}`;

const outcome = (page) => page.locator(".checks").getByRole("status");
const hasItemsep = (scope, size) =>
  gapWith(scope, "itemsep")
    .and(scope.getByLabel(`itemsep ${size}`))
    .waitFor();

test("goals make an exercise, and only then is their script fetched", async (t) => {
  const fetched = [];
  const prepare = (page) => page.on("request", (it) => fetched.push(it.url()));
  const page = await show(t, `<list-lens controls="itemsep">${RECIPE}</list-lens>`, { prepare });
  await heard(page, "render");
  assert(!fetched.some((url) => url.includes("extras")));
  const set = (name, value) =>
    page.locator("list-lens").evaluate((it, pair) => it.setAttribute(...pair), [name, value]);
  await set("goals", "5=4pt; 6 = 4pt");
  await saysSoon(outcome(page), /^0 of 2 met$/);
  await slider(page, "itemsep").fill("0");
  await saysSoon(outcome(page), /^Solved$/);
  await assertAccessible(page);
  await set("source", RECIPE.replace("Pour", "\\vspace{1pt}Stir"));
  await saysSoon(page.locator(".checks"), /above “Stir”[^]*1 of 2 met/);
  await set("goals", "5");
  await saysSoon(page.getByRole("alert"), /"5" in goals is not a line and a size/);
});

test(
  "an element reads files by attribute and by property, in a worker",
  WITH_TEXLIVE,
  async (t) => {
    const body = `<list-lens texlive="packs" files="house.cls, spacing.tex=other.txt">${DOCUMENT}</list-lens>`;
    const page = await show(t, body, {
      files: { "house.cls": CLASS, "other.txt": spacing("7pt") },
    });
    const host = page.locator("list-lens");
    await hasItemsep(page, "7pt");
    await saysSoon(badge(page), REALLY_EXACT);
    assert.equal(page.workers().length, 1);
    await host.evaluate((it, text) => (it.files = { "spacing.tex": text }), spacing("9pt"));
    await hasItemsep(page, "9pt");
    await assert.rejects(
      host.evaluate((it) => (it.files = { a: 1 })),
      /TypeError/,
    );
    await host.evaluate((it) => it.setAttribute("files", "/absent/house.cls"));
    await saysSoon(page.getByRole("alert"), /Could not load the file house.cls .*404/);
  },
);

test("files without texlive get a message", async (t) => {
  const page = await show(t, '<list-lens files="a.sty">A</list-lens>', { files: { "a.sty": "" } });
  await saysSoon(page.locator(".frame"), /Only real LaTeX reads files/);
});

test("both plugins show a class's lists live", WITH_TEXLIVE, async (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  const options = { texlive: "packs/", files: ["house.cls", "spacing.tex"] };
  const own = 'files="house.cls, spacing.tex=other.txt"';
  const body =
    RENDERERS.remark(fenced(DOCUMENT), options) +
    RENDERERS["markdown-it"](fenced(DOCUMENT, own), options);
  assert.equal(body.match(/<pre slot="fallback">\\documentclass/g).length, 2);
  assert.equal(warn.mock.callCount(), 0);
  const files = { "house.cls": CLASS, "spacing.tex": spacing("7pt"), "other.txt": spacing("9pt") };
  const page = await show(t, body, { files });
  await hasItemsep(page.locator("list-lens").first(), "7pt");
  await hasItemsep(page.locator("list-lens").last(), "9pt");
  for (const render of Object.values(RENDERERS)) {
    assert.throws(() => render("", { files: "house.cls" }), TypeError);
  }
});

test("a script that failed to load is fetched again", async (t) => {
  const prepare = (page) => page.route("**/listlens-extras.js*", (it) => it.abort());
  const page = await show(t, `<list-lens goals="5=4pt">${RECIPE}</list-lens>`, { prepare });
  await saysSoon(page.getByRole("alert"), /Could not load .*extras/);
  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await saysSoon(outcome(page), /^0 of 1 met$/);
});
