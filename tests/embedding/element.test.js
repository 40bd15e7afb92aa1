// What an author can write in <list-lens>, and what a reader can do with it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { PHONE, assertAccessible, eventually, saysSoon } from "../browser/harness.js";
import { badge, editor, field, ledger, slider } from "../browser/playground.js";
import { NESTED, assertPaints, escapeHtml, gapWith, heard, usePages } from "./pages.js";

const show = usePages();
const lens = (attributes = "", source = NESTED) => `<list-lens ${attributes}>${source}</list-lens>`;
const sliderNames = (scope) =>
  scope.getByRole("slider").evaluateAll((inputs) => inputs.map(({ name }) => name));
const setAttribute = (host, name, value) =>
  host.evaluate((node, pair) => node.setAttribute(...pair), [name, value]);

test("it paints pdfLaTeX's lines, and its four sliders move them", async (t) => {
  const page = await show(t, lens('id="a"'));
  await assertPaints(page, "nested");
  assert.deepEqual(await heard(page, "render"), [
    { type: "listlens-render", id: "a", exact: true, notes: [] },
  ]);
  assert.deepEqual(await sliderNames(page), ["topsep", "partopsep", "itemsep", "leftmargin"]);
  assert.equal(await page.getByRole("link").count(), 0);

  await slider(page, "itemsep").fill("20");
  await assertPaints(page, "nested-itemsep");
  assert.deepEqual(await heard(page, "change"), [
    { type: "listlens-change", id: "a", source: NESTED, settings: { itemsep: "20pt" } },
  ]);
  assert.deepEqual(await page.locator("#a").evaluate((a) => a.settings), { itemsep: "20pt" });
});

test("the source may be text, a script, a file, an attribute or a property", async (t) => {
  const indented = `\n${NESTED.replace(/^(?=.)/gm, "\t  ")}\n  `;
  const body = [
    lens("", `${indented}<p slot="fallback">A list</p>`),
    lens("", indented.trimStart()),
    lens("", `Ignored <script type="text/latex">${indented}</script>`),
    lens('src="list.tex"', "Ignored"),
    lens(`source="${escapeHtml(indented)}"`, "Ignored"),
    lens('id="early" src="absent.tex"', "Ignored"),
    `<script>early.source = ${JSON.stringify(indented)}</script>`,
  ];
  const utf16 = Buffer.from(`\ufeff${NESTED.replaceAll("\n", "\r\n")}`, "utf16le");
  const page = await show(t, body.join(""), { files: { "list.tex": utf16 } });
  for (const host of await page.locator("list-lens").all()) {
    await host.scrollIntoViewIfNeeded();
    await assertPaints(host, "nested");
    assert.equal(await host.evaluate(({ source }) => source), NESTED);
  }
});

test("attributes choose the controls, the starting values, the class and the size", async (t) => {
  const choices = 'set="topsep=1,5pt,2:itemsep = 1em" document-class="report" font-size="12pt"';
  const page = await show(t, lens(`controls="itemsep, \\parsep" level="2" ${choices}`));
  await assertPaints(page, "nested-report");
  assert.deepEqual(await sliderNames(page), ["itemsep", "parsep"]);
  assert.equal(await field(page, "itemsep").inputValue(), "1em");

  const host = page.locator("list-lens");
  await setAttribute(host, "controls", "all");
  await eventually(async () => assert.equal((await sliderNames(page)).length, 11));
  await setAttribute(host, "controls", "none");
  await assertPaints(page, "nested-report");
  assert.deepEqual(await sliderNames(page), []);

  await host.evaluate((node) => (node.source = String.raw`\chapter{One}`));
  await saysSoon(page.locator(".ll-stops p"), /Chapter 1/);
});

test("overlays can be turned off", async (t) => {
  const page = await show(t, lens() + lens('overlays="none"'));
  await heard(page, "render", 2);
  const isColoured = await page.locator("canvas").evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.some((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 30);
    }),
  );
  assert.deepEqual(isColoured, [true, false]);
});

test("it redraws when the page changes its source or its values, and calls that no change", async (t) => {
  const page = await show(t, lens("", "Before"), { files: { "list.tex": "From a file" } });
  const [host, text] = [page.locator("list-lens"), page.locator(".ll-stops p")];
  await saysSoon(text, /Before/);
  await host.evaluate((node, source) => (node.textContent = source), NESTED);
  await assertPaints(page, "nested");
  await setAttribute(host, "set", "itemsep=20pt");
  await assertPaints(page, "nested-itemsep");
  await host.evaluate((node) => (node.source = "Assigned"));
  await saysSoon(text, /Assigned/);
  await setAttribute(host, "src", "list.tex");
  await saysSoon(text, /From a file/);
  await host.evaluate((node) => (node.source = "Again"));
  await saysSoon(text, /Again/);
  await host.evaluate((node) => (node.source = null));
  await saysSoon(text, /From a file/);
  assert.deepEqual(await heard(page, "change", 0), []);
});

test("an editable source is set as it is typed, and the link opens it in the playground", async (t) => {
  const site = '<meta name="listlens-playground" content="/play/">';
  const page = await show(t, site + lens("editable", "Before") + lens('playground="other/"'));
  await editor(page).fill(NESTED);
  await slider(page, "itemsep").first().fill("20");
  await assertPaints(page.locator("list-lens").first(), "nested-itemsep");
  assert.equal((await heard(page, "change"))[0].source, NESTED);

  const links = page.getByRole("link", { name: "Open in the playground" });
  await eventually(async () => {
    const { pathname, hash } = new URL(await links.first().getAttribute("href"));
    assert.equal(pathname, "/play/");
    const work = JSON.parse(inflateSync(Buffer.from(hash.slice("#v1.".length), "base64url")));
    assert.deepEqual(work, { version: 1, source: NESTED, set: { itemsep: "20pt" } });
  });
  assert.match(await links.last().getAttribute("href"), /folder\/other\/#v1\./);
});

test("the ledger explains a gap, without moving the page until one is chosen", async (t) => {
  const page = await show(t, lens());
  await heard(page, "render");
  const height = async () => (await page.locator("list-lens").boundingBox()).height;
  const before = await height();
  const box = await gapWith(page, "topsep").boundingBox();
  await page.mouse.move(box.x + box.width - 20, box.y + box.height / 2);
  await saysSoon(ledger(page), /topsep\s+8pt[^]*partopsep\s+2pt[^]*Total\s+22pt/);
  assert.equal(await height(), before);

  await gapWith(page, "itemsep").focus();
  await saysSoon(ledger(page), /itemsep\s+4pt/);
  assert((await height()) > before + 100);
});

test("a source with an error is still drawn, and its note leads to the place", async (t) => {
  const page = await show(t, lens("", "One\nTwo \\nosuch") + lens("show-source"));
  const { exact, notes } = (await heard(page, "render", 2)).find(({ notes }) => notes.length > 0);
  assert.equal(exact, false);
  assert.deepEqual([notes[0].level, notes[0].line, notes[0].column], ["error", 2, 5]);
  await saysSoon(badge(page).first(), /Approximate/);
  assert.deepEqual(await page.locator("pre:visible").allTextContents(), [NESTED]);
  await page.getByRole("button", { name: "line 2, column 5" }).click();
  assert.equal(await page.locator("mark").innerText(), "\\nosuch");
});

test("its styles stay in, the page's stay out, and custom properties theme it", async (t) => {
  const styles = `<style>
    main { text-transform: uppercase; letter-spacing: 9px; font-size: 40px }
    input, canvas, .frame { display: none !important }
  </style><p class="message ll-problem">Outside</p>`;
  const page = await show(t, styles + lens());
  await assertPaints(page, "nested");
  const style = (selector, name) =>
    page.locator(selector).evaluate((node, name) => getComputedStyle(node)[name], name);
  assert.equal(await style("main > p", "color"), "rgb(0, 0, 0)");
  assert.equal(await style(".ll-badge", "textTransform"), "none");
  assert.equal(await style(".ll-badge", "letterSpacing"), "normal");

  const paper = () =>
    page.locator("canvas").evaluate((it) => [...it.getContext("2d").getImageData(2, 2, 1, 1).data]);
  await page.evaluate(() => (document.documentElement.style.colorScheme = "dark"));
  await eventually(async () => assert((await paper())[0] < 60));
  await page.evaluate(() => document.body.style.setProperty("--listlens-paper", "#102030"));
  await eventually(async () => assert.deepEqual(await paper(), [16, 32, 48, 255]));
});

test("it fits a phone, answers a tap, and is accessible", async (t) => {
  const long = `${NESTED} % ${"a long comment ".repeat(20)}`;
  const body = lens('editable playground="/play/"', long) + lens("show-source", long);
  const page = await show(t, body, PHONE);
  await heard(page, "render");
  await gapWith(page, "topsep").scrollIntoViewIfNeeded();
  const box = await gapWith(page, "topsep").boundingBox();
  await page.touchscreen.tap(box.x + box.width - 20, box.y + box.height / 2);
  await saysSoon(ledger(page).first(), /topsep/);
  await heard(page, "render", 2);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await assertAccessible(page);
});
