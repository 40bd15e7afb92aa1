// The element on a phone, in another document, in an older browser, and as the README has it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/tasks/shell.js";
import { PHONE, eventually, saysSoon } from "../browser/harness.js";
import { paintedNames, recordNames } from "../browser/names.js";
import { editor, ledger, scaleOf, slider } from "../browser/playground.js";
import { NESTED, assertPaints, gapWith, heard, usePages } from "./pages.js";

const show = usePages();

test("each slider of the README's element moves its picture", async (t) => {
  const [markup] = /<list-lens[^>]*>[^`]*<\/list-lens>/.exec(
    readFileSync(join(root, "README.md"), "utf8"),
  );
  const page = await show(t, markup);
  await heard(page, "render");
  const sliders = await page.getByRole("slider").all();
  assert(sliders.length > 0);
  const places = () =>
    page.locator(".ll-stops button").evaluateAll((all) => all.map((it) => it.style.cssText).join());
  for (const [index, each] of sliders.entries()) {
    const before = await places();
    await each.fill("33");
    await heard(page, "render", index + 2);
    assert.notEqual(await places(), before, await each.getAttribute("name"));
  }
});

test("at 390px, full lines are readable, gaps are named and tapped, and the source wraps", async (t) => {
  const words = "These words run on for more than a line, so that nothing can be cropped. ".repeat(
    2,
  );
  const source = `${words}\n\\begin{itemize}\\item ${words}\\item ${words}\\end{itemize}`;
  const body = `<list-lens show-source>${source}</list-lens><list-lens editable>${source}</list-lens>`;
  const page = await show(t, body, {
    ...PHONE,
    viewport: { width: 390, height: 1400 },
    prepare: recordNames,
  });
  await heard(page, "render", 2);
  assert(10 * (await scaleOf(page)) >= 12);
  const names = await paintedNames(page.locator("canvas").first());
  assert(
    ["topsep", "itemsep", "parsep"].every((name) =>
      names.some(({ text, x }) => text === name && x < 330),
    ),
  );
  const { x, y, height } = await gapWith(page, "itemsep").boundingBox();
  await page.touchscreen.tap(x + 100, y + height + 1);
  await saysSoon(ledger(page).first(), /Above the item/);
  const overflows = (all) =>
    all.map((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight);
  assert.deepEqual(await page.locator(".source").evaluateAll(overflows), [false, false]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test("it survives a move to another document, with its styles and the reader's values", async (t) => {
  const page = await show(
    t,
    `<list-lens>${NESTED}</list-lens><iframe width="700" height="600"></iframe>`,
  );
  await slider(page, "itemsep").fill("20");
  await page.evaluate(() => {
    const host = document.querySelector("list-lens");
    document.implementation.createHTMLDocument().body.append(host);
    document.querySelector("iframe").contentDocument.body.append(host);
  });
  const frame = page.locator("iframe").contentFrame();
  await assertPaints(frame, "nested-itemsep");
  assert.equal(
    await frame.locator(".frame").evaluate((it) => getComputedStyle(it).borderRadius),
    "8px",
  );
  await slider(frame, "itemsep").fill("4");
  await eventually(async () =>
    assert.match(await gapWith(frame, "itemsep").getAttribute("aria-label"), /itemsep 4pt/),
  );
});

test("a source is cleaned, whether it is given or pasted", async (t) => {
  const page = await show(t, '<list-lens editable source="\ufeffCafe\u0301"></list-lens>');
  assert.equal((await heard(page, "render"))[0].exact, true);
  assert.equal(await editor(page).inputValue(), "Café");
  await editor(page).evaluate((field) => {
    field.value = "```latex\nThe\u0301\n```";
    field.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste" }));
  });
  await eventually(async () => assert.equal((await editor(page).inputValue()).trim(), "Thé"));
});

test("a browser without light-dark() gets the light colours", async (t) => {
  const script = readFileSync(join(root, "dist/listlens.js"), "utf8").replaceAll(
    "light-dark(",
    "unknown(",
  );
  const prepare = (page) =>
    page.route("**/listlens.js", (it) =>
      it.fulfill({ body: script, contentType: "text/javascript" }),
    );
  const page = await show(t, `<list-lens>${NESTED}</list-lens>`, { prepare });
  await assertPaints(page, "nested");
  const color = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((it) => getComputedStyle(it).backgroundColor);
  assert.deepEqual(
    [await color(".ll-picture"), await color(".ll-swatch")],
    ["rgb(255, 254, 251)", "rgb(0, 114, 178)"],
  );
});
