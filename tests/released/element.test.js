// The element of version 0.1.0: its attributes, properties, events and files.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually } from "../browser/harness.js";
import { slider } from "../browser/playground.js";
import { NESTED, assertPaints, escapeHtml, heard, usePages } from "../embedding/pages.js";
import { LINK } from "./stored.js";

const show = usePages();

const REPORT = 'set="topsep=1.5pt, 2:itemsep=1em" document-class="report" font-size="12pt"';

test("every attribute is observed", async (t) => {
  const page = await show(t, "<list-lens>A</list-lens>");
  await heard(page, "render");
  const observed = await page.evaluate(() => customElements.get("list-lens").observedAttributes);
  const released =
    "source src set document-class font-size controls level overlays show-source editable playground";
  assert.deepEqual(
    released.split(" ").filter((name) => !observed.includes(name)),
    [],
  );
});

test("the attributes choose the work and what is shown of it", async (t) => {
  const look = 'controls="parsep itemsep" level="2" overlays="gaps" editable playground="play/"';
  const page = await show(t, `<list-lens source="${escapeHtml(NESTED)}" ${REPORT} ${look}>`);
  await assertPaints(page, "nested-report");
  const names = await page.getByRole("slider").evaluateAll((all) => all.map(({ name }) => name));
  assert.deepEqual(names, ["parsep", "itemsep"]);
  assert(await page.getByRole("radio", { name: "2" }).isChecked());
  assert.equal(await page.locator("textarea").inputValue(), NESTED);
  const link = page.getByRole("link", { name: "Open in the playground" });
  await eventually(async () => assert.match(await link.getAttribute("href"), /\/play\/#v\d+\./));
  assert.deepEqual(await page.locator("list-lens").evaluate((it) => [it.source, it.settings]), [
    NESTED,
    { topsep: "1.5pt", "2:itemsep": "1em" },
  ]);
});

test("the three events bubble, with their details", async (t) => {
  const body = `<list-lens id="a" src="list.tex" show-source></list-lens>
    <list-lens id="b" set="bottomsep=1pt">A</list-lens>`;
  const page = await show(t, body, { files: { "list.tex": NESTED } });
  const [{ id, exact, notes }] = await heard(page, "render");
  assert.deepEqual([id, exact, notes], ["a", true, []]);
  await slider(page.locator("#a"), "itemsep").fill("20");
  const [{ source, settings }] = await heard(page, "change");
  assert.deepEqual([source, settings], [NESTED, { itemsep: "20pt" }]);
  await assertPaints(page.locator("#a"), "nested-itemsep");
  assert.match((await heard(page, "error"))[0].message, /bottomsep/);
});

test("iframe.html takes a link of version 1, and the script exports the API", async (t) => {
  const page = await show(t, "", { path: `dist/iframe.html?editable${LINK}` });
  await assertPaints(page, "nested-report");
  const exported = await page.evaluate(async () => {
    const { layout, toSVG } = await import("./listlens.js");
    return [(await layout("A")).exact, (await toSVG("A")).slice(0, 4)];
  });
  assert.deepEqual(exported, [true, "<svg"]);
});
