import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { movedAs, recorded } from "./recorded.js";

const open = useSite();

/** Where levels differ, a field for all of them shows no one value. */
const ONE_LEVEL = String.raw`HIT \begin{itemize}\item HIT \item HIT\end{itemize} HIT`;

test("the first screen explains a gap, and each main slider changes it", async (t) => {
  const page = await open(t);
  await saysSoon(user.ledger(page), /topsep[^]*partopsep[^]*Total/);
  await user.hideOverlays(page);
  for (const name of user.MAIN_SLIDERS) {
    const before = await user.paintedLines(page);
    await user.slider(page, name).fill("30");
    await settled(page);
    assert.notDeepEqual(await user.paintedLines(page), before, name);
  }
});

test("dragging itemsep moves an item to the next page at the value at which pdfLaTeX does", async (t) => {
  const [fit, spill] = ["fit", "spill"].map((name) => recorded(`sliders/planets-${name}.tex`));
  const step = 0.5;
  assert.deepEqual(
    [fit.lines.at(-1).page, spill.lines.at(-1).page, spill.value - fit.value],
    [1, 2, step],
  );

  const page = await user.openWith(open, t, fit.source);
  const secondPage = page.getByRole("group", { name: "Page 2" });
  const dragTo = await user.grabSlider(page, "itemsep");
  let value = 4;
  while ((await secondPage.count()) === 0) await dragTo((value += step));
  await page.mouse.up();
  assert.equal(value, spill.value);
  assert.equal(await secondPage.locator("p").textContent(), "• Saturn");
  await page.getByRole("button", { name: /^End of page/ }).focus();
  await saysSoon(user.ledger(page), /penalty/);
});

test("a level's slider leaves the other levels alone", async (t) => {
  const nested = recorded("sliders/nested.tex");
  const page = await user.openWith(open, t, nested.source);
  await user.hideOverlays(page);
  const untouched = await user.paintedLines(page);
  const moved = recorded("sliders/nested-level-2.tex");
  await page.getByRole("radio", { name: "2", exact: true }).check();
  await eventually(async () => assert.equal(await user.field(page, "itemsep").inputValue(), "2pt"));
  await user.slider(page, "itemsep").fill(String(moved.value));
  await settled(page);
  user.assertNear(await user.paintedLines(page), movedAs(nested, moved, untouched));
  await user.press(page, "Reset all");
  await settled(page);
  user.assertNear(await user.paintedLines(page), untouched);
});

test("a field takes a length as people type it, and keeps a bad one to be mended", async (t) => {
  const page = await user.openWith(open, t, user.NESTED);
  const field = user.field(page, "topsep");
  for (const [typed, shown, points] of [
    ["2,5 pt", "2.5pt", "2.5"],
    ["3.5PT", "3.5pt", "3.5"],
    ["7", "7pt", "7"],
    ["2 em", "2em", "20"],
  ]) {
    await user.typeLength(page, "topsep", typed);
    await eventually(async () => {
      assert.deepEqual(
        [await field.inputValue(), await user.slider(page, "topsep").inputValue()],
        [shown, points],
      );
    });
  }
  await user.typeLength(page, "topsep", "3 furlongs");
  await page.getByRole("alert").filter({ hasText: "is not a length" }).waitFor();
  assert.equal(await field.inputValue(), "3 furlongs");
  assert.equal(await user.slider(page, "topsep").inputValue(), "20");
});

test("plus and minus parts start from the class's, and reach the exported code", async (t) => {
  const page = await user.openWith(open, t, ONE_LEVEL);
  await page.getByText("More lengths").click();
  await page.getByLabel("Show plus and minus parts").check();
  assert.equal(await user.field(page, "topsep-minus").inputValue(), "4pt");
  await user.slider(page, "topsep-plus").fill("9");
  await user.press(page, "Export");
  assert.match(await page.getByLabel("LaTeX code").inputValue(), /topsep.*8pt plus 9pt minus 4pt/);
});

test("the pickers choose the size with or without a \\documentclass", async (t) => {
  const page = await user.openWith(open, t, ONE_LEVEL);
  await page.getByLabel("Font size").selectOption("12pt");
  await eventually(async () => assert.equal(await user.field(page, "topsep").inputValue(), "10pt"));
  assert.equal(await user.sourceOf(page), ONE_LEVEL);

  await user.typeSource(page, String.raw`\documentclass[a4paper]{article}`);
  await page.getByLabel("Font size").selectOption("11pt");
  await page.getByLabel("Document class").selectOption("book");
  assert.equal(await user.sourceOf(page), String.raw`\documentclass[11pt,a4paper]{book}`);
});
