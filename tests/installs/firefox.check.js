// The element and the playground in the Firefox on PATH. Puppeteer drives it, because
// Playwright needs a command that Firefox's long-term release lacks.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { findOnPath } from "../../tools/tasks/shell.js";
import { buildSite } from "../../tools/tasks/site.js";
import { getTexLive } from "../../tools/texlive/find.js";
import { eventually, serve } from "../browser/harness.js";
import { linkTo } from "../browser/playground.js";
import { REALLY_EXACT, SLIDE } from "../browser/slide.js";
import { NESTED, STRICT_POLICY, assertCanvasPaints, htmlPage } from "../embedding/pages.js";
import { Project } from "./project.js";

async function launch(t, project) {
  const executablePath = findOnPath("firefox-esr") ?? findOnPath("firefox");
  assert(executablePath, "Put firefox-esr or firefox on PATH.");
  await project.run("npm install puppeteer-core@24");
  const puppeteer = createRequire(project.path("package.json"))("puppeteer-core");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  t.after(() => browser.close());
  t.diagnostic(await browser.version());
  return browser.newPage();
}

test("the playground sets a slide in Firefox, tightens its list and undoes that", async (t) => {
  buildSite(getTexLive(), ["--logLevel=warn"]);
  const site = await serve();
  t.after(site.close);
  const page = await launch(t, new Project(t));
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setViewport({ width: 1440, height: 900 });
  await page.goto(site.url + linkTo(SLIDE));

  const says = (selector, pattern) =>
    eventually(async () => assert.match(await page.$eval(selector, (it) => it.innerText), pattern));
  const press = (name) => page.locator(`::-p-aria([name="${name}"][role="button"])`).click();
  const source = () => page.$$eval(".cm-line", (all) => all.map((it) => it.textContent).join("\n"));
  await says(".ll-badge", REALLY_EXACT);
  await (await page.waitForSelector('[aria-label*="itemsep 3pt"]')).focus();
  await says(".ll-ledger", /itemsep\s+3pt/);
  await says(".scope", /^Only the itemize/);
  await press("No space");
  await says(".saving", /^Saves [\d.]+pt/);
  await says(".ll-badge", REALLY_EXACT);
  assert.match(await source(), /\\itemsep\}\{0pt/);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/firefox-slide.png` });
  await press("Undo");
  await eventually(async () => assert.equal(await source(), SLIDE));
  assert.deepEqual(errors, []);
});

test("the element works in Firefox, under a strict policy", async (t) => {
  const project = new Project(t);
  await project.run('npm install "$LISTLENS_TARBALL"');
  await project.run("cp -r node_modules/listlens/dist dist");
  const lens = (attributes) => `<list-lens ${attributes}>${NESTED}</list-lens>`;
  const body = lens('id="first" editable playground="/"') + lens("").repeat(48) + lens('id="last"');
  project.add("index.html", htmlPage(body));
  const site = await serve(project.folder, { "content-security-policy": STRICT_POLICY });
  t.after(site.close);

  const page = await launch(t, project);
  const [errors, cores] = [[], []];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("request", (request) => cores.push(...(request.url().match(/\w+(?=\.wasm)/) ?? [])));
  await page.setViewport({ width: 760, height: 1100, deviceScaleFactor: 2 });
  await page.goto(site.url);

  const inside = (id, selector) =>
    page.waitForFunction(
      (id, it) => document.getElementById(id).shadowRoot?.querySelector(it),
      {},
      id,
      selector,
    );
  const says = async (selector, pattern) => {
    const node = await inside("first", selector);
    await eventually(async () => assert.match(await node.evaluate((it) => it.innerText), pattern));
  };

  const canvas = await inside("first", '[data-state="ready"] canvas');
  await assertCanvasPaints(canvas, "nested");
  await (await inside("first", '[name="itemsep"]')).focus();
  for (let points = 4; points < 20; points += 0.5) await page.keyboard.press("ArrowRight");
  await assertCanvasPaints(canvas, "nested-itemsep");
  await (await inside("first", '[aria-label*="itemsep 20pt"]')).focus();
  await says(".ll-ledger", /itemsep\s+20pt/);
  await inside("first", 'a[href*="#v1."]');
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/firefox.png` });

  const last = await page.$("#last");
  assert.equal(await last.evaluate((it) => it.shadowRoot.querySelector("canvas")), null);
  await last.evaluate((it) => it.scrollIntoView());
  await assertCanvasPaints(await inside("last", "canvas"), "nested");
  assert.deepEqual(cores, ["lean"]);

  const field = await inside("first", "textarea");
  await field.focus();
  await field.evaluate((it) => it.select());
  await page.keyboard.type("Sum $a+b$");
  await says(".ll-stops p", /Sum a ?\+ ?b/);
  assert.deepEqual([cores, errors], [["lean", "full"], []]);
});
