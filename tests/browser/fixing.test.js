// Changing the one list that the user points at.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { WITH_TEXLIVE } from "./slide.js";

const open = useSite();

const list = (keys = "") =>
  `Text\n\\begin{itemize}${keys}\n\\item One\n\\item Two\n\\end{itemize}\n`;
const three = (keys) => `${list()}${list(keys)}${list()}End\n`;
const documentOf = (start, body) => `${start}\n\\begin{document}\n${body}\\end{document}`;
const article = (preamble, keys) => documentOf(`\\documentclass{article}${preamble}`, three(keys));

const FRENCH = String.raw`\usepackage[T1]{fontenc}\usepackage{lmodern}\usepackage[french]{babel}`;
const DOCUMENTS = {
  article: [article("")],
  "enumitem keys": [article("\\usepackage{enumitem}", "[itemsep=6pt]")],
  // There an itemize has no space to begin with.
  French: [article(FRENCH).replaceAll("itemize", "enumerate"), WITH_TEXLIVE],
  "a slide": [
    documentOf("\\documentclass[t]{beamer}", `\\begin{frame}\n${three()}\\end{frame}\n`),
    WITH_TEXLIVE,
  ],
};

const gaps = (page) => page.getByRole("button", { name: /^Gap/ });
const bands = async (page) => {
  const names = await gaps(page).evaluateAll((all) => all.map((gap) => gap.ariaLabel));
  return names.map((name) => name.split(": ")[1]);
};

async function openOnMiddle(t, source) {
  const page = await user.openWith(open, t, source);
  await saysSoon(user.badge(page), /^Exact/);
  const before = await bands(page);
  await page.mouse.click(...(await user.centreOf(gaps(page).nth(4))));
  await saysSoon(page.locator(".scope"), /^Only the \w+ on line (9|10)/);
  return { page, before };
}

for (const [name, [source, options = {}]] of Object.entries(DOCUMENTS)) {
  test(`two actions tighten the middle list alone, under ${name}`, options, async (t) => {
    const { page, before } = await openOnMiddle(t, source);
    await user.press(page, "No space");
    await saysSoon(page.locator(".saving"), /^Saves [\d.]+pt \([\d.]+ lines?\)\. Still 1 page/);
    await settled(page);
    const after = await bands(page);
    assert.deepEqual([after.slice(0, 3), after.slice(6)], [before.slice(0, 3), before.slice(6)]);
    assert.deepEqual(after.slice(3, 6), Array(3).fill("no extra space"));
    await user.press(page, "Undo");
    await eventually(async () => assert.deepEqual(await bands(page), before));
    assert.equal(await user.sourceOf(page), source);
  });
}

test("a list's slider changes its key as it moves, and one Undo takes the drag back", async (t) => {
  const [source] = DOCUMENTS["enumitem keys"];
  const { page } = await openOnMiddle(t, source);
  await eventually(async () => assert.equal(await user.field(page, "itemsep").inputValue(), "6pt"));
  const dragTo = await user.grabSlider(page, "itemsep");
  for (const value of [12, 1]) {
    await dragTo(value);
    await eventually(async () =>
      assert.equal(await user.sourceOf(page), source.replace("6pt", `${value}pt`)),
    );
  }
  await page.mouse.up();
  await assertAccessible(page);
  await user.press(page, "Undo");
  assert.equal(await user.sourceOf(page), source);
});

test("an editor that lags behind a drag catches up before it takes any typing", async (t) => {
  const { page } = await openOnMiddle(t, DOCUMENTS.article[0]);
  await eventually(async () =>
    assert.match(await user.field(page, "itemsep").inputValue(), /^4pt/),
  );
  // Without timers, only the focus can end the lag.
  await page.evaluate(() => (window.setTimeout = () => -1));
  const dragTo = await user.grabSlider(page, "itemsep");
  // The gap also has 12pt of \baselineskip and 4pt of \parsep.
  for (const value of [12, 1]) {
    await dragTo(value);
    await saysSoon(user.ledger(page), RegExp(`Total\\s+${16 + value}pt`));
  }
  await page.mouse.up();
  assert.doesNotMatch(await user.sourceOf(page), /\{1pt\}/);
  await user.editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("%");
  assert.match(await user.sourceOf(page), /\{\\itemsep\}\{1pt\}.*\\end\{document\}%$/s);
});

test("a typed size is the extra space, one key away, and overprinting is announced first", async (t) => {
  const [source] = DOCUMENTS["enumitem keys"];
  const { page } = await openOnMiddle(t, source);
  await saysSoon(user.ledger(page), /Total\s+22pt/);
  await page.keyboard.press("s");
  await page.keyboard.type("0\n");
  await saysSoon(user.ledger(page), /Total\s+12pt/);
  assert.equal(await user.sourceOf(page), source.replace("6pt", "-4pt"));
  await page.getByLabel("Make its extra space").fill("-9");
  await page.keyboard.press("Enter");
  await saysSoon(user.ledger(page), /Lines would overprint/);
  assert.equal(await user.sourceOf(page), source.replace("6pt", "-4pt"));
  await page.getByRole("button", { name: /even so/ }).click();
  await saysSoon(user.ledger(page), /Total\s+3pt/);
});

test("where a macro makes the list, the user chooses the macro or this use", async (t) => {
  const definition = String.raw`\newenvironment{points}{\begin{itemize}\itemsep=9pt}{\end{itemize}}`;
  const source = documentOf(
    `\\documentclass{article}${definition}`,
    three().replaceAll("itemize", "points"),
  );
  const page = await user.openWith(open, t, source);
  await gaps(page).nth(4).focus();
  await page.getByRole("radio", { name: "its macro" }).check();
  await saysSoon(page.locator(".scope"), /Every list that uses points/);
  await user.typeLength(page, "itemsep", "1");
  await eventually(async () =>
    assert.equal(await user.sourceOf(page), source.replace("9pt", "1pt")),
  );
});

test("a drag changes only what its first step wrote, under real LaTeX", WITH_TEXLIVE, async (t) => {
  const definition = String.raw`\newenvironment{points}{\begin{itemize}\itemsep=9pt\relax}{\end{itemize}}`;
  const source = documentOf(
    String.raw`\documentclass{scrartcl}${definition}`,
    list().replaceAll("itemize", "points"),
  );
  const page = await user.openWith(open, t, source);
  await saysSoon(user.badge(page), /^Exact.*TeX Live/s);
  await gaps(page).nth(1).focus();
  await saysSoon(page.locator(".scope"), /^Only the points/);
  // Each step follows the last at once, so that it meets a preview.
  await user.slider(page, "itemsep").evaluate(async (range) => {
    for (const value of [8, 7, 6, 5, 4, 3, 2, 1]) {
      range.value = value;
      range.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, 80));
    }
    range.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await eventually(async () =>
    assert.equal(await user.sourceOf(page), source.replace("9pt", "1pt")),
  );
});

test("the sliders' LaTeX is in view, with an enumitem form, and can be written in", async (t) => {
  const page = await user.openWith(open, t, user.NESTED);
  await eventually(async () =>
    assert.equal(await user.field(page, "itemsep").getAttribute("placeholder"), "2–4pt"),
  );
  assert(await user.slider(page, "parsep").isVisible());
  await user.slider(page, "itemsep").fill("9");
  const code = page.getByLabel("The sliders as LaTeX");
  await eventually(async () =>
    assert.match(await code.inputValue(), /\\setlength\{\\itemsep\}\{9pt\}/),
  );
  await page.getByRole("checkbox", { name: "enumitem" }).check();
  await eventually(async () => assert.match(await code.inputValue(), /\\setlist\{itemsep=9pt\}/));
  const before = await bands(page);
  await user.press(page, "Write into the source");
  await eventually(async () => assert.match(await user.sourceOf(page), /\\setlist\{itemsep=9pt\}/));
  await settled(page);
  assert.deepEqual(
    [await bands(page), await page.getByText("Reset all").isVisible()],
    [before, false],
  );
});

test("a hint's package and a pasted no-break space each take one click", async (t) => {
  const page = await user.openWith(
    open,
    t,
    article("", "[nosep]").replace("Two", "Two\u00a0words"),
  );
  for (const name of [/^Add \\usepackage/, /ordinary space/]) {
    await page.getByRole("button", { name }).click();
    await settled(page);
  }
  await saysSoon(user.badge(page), /^Exact/);
  assert.equal(
    await user.sourceOf(page),
    article("\n\\usepackage{enumitem}", "[nosep]").replace("Two", "Two words"),
  );
});

test("after a drag for a level, the slider for all levels is not called idle", async (t) => {
  const page = await user.openWith(open, t, list(), { set: { "1:itemsep": "9pt" } });
  await eventually(async () => assert.equal(await user.field(page, "itemsep").inputValue(), "9pt"));
  assert.equal(await page.locator(".ll-idle", { has: user.slider(page, "itemsep") }).count(), 0);
});
