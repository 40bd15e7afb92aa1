// What an installed package must do, however it was installed.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { serve } from "../browser/harness.js";
import { SLIDE, assertIsTheSlide } from "../browser/slide.js";
import { assertSliderWorks, blocksOf } from "./project.js";

const SET_SLIDE = `import { readFileSync } from "node:fs";
import { layout } from "listlens";
console.log(JSON.stringify(await layout(readFileSync("slide.tex", "utf8"), { texlive: true })));`;

export async function checkPackage(t, project) {
  await t.test("in Node.js", async () => {
    project.add("layout.mjs", blocksOf("api.md", "`layout`")[0].code);
    assert.equal(await project.run("node layout.mjs"), "true Above the itemize on line 1 15\n");
    project.add("svg.mjs", blocksOf("api.md", "`toSVG`")[0].code);
    project.add("svg.mjs", 'await import("listlens/element"); console.log(svg);');
    assert.match(await project.run("node svg.mjs"), /^<svg .*One.*itemsep(<[^>]*>)* 4pt/);
  });

  await t.test("a slide, with the machine's TeX Live", async () => {
    project.add("slide.tex", SLIDE);
    project.add("slide.mjs", SET_SLIDE);
    assertIsTheSlide(JSON.parse(await project.run("node slide.mjs")));
  });

  await t.test("in a plain page", async (t) => {
    await project.follow("A plain page");
    const site = await serve(project.folder);
    t.after(site.close);
    await assertSliderWorks(site.url);
  });

  const page = fs.readFileSync(project.path("index.html"), "utf8");
  fs.writeFileSync(project.path("index.html"), page.replace("listlens/listlens.js", "/main.js"));
  fs.rmSync(project.path("listlens"), { recursive: true });
  await project.follow("Vite and other bundlers");
  project.add("main.js", 'import { toSVG } from "listlens"; window.svg = toSVG("\\\\textit{A}");');
  await project.run("npm install vite");
  const before = async (page) => assert.match(await page.evaluate(() => window.svg), /cmti10/);

  await t.test("in Vite's dev server", async (t) => {
    await assertSliderWorks(await startVite(t, project), { before });
  });

  await t.test("in Vite's build", async (t) => {
    await project.run("node_modules/.bin/vite build --base=./");
    const site = await serve(project.path("dist"));
    t.after(site.close);
    await assertSliderWorks(site.url, { before });
  });
}

async function startVite(t, project) {
  const vite = spawn("node_modules/.bin/vite", ["--host=127.0.0.1", "--port=0"], {
    cwd: project.folder,
    env: { ...project.env, NO_COLOR: "1" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  t.after(() => vite.kill());
  let printed = "";
  for await (const chunk of vite.stdout.iterator({ destroyOnReturn: false })) {
    const [url] = /http:\S+\//.exec((printed += chunk)) ?? [];
    if (url) return url;
  }
  assert.fail(`Vite did not start: ${printed}`);
}
