// `layout`, `toSVG` and the plugins of version 0.1.0. Fields may be added; none may go or change.
import assert from "node:assert/strict";
import { test } from "node:test";
import { layout, toSVG } from "listlens";
import { RENDERERS, fenced } from "../embedding/markdown.js";
import { NESTED } from "../embedding/pages.js";

const POINT = 65536;

function assertHas(actual, wanted) {
  const picked = Object.keys(wanted).map((key) => [key, actual[key]]);
  assert.deepEqual(Object.fromEntries(picked), wanted);
}

test("the manual's example gives what the manual says", async () => {
  const source = String.raw`Text \begin{itemize} \item One \end{itemize}`;
  const { exact, pages } = await layout(source, { set: { topsep: "3pt" } });
  const [gap] = pages[0].gaps;
  assert.deepEqual([exact, typeof gap.title, gap.to - gap.from], [true, "string", 15 * POINT]);
});

test("a page has its text, glyphs, rules and gaps, in scaled points from DVI's origin", async () => {
  const source = "H\\rule{2pt}{3pt}\n\\begin{itemize}\n\\itemsep=1pt\\item A\\item B\\end{itemize}";
  const [{ text, glyphs, rules, gaps }] = (await layout(source)).pages;
  assert.match(text, /^H/);
  assertHas(glyphs[0], { x: 5046272, y: 4128768, font: "cmr10", size: 10 * POINT, code: 72 });
  assertHas(rules[0], { x: 5537793, y: 4128768, width: 2 * POINT, height: 3 * POINT });
  assertHas(gaps[0], { from: 4128768, to: 4128768 + 20 * POINT });
  const itemsep = gaps[1].terms.find(({ name }) => name === "itemsep");
  assertHas(itemsep, { status: "counted", amount: POINT, value: POINT, level: 1, line: 3 });
  assert.equal(typeof itemsep.reason, "string");
  const partopsep = gaps[0].terms.find(({ name }) => name === "partopsep");
  assertHas(partopsep, { status: "skipped", amount: 0, value: 2 * POINT });
});

test("the options choose the class and the size, and an error is a note", async () => {
  const options = { documentClass: "report", fontSize: "12pt" };
  const { exact, notes, pages } = await layout("\\chapter{A}\nB \\nosuch", options);
  assert.equal(exact, false);
  assertHas(notes[0], { level: "error", line: 2, column: 3 });
  assert.deepEqual([typeof notes[0].message, typeof notes[0].hint], ["string", "string"]);
  assert(pages[0].glyphs.some(({ font }) => font === "cmr12"));
  await assert.rejects(layout("A", { set: { bottomsep: "1pt" } }));
});

test("without TeX Live being asked for, another class is drawn as approximate", async () => {
  const { exact, notes } = await layout("\\documentclass{memoir}\\begin{document}A\\end{document}");
  assert.deepEqual([exact, notes[0].level], [false, "approximate"]);
});

test("toSVG draws one page or all, with or without names", async () => {
  const source = `${NESTED}\\newpage Overleaf`;
  assert.match(await toSVG(source), /^<svg [^]*HIT[^]*Overleaf[^]*<\/svg>\s*$/);
  assert.doesNotMatch(await toSVG(source, { page: 2 }), /HIT|<text/);
  assert.match(await toSVG(source, { annotate: true }), />topsep</);
  await assert.rejects(toSVG(source, { page: 3 }), RangeError);
});

for (const [name, render] of Object.entries(RENDERERS)) {
  test(`${name} makes a fence the element, with its attributes and a fallback`, () => {
    const html = render(fenced("A", `controls="topsep itemsep" set='topsep=3pt' level=2 editable`));
    const [tag] = html.match(/<list-lens [^>]*>/);
    for (const part of ['controls="topsep itemsep"', 'set="topsep=3pt"', 'level="2"', "editable"]) {
      assert(tag.includes(` ${part}`), `${tag} lacks ${part}`);
    }
    assert.match(tag, / source="A"/);
    assert.match(html, /<svg [^>]*slot="fallback"[^]*<\/svg><\/list-lens>/);
  });
}
