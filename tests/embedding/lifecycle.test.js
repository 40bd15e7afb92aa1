// Many elements on a page, coming and going, and failing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, saysSoon } from "../browser/harness.js";
import { editor, slider } from "../browser/playground.js";
import { NESTED, assertPaints, heard, usePages } from "./pages.js";

const show = usePages();

/** Keeps every wasm instance in `window.instances`. */
function watchInstances(page) {
  return page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.instances = [];
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      window.instances.push(instance);
      return instance;
    };
  });
}

test("50 elements fetch each file once, share one instance, and wait until they are near", async (t) => {
  const fetched = [];
  const body = Array.from({ length: 50 }, (_, n) => `<list-lens id="n${n}">${NESTED}</list-lens>`);
  const page = await show(t, body.join(""), {
    deviceScaleFactor: 1,
    prepare: (page) => watchInstances(page.on("request", (it) => fetched.push(it.url()))),
  });
  await heard(page, "render", 3);
  assert((await page.locator("canvas").count()) < 8);
  for (let n = 0; n < 50; n++) {
    await page.evaluate((n) => document.getElementById(`n${n}`).scrollIntoView(), n);
    await page.waitForFunction((n) => window.heard.some(({ id }) => id === `n${n}`), n);
  }
  assert.equal(fetched.filter((url) => url.endsWith(".wasm")).length, 1);
  assert.deepEqual(fetched, [...new Set(fetched)]);
  assert.equal(await page.evaluate(() => window.instances.length), 1);
});

test("a page whose elements are all far away or hidden fetches no wasm", async (t) => {
  const fetched = [];
  const body = `<details><list-lens>${NESTED}</list-lens></details>
    <p style="height: 4000px"></p><list-lens>Far</list-lens>`;
  const page = await show(t, body, {
    prepare: (it) => it.on("request", (it) => fetched.push(it.url())),
  });
  await page.waitForLoadState("networkidle");
  assert(!fetched.some((url) => url.endsWith(".wasm")));
  await page.locator("details").evaluate((it) => (it.open = true));
  await assertPaints(page, "nested");
});

test("the reader's text and sliders survive removal and a change of controls", async (t) => {
  const page = await show(t, '<list-lens id="a" editable>Before</list-lens>');
  await editor(page).fill(NESTED);
  await slider(page, "itemsep").fill("20");
  const host = await page.locator("#a").elementHandle();
  await host.evaluate((node) => node.remove());
  assert.equal(await host.evaluate((node) => node.shadowRoot.querySelector("canvas")), null);
  await host.evaluate((node) => document.body.append(node));
  await assertPaints(page, "nested-itemsep");
  await host.evaluate((node) => node.setAttribute("controls", "parsep"));
  await slider(page, "parsep").waitFor();
  await assertPaints(page, "nested-itemsep");
});

test("removed elements are collected, and free their wasm memory", async (t) => {
  const page = await show(t, "", { prepare: watchInstances, deviceScaleFactor: 1 });
  const cycle = (times) =>
    page.evaluate(
      async ([times, source]) => {
        window.gone ??= [];
        for (let n = 0; n < times; n++) {
          const host = Object.assign(document.createElement("list-lens"), { source });
          document.body.append(host);
          // Some go at once, some while they lay out, and the others when they are done.
          if (n % 3 === 1)
            while (!host.shadowRoot.querySelector("canvas"))
              await new Promise(requestAnimationFrame);
          if (n % 3 === 2)
            await new Promise((done) => host.addEventListener("listlens-render", done));
          host.remove();
          window.gone.push(new WeakRef(host));
        }
        return window.instances[0].exports.memory.buffer.byteLength;
      },
      [times, `${NESTED}\n\n`.repeat(30)],
    );
  const warm = await cycle(6);
  assert.equal(await cycle(30), warm);
  await eventually(async () => {
    await page.requestGC();
    assert.equal(await page.evaluate(() => window.gone.filter((it) => it.deref()).length), 0);
  });
});

test("a bad file, setting, attribute or source shows a message and spares the others", async (t) => {
  const body = `
    <list-lens id="file" src="absent.tex"><p slot="fallback">A picture</p></list-lens>
    <list-lens id="setting" set="topsep=wide">A</list-lens>
    <list-lens id="endless" controls="none">\\def\\a{\\a\\a}\\a</list-lens>
    <list-lens id="attribute" controls="topsep topsepp" level="9">${NESTED}</list-lens>`;
  const page = await show(t, body, { viewport: { width: 760, height: 1400 } });
  await saysSoon(page.locator("#file").getByRole("alert"), /Could not load the source.*404/);
  assert(await page.getByText("A picture").isVisible());
  await saysSoon(page.locator("#setting").getByRole("alert"), /"wide" is not a length/);
  await saysSoon(page.locator("#endless .ll-notes"), /Error/);
  await saysSoon(page.locator("#attribute .frame"), /"topsepp" in controls[^]*"9" is not a level/);
  await assertPaints(page.locator("#attribute"), "nested");
  assert.deepEqual((await heard(page, "error", 2)).map(({ id }) => id).sort(), ["file", "setting"]);

  await page.locator("#setting").evaluate((node) => node.setAttribute("set", "topsep=3pt"));
  await slider(page.locator("#setting"), "topsep").waitFor();
  assert.equal(await page.locator("#setting .message").innerText(), "");
});

for (const [what, pattern] of [
  ["the typesetter", "**/*.wasm"],
  ["the font", "**/*.pack"],
]) {
  test(`when ${what} fails to load, the fallback stays and it can be tried again`, async (t) => {
    const body = `<list-lens>${NESTED}<p slot="fallback">A picture</p></list-lens>`;
    const page = await show(t, body, { prepare: (it) => it.route(pattern, (it) => it.abort()) });
    await saysSoon(page.getByRole("alert"), new RegExp(`Could not load ${what}`));
    assert(await page.getByText("A picture").isVisible());
    await page.unrouteAll();
    await page.getByRole("button", { name: "Try again" }).click();
    await assertPaints(page, "nested");
    await page.getByText("A picture").waitFor({ state: "hidden" });
  });
}
