// Long documents, missing files and crashes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { recorded } from "./recorded.js";

const open = useSite();

const pageText = (page, number) =>
  page.getByRole("group", { name: `Page ${number}`, exact: true }).locator("p");

test("only the pages near the window are fetched from the core, which runs in a worker", async (t) => {
  const pages = Array.from({ length: 100 }, (_, index) => `Leaf ${index + 1}`);
  const prepare = (page) =>
    page.addInitScript(() => {
      window.asked = new Set();
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message) {
        for (const { args } of [message].flat())
          if (args?.[1] === "page") window.asked.add(args[2][0]);
        post.call(this, message);
      };
    });
  const page = await user.openWith(open, t, pages.join("\\newpage\n"), { prepare });
  await saysSoon(page.locator(".counter"), /page 1 of 100/);
  await page
    .locator(".ll-picture")
    .evaluate((picture) => (picture.scrollTop = picture.scrollHeight));
  await eventually(async () => assert.equal(await pageText(page, 100).textContent(), "Leaf 100"));
  const asked = await page.evaluate(() => [...window.asked]);
  assert(asked.includes(99) && asked.every((index) => index < 3 || index > 96), String(asked));
  const heights = await page
    .locator(".ll-stage canvas")
    .evaluate((canvas) => [canvas.clientHeight, innerHeight]);
  assert(heights[0] <= heights[1]);

  await page.locator(".ll-picture").evaluate((picture) => (picture.scrollTop /= 2));
  await pageText(page, 50).waitFor({ state: "attached" });
  const scale = await user.scaleOf(page);
  await user.press(page, "Zoom in");
  await eventually(async () => assert((await user.scaleOf(page)) > scale));
  await saysSoon(page.locator(".counter"), /page 5[01] of 100/);
});

test("lines copied from bitmaps look like lines that are filled afresh", async (t) => {
  // Only the built-in's pages are painted line by line.
  const prepare = (page) => page.route("**/packs/*", (route) => route.fulfill({ status: 404 }));
  const page = await user.openWith(open, t, recorded("bench/one-page.tex").source, { prepare });
  await saysSoon(user.badge(page), /^Exact/);
  const { copies, share } = await page.locator(".ll-stage canvas").evaluate(async (canvas) => {
    const context = canvas.getContext("2d");
    const drawImage = context.drawImage.bind(context);
    const paintAfter = (target, event) => {
      let copies = 0;
      context.drawImage = (...args) => (copies++, drawImage(...args));
      target.dispatchEvent(new Event(event));
      return { copies, pixels: context.getImageData(0, 0, canvas.width, canvas.height).data };
    };
    const filled = paintAfter(canvas, "contextrestored");
    // A picture is painted again when it has moved, and makes a few bitmaps each time.
    const scroller = canvas.closest(".ll-picture");
    const { scrollTop } = scroller;
    let copied;
    for (const offset of [1, 0, 1, 0, 1, 0]) {
      await new Promise(requestAnimationFrame);
      scroller.scrollTop = scrollTop + offset;
      copied = paintAfter(scroller, "scroll");
    }
    const count = (test) => filled.pixels.filter(test).length;
    const differing = count((each, at) => Math.abs(each - copied.pixels[at]) > 3);
    return {
      copies: [filled.copies, copied.copies > 20],
      share: differing / count((each) => each < 128),
    };
  });
  assert.deepEqual(copies, [0, true]);
  // The rasteriser rounds a few edges by where they lie. One line off by a pixel is far more.
  assert(share < 0.005, `${share} of the ink differs`);
});

test("the whole paper shows the page number, which the cropped text does not", async (t) => {
  const page = await user.openWith(open, t, "HIT", { viewport: { width: 1440, height: 1300 } });
  assert.equal((await user.paintedLines(page)).length, 1);
  await page.getByRole("radio", { name: "Paper" }).check();
  // pdfLaTeX puts the number's baseline 570pt below the first line's.
  await eventually(async () => assert(Math.abs((await user.paintedLines(page))[1][1] - 570) < 1));
});

test("a font is fetched when it is first used, and again after a failure", async (t) => {
  const page = await user.openWith(open, t, "HIT");
  await page.route("**/*.pack", (route) => route.abort());
  await user.typeSource(page, "\\textsf{HIT}");
  await saysSoon(user.badge(page), /Could not load the font/);
  await page.unroute("**/*.pack");
  await page.keyboard.type(" again");
  await settled(page);
  await saysSoon(user.badge(page), /^Exact/);
  assert.equal(await pageText(page, 1).textContent(), "HIT again");
});

test("without its wasm the page says so, and still edits and keeps the text", async (t) => {
  const page = await open(t, {
    prepare: (page) => page.route("**/*.wasm", (route) => route.abort()),
  });
  await saysSoon(user.badge(page), /Could not load the typesetter/);
  await user.typeSource(page, "Mine");
  await user.press(page, "Export");
  assert.equal(String(await user.downloaded(page, "LaTeX document")), "Mine");
});

test("after a trap the core restarts, and the text is kept", async (t) => {
  const page = await user.openWith(open, t, "\\textit{HIT}");
  // The core calls the clock as it lays out, so this throws through the wasm's own frames.
  await page.workers()[0].evaluate(() => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await user.editor(page).press("End");
  await page.keyboard.type("!");
  await saysSoon(user.badge(page), /restarted/);
  await page.keyboard.type("?");
  await settled(page);
  await saysSoon(user.badge(page), /^Exact/);
  assert.equal(await pageText(page, 1).textContent(), "HIT!?");
});

test("a macro that never ends gets an error, and the page goes on working", async (t) => {
  const page = await user.openWith(open, t, "HIT \\def\\a{\\a}\\a");
  await saysSoon(user.badge(page), /error on line 1/);
  await user.typeSource(page, "Fine");
  await saysSoon(user.badge(page), /^Exact/);
});
