// Under real LaTeX a keystroke paints only the lines that it changes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { REALLY_EXACT, WITH_TEXLIVE } from "./slide.js";

const PROSE = "The ferry leaves when the tide allows it, and not before. ".repeat(5);
const SOURCE = String.raw`\documentclass{article}
\makeatletter\makeatother
\begin{document}
${PROSE}
\begin{itemize}
\item Tickets
\item Bicycles, at $\left(\frac{1}{2}\right)$ of the fare
\end{itemize}
${PROSE}
\end{document}`;

/** Of 255. A line that is kept as a bitmap may differ a little at its letters' edges. */
const MOST_DIFFERENCE = 64;

const open = useSite();

/** Runs in the page. A restored context has everything painted again. */
async function pixelsUnlikeAFreshPainting(canvas, most) {
  const read = () => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  const before = read();
  canvas.getContext("2d").reset();
  canvas.dispatchEvent(new Event("contextrestored"));
  await new Promise(requestAnimationFrame);
  return read().filter((value, at) => Math.abs(value - before[at]) > most).length;
}

test("typing leaves the picture that painting afresh gives", WITH_TEXLIVE, async (t) => {
  const page = await user.openWith(open, t, SOURCE);
  await saysSoon(user.badge(page), REALLY_EXACT);
  await page.locator(".cm-line", { hasText: "Tickets" }).click();
  await page.keyboard.press("End");
  const canvas = page.locator(".ll-stage canvas").last();
  let picture = await canvas.evaluate((it) => it.toDataURL());
  // Within the line, back again, and on to a second line, which moves all below it.
  for (const keys of [["g"], ["Q"], ["Backspace"], [..." and passes".repeat(7)], ["y"]]) {
    for (const key of keys) await page.keyboard.press(key);
    await settled(page);
    await saysSoon(user.badge(page), REALLY_EXACT);
    await settled(page);
    assert.notEqual(await canvas.evaluate((it) => it.toDataURL()), picture);
    assert.equal(await canvas.evaluate(pixelsUnlikeAFreshPainting, MOST_DIFFERENCE), 0);
    picture = await canvas.evaluate((it) => it.toDataURL());
  }
  const typed = `Ticketsg${" and passes".repeat(7)}y`;
  assert.equal(await user.sourceOf(page), SOURCE.replace("Tickets", typed));
});
