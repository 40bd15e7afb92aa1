// This runs against `npm start`; the other files run against the built site.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { test } from "node:test";
import { root } from "../../tools/tasks/shell.js";
import { saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { movedAs, recorded } from "./recorded.js";
import { FINE_PIXELS, WITH_TEXLIVE, assertSlideWorks } from "./slide.js";

function npmStart() {
  const options = {
    cwd: root,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, NO_COLOR: "1" },
  };
  const server = spawn("npm", ["start", "--", "--host=127.0.0.1"], options);
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error("npm start ended")));
    server.stdout.on("data", (text) => {
      const [url] = String(text).match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
      if (url) resolve({ url, close: () => process.kill(-server.pid) });
    });
  });
}

const open = useSite(npmStart);

test("each main slider moves the pixels of a typed list as far as pdfLaTeX does", async (t) => {
  const nested = recorded("sliders/nested.tex");
  const page = await open(t);
  await user.typeSource(page, nested.source.trim());
  await user.hideOverlays(page);
  const untouched = await user.paintedLines(page);
  const [first, ...others] = nested.lines.slice(0, -1); // The last is the page number.
  user.assertNear(
    untouched.slice(1).map(([, y]) => y),
    others.map(({ y }) => y - first.y),
  );
  for (const name of user.MAIN_SLIDERS) {
    const moved = recorded(`sliders/nested-${name}.tex`);
    const dragTo = await user.grabSlider(page, name);
    await dragTo(moved.value);
    await page.mouse.up();
    assert.notDeepEqual(moved.lines, nested.lines);
    user.assertNear(await user.paintedLines(page), movedAs(nested, moved, untouched));
    await user.press(page, `Reset ${name}`);
    await settled(page);
    user.assertNear(await user.paintedLines(page), untouched);
  }
  await saysSoon(user.badge(page), /^Exact/);
});

test("a pasted slide is exact, and has its bands and four sliders", WITH_TEXLIVE, async (t) => {
  await assertSlideWorks(await open(t, FINE_PIXELS));
});
