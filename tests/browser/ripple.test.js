// Under real LaTeX a burst of typing leaves out the pages in view that it does not reach.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, saysSoon, useSite } from "./harness.js";
import * as user from "./playground.js";
import { REALLY_EXACT, WITH_TEXLIVE } from "./slide.js";

/** A page holds four lines. */
const SOURCE = String.raw`\documentclass{article}
\makeatletter\makeatother
\setlength{\textheight}{46pt}\setlength{\textwidth}{200pt}
\begin{document}
Ferry

Second

Third

Fourth

Fifth
\end{document}`;

const open = useSite();

/** Runs in the page. It withholds the pause after which whole layouts follow, and notes how far each preview goes. */
function watchPreviews() {
  const post = Worker.prototype.postMessage;
  const setTimer = setTimeout;
  window.reaches = [];
  window.setTimeout = (job, delay, ...rest) => setTimer(job, delay > 100 ? 1e6 : delay, ...rest);
  // So that no pause ends the burst.
  const now = Date.now();
  Date.now = () => now;
  Worker.prototype.postMessage = function (request) {
    if (request.call === "preview") window.reaches.push(request.args.at(-1)[1]);
    post.call(this, request);
  };
}

test("the next page is set again as soon as typing reaches it", WITH_TEXLIVE, async (t) => {
  const page = await user.openWith(open, t, SOURCE);
  await saysSoon(user.badge(page), REALLY_EXACT);
  await page.locator(".cm-line", { hasText: "Ferry" }).click();
  await page.keyboard.press("End");
  await page.evaluate(watchPreviews);
  const textOf = (number) =>
    page.getByRole("group", { name: `Page ${number}`, exact: true }).locator("p");
  for (const [index, key] of [..."men"].entries()) {
    await page.keyboard.type(key);
    await saysSoon(textOf(1), RegExp(`^Ferry${"men".slice(0, index + 1)}\\s`));
  }
  assert.deepEqual(await page.evaluate(() => window.reaches), [2, 1, 1]);
  assert.equal(await textOf(2).textContent(), "Fifth");

  await page.keyboard.type(" wait for the tide to turn before they sail");
  await eventually(async () => assert.equal(await textOf(2).textContent(), "Fourth\nFifth"));
  await saysSoon(user.badge(page), /^Setting the other pages/);
});
