// `files` and `texlive` in the API, and the element's `texlive`.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { layout, toSVG } from "listlens";
import { root } from "../../tools/tasks/shell.js";
import { saysSoon, serve } from "../browser/harness.js";
import { badge, slider } from "../browser/playground.js";
import { PACKS, REALLY_EXACT, SLIDE, WITH_TEXLIVE, assertIsTheSlide } from "../browser/slide.js";
import { NESTED, STRICT_POLICY, escapeHtml, heard, usePages } from "./pages.js";

const show = usePages();

const SHARED = { "access-control-allow-origin": "*" };

async function served(t, folder) {
  const site = await serve(folder, SHARED);
  t.after(site.close);
  return site;
}

test("in Node.js, texlive is the machine's own or the packs' address", WITH_TEXLIVE, async (t) => {
  const { url } = await served(t, PACKS);
  const calls = [true, url].map((texlive) => layout(SLIDE, { texlive }));
  (await Promise.all(calls)).forEach(assertIsTheSlide);
  assert.match(await toSVG(SLIDE, { texlive: true }), /^<svg [^]*Garden jobs/);
  assert.equal((await layout(SLIDE)).exact, false);
  await assert.rejects(layout(SLIDE, { texlive: `${url}absent/` }), /no TeX Live at/);
});

test("a document reads its files, and nothing on the disk", WITH_TEXLIVE, async () => {
  const files = { "mine.sty": "\\def\\word{Mine}", "parts/a.tex": Buffer.from("\\word\n\\nosuch") };
  const body = (text) =>
    `\\documentclass{article}\\usepackage{mine}\\begin{document}${text}\\end{document}`;
  const { notes, pages } = await layout(body("\\input{parts/a}"), { files, texlive: true });
  assert.match(pages[0].text, /Mine/);
  assert.deepEqual([notes[0].level, notes[0].file, notes[0].line], ["error", "parts/a.tex", 2]);

  const probes = ["package.json", join(root, "package.json"), "../latex/base/article.cls"];
  const asking = probes.map((name) => `\\IfFileExists{${name}}{yes}{no}`).join(" ");
  assert.match((await layout(body(asking), { files, texlive: true })).pages[0].text, /^no no no/);
  await assert.rejects(layout("A", { files: { "a.tex": 1 } }), TypeError);
});

test("an element hands a slide to a worker, under a strict policy", WITH_TEXLIVE, async (t) => {
  const body = `<list-lens texlive="packs">${escapeHtml(SLIDE)}</list-lens>`;
  const page = await show(t, body, { policy: STRICT_POLICY });
  await saysSoon(badge(page), REALLY_EXACT);
  await slider(page, "itemsep").fill("8");
  assert((await heard(page, "render", 2)).every(({ exact }) => exact));
  assert.equal(page.workers().length, 1);
});

test("the script and the packs may be of other origins", WITH_TEXLIVE, async (t) => {
  const [dist, packs] = [await served(t, join(root, "dist")), await served(t, PACKS)];
  const script = `${dist.url}listlens.js`;
  const page = await show(t, `<list-lens texlive="${packs.url}">${NESTED}</list-lens>`, { script });
  await heard(page, "render");
  assert.deepEqual(packs.requests, []);
  assert(!dist.requests.some((path) => path.includes("texlive")));
  const call = async ([script, source, texlive]) =>
    (await import(script)).layout(source, { texlive });
  assertIsTheSlide(await page.evaluate(call, [script, SLIDE, packs.url]));
});
