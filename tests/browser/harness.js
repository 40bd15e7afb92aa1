// Serves the built site from a sub-path, and drives Chromium on it.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { extname, join, normalize } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";
import { findChromium } from "../../tools/tasks/setup.js";
import { root } from "../../tools/tasks/shell.js";

const SUB_PATH = "/some/folder/";

/** Only a failing test waits this long. */
const PATIENCE_MS = Number(process.env.LISTLENS_PATIENCE ?? 60) * 1000;

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };

export function launchChromium() {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    // An emulated GPU and an address bar for each window would nearly double the time of a test.
    "--disable-gpu",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI," +
      // These replace Playwright's list, of which the following matter here.
      "PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,AimEnabled",
  ];
  return chromium.launch({ executablePath: findChromium(), args });
}

/** Wasm goes out as application/octet-stream, as it does from many real hosts. */
export async function serve(folder = join(root, "site"), headers = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    requests.push(path);
    try {
      assert(path.startsWith(SUB_PATH));
      const body = await readFile(join(folder, normalize(path).slice(SUB_PATH.length)));
      const type = TYPES[extname(path)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * Call once in a test file. `open(t, options)` gives a page in a fresh profile, which is closed
 * after the test; an uncaught exception in it fails the test.
 */
export function useSite(start = serve) {
  let browser, site;
  before(async () => ([browser, site] = await Promise.all([launchChromium(), start()])));
  after(() => Promise.all([browser?.close(), site?.close()]));

  return async function open(t, { path = "", prepare, ...options } = {}) {
    // Playwright cannot route what a service worker fetches.
    const usual = { ...DESKTOP, deviceScaleFactor: 2, serviceWorkers: "block" };
    const context = await browser.newContext({ ...usual, ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    const errors = [];
    t.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    const page = await context.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    await prepare?.(page);
    await page.goto(new URL(path, site.url).href);
    return page;
  };
}

/** Waits until every picture shows the present source and settings. */
export async function settled(page) {
  await page.locator('.ll-picture[aria-busy="false"]').first().waitFor();
  await page.locator('.ll-picture:not([aria-busy="false"])').first().waitFor({ state: "detached" });
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

/** Repeats an assertion until it holds, for what follows a change after a round trip. */
export async function eventually(check, milliseconds = PATIENCE_MS) {
  for (const end = Date.now() + milliseconds; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  }
}

export function saysSoon(locator, pattern) {
  return eventually(async () => assert.match(await locator.innerText(), pattern));
}

export async function assertAccessible(page) {
  const axe = await readFile(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
  await page.evaluate(axe);
  const { violations } = await page.evaluate(() => window.axe.run());
  const brief = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  assert.deepEqual(brief, []);
}
