// Fenced blocks, through markdown-it and remark.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toSVG } from "listlens";
import remarkPlugin from "listlens/remark";
import { RENDERERS, fenced } from "./markdown.js";
import { NESTED, STRICT_POLICY, assertPaints, usePages } from "./pages.js";

const show = usePages(STRICT_POLICY);

/** What the page's SVG draws, and what a given one does, as lists of elements. */
function shapes(svg) {
  const list = (root) =>
    [...root.querySelectorAll("*")].map((node) => [
      node.localName,
      node.firstElementChild ? "" : node.textContent,
      ...[...node.attributes].map(({ name, value }) => `${name}=${value}`),
    ]);
  const parsed = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return [list(document.querySelector("list-lens > svg")), list(parsed)];
}

for (const [name, render] of Object.entries(RENDERERS)) {
  test(`${name}: a fence becomes the element, also inside a list`, async (t) => {
    const fence = fenced(NESTED, `controls='parsep itemsep' set="itemsep=20pt" level=1 editable`);
    const page = await show(t, render(`- Look:\n\n${fence.replace(/^/gm, "  ")}`));
    await assertPaints(page, "nested-itemsep");
    assert.equal(await page.locator("li > list-lens").evaluate(({ source }) => source), NESTED);
    assert.equal(await page.getByRole("slider").count(), 2);
    assert.equal(await page.locator("textarea").count(), 1);
    await page.locator("list-lens > svg").waitFor({ state: "hidden" });
  });

  test(`${name}: without the script, the reader sees the SVG and nothing else`, async (t) => {
    const source = `${NESTED} \\textit{Italic} \\& "more"`;
    const page = await show(t, render(fenced(source, 'set="itemsep=20pt" font-size=12pt')), {
      script: "absent.js",
      viewport: { width: 375, height: 720 },
    });
    const options = { set: { itemsep: "20pt" }, fontSize: "12pt", annotate: true };
    const [shown, wanted] = await page.evaluate(shapes, await toSVG(source, options));
    assert.deepEqual(shown, wanted);
    const { width, height } = await page.getByRole("img").boundingBox();
    assert(width > 300 && width < 375 && height > 50);
    assert.doesNotMatch(await page.locator("main").innerText(), /\\begin/);
  });

  test(`${name}: other code stays code, and mistakes are logged with their line`, (t) => {
    const warn = t.mock.method(console, "warn", () => {});
    assert.doesNotMatch(
      render("```listlensx\nA\n```\n\n```latex\nA\n```\n\n    listlens"),
      /<list-lens/,
    );
    const html = render(
      `Text\n\n${fenced("A\n\\nosuch", "contrls=all")}${fenced("A", "set=x=1pt")}`,
    );
    assert.equal(html.match(/<list-lens /g).length, 2);
    const logged = warn.mock.calls.map(({ arguments: [line] }) => line).join("\n");
    assert.match(
      logged,
      /^notes.md:3: "contrls" is not.*\nnotes.md:5: error: .*\nnotes.md:7: "x" is not.*$/,
    );
  });
}

test("remark logs nothing itself", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  const message = t.mock.fn();
  const block = {
    type: "code",
    lang: "listlens",
    value: "\\nosuch",
    position: { start: { line: 7 } },
  };
  remarkPlugin()({ type: "root", children: [block] }, { message });
  assert.deepEqual([warn.mock.callCount(), message.mock.calls[0].arguments[1].line], [0, 8]);
});
