// The element in the Firefox on PATH, driven through WebDriver BiDi, under a strict policy.
import assert from "node:assert/strict";
import { test } from "node:test";
import { firefox } from "playwright-core";
import { findOnPath } from "../../tools/tasks/shell.js";
import { saysSoon, serve } from "../browser/harness.js";
import { editor, gap, ledger, slider } from "../browser/playground.js";
import { NESTED, STRICT_POLICY, assertPaints, htmlPage } from "../embedding/pages.js";
import { Project } from "./project.js";

test("Firefox", async (t) => {
  const executablePath = findOnPath("firefox-esr") ?? findOnPath("firefox");
  assert(executablePath, "Put firefox-esr or firefox on PATH.");
  const project = new Project(t);
  await project.run('npm install "$LISTLENS_TARBALL"; cp -r node_modules/listlens/dist dist');
  const others = `<list-lens>${NESTED}</list-lens>`.repeat(49);
  project.add("index.html", htmlPage(`<list-lens editable playground="/">A</list-lens>${others}`));
  const site = await serve(project.folder, { "content-security-policy": STRICT_POLICY });
  t.after(site.close);
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath });
  t.after(() => browser.close());
  t.diagnostic(`Firefox ${browser.version()}`);

  const page = await browser.newPage({
    viewport: { width: 760, height: 900 },
    deviceScaleFactor: 2,
  });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(site.url);
  const [first, last] = [page.locator("list-lens").first(), page.locator("list-lens").last()];
  await editor(first).fill(NESTED);
  await assertPaints(first, "nested");
  await slider(first, "itemsep").fill("19.5");
  await slider(first, "itemsep").press("ArrowRight");
  await assertPaints(first, "nested-itemsep");
  await gap(first, 2).focus();
  await saysSoon(ledger(first), /itemsep\s+20pt/);
  assert.match(await first.getByRole("link").getAttribute("href"), /#v1\./);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/firefox.png` });

  assert.equal(await last.locator("canvas").count(), 0);
  await last.evaluate((node) => node.scrollIntoView());
  await assertPaints(last, "nested");
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType("resource").map((it) => it.name),
  );
  assert.equal(fetched.filter((url) => url.endsWith(".wasm")).length, 1);
  assert.deepEqual(errors, []);
});
