// Sources, labels and attributes that look like markup stay text wherever they go.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toSVG } from "listlens";
import { saysSoon } from "../browser/harness.js";
import { RENDERERS, fenced } from "./markdown.js";
import { escapeHtml, heard, usePages } from "./pages.js";

const show = usePages();

const MARKUP = `</script></desc></svg></list-lens><img src=x onerror=ran()>]]>{{ran()}}`;

/** Typewriter type has the characters < and >, which roman sets as ¡ and ¿. */
const SOURCE = String.raw`\documentclass{article}\usepackage{hyperref}\begin{document}\ttfamily
\begin{description}
\item[{\ttfamily ${MARKUP}}] " onload="ran() ' \href{javascript:ran()}{link}

\verb|${MARKUP}|
\begin{${"<img src=x onerror=ran()>"}}
\end{description}\end{document}`;

const AS_TEXT = /<img src=x onerror=ran\(\)>\]\]>/;

const prepare = (page) =>
  page.addInitScript(() => (window.ran = () => reportError(new Error("ran"))));

/** Playwright's selectors also search shadow roots. */
async function assertNoMarkup(page) {
  const made = 'img, main script, svg a, [onerror], [onload], [href^="javascript" i]';
  assert.equal(await page.locator(made).count(), 0);
}

test("in the element", async (t) => {
  const names = ["controls", "overlays", "level", "document-class", "font-size"];
  const attributes = names.map((name) => `${name}="${escapeHtml(MARKUP)}"`).join(" ");
  const body = `<list-lens show-source playground=" JavaScript:ran()">${escapeHtml(SOURCE)}</list-lens>
    <list-lens id="set" set="${escapeHtml(MARKUP)}"></list-lens>
    <list-lens id="src" src="${escapeHtml(MARKUP)}"></list-lens>
    <list-lens id="others" editable ${attributes}>${escapeHtml(MARKUP)}</list-lens>`;
  const page = await show(t, body, { prepare, viewport: { width: 760, height: 2000 } });
  await Promise.all([heard(page, "render", 2), heard(page, "error", 2)]);
  assert.equal(await page.locator("pre").first().textContent(), SOURCE);
  assert.match(await page.locator(".ll-stops p").first().textContent(), AS_TEXT);
  await saysSoon(page.locator(".ll-notes").first(), /<img src=x onerror=ran\(\)>/);
  await saysSoon(page.locator("#set .message"), /<\/script>/);
  await saysSoon(page.locator("#others .frame"), AS_TEXT);
  for (const stop of await page.getByRole("button", { name: /^(Gap|Item)/ }).all())
    await stop.focus();
  await assertNoMarkup(page);
});

test("in the SVG, inline and as a file", async (t) => {
  const svg = await toSVG(SOURCE, { annotate: true });
  const page = await show(t, svg, { prepare, files: { "list.svg": svg } });
  for (const address of [page.url(), `${page.url()}list.svg`]) {
    await page.goto(address);
    assert.match(await page.locator("desc").textContent(), AS_TEXT);
    assert.equal(await page.locator("parsererror").count(), 0);
    await assertNoMarkup(page);
  }
});

for (const [name, render] of Object.entries(RENDERERS)) {
  test(`in the output of ${name}`, async (t) => {
    t.mock.method(console, "warn", () => {});
    const controls = `"><img src=x onerror=ran()>`;
    const info = `controls='${controls}' onload=ran() playground=javascript:ran() ${MARKUP}`;
    const page = await show(t, render(fenced(SOURCE, info)), { prepare });
    await heard(page, "render");
    const host = page.locator("list-lens");
    assert.equal(await host.evaluate(({ source }) => source), SOURCE);
    assert.equal(await host.getAttribute("controls"), controls);
    assert.match(await page.locator("desc").textContent(), AS_TEXT);
    await assertNoMarkup(page);
  });
}
