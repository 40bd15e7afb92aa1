// What a person does in the playground, and what they see there.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { deflateSync } from "node:zlib";
import { settled } from "./harness.js";

/** No letter has a descender, so the foot of each line of ink is its baseline. */
export const NESTED = String.raw`HIT

\begin{itemize}
\item HIT
\item HIT
\begin{itemize}
\item HIT
\item HIT
\end{itemize}
\end{itemize}

HIT`;

export const MAIN_SLIDERS = ["topsep", "partopsep", "itemsep", "leftmargin"];

export const editor = (page) => page.getByRole("textbox", { name: "LaTeX source" });
export const slider = (page, name) => page.locator(`input[type="range"][name="${name}"]`);
export const field = (page, name) => page.locator(`input[name="${name}-value"]`);
export const ledger = (page) => page.locator(".ll-ledger");
export const badge = (page) => page.locator(".ll-badge");
export const gap = (page, index) => page.getByRole("button", { name: /^Gap/ }).nth(index);
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Written without the page's own code, so that it also pins the format of links. */
export function linkTo(source, set = {}) {
  return `#v1.${deflateSync(JSON.stringify({ version: 1, source, set })).toString("base64url")}`;
}

/** Opens the playground with a source as its draft. */
export async function openWith(open, t, source, { set = {}, prepare, ...options } = {}) {
  const draft = JSON.stringify({ version: 1, source, set });
  const page = await open(t, {
    ...options,
    async prepare(page) {
      await page.addInitScript((draft) => (localStorage["listlens.draft"] ??= draft), draft);
      await prepare?.(page);
    },
  });
  await page.locator(".cm-content").waitFor({ state: "attached" });
  await settled(page);
  return page;
}

export async function typeSource(page, source) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(source);
  await settled(page);
}

/** `text` is a function, run in the page, so that a huge text need not be sent there. */
export async function paste(page, text, argument) {
  const pasted = await page.evaluateHandle(text, argument);
  await editor(page).evaluate((editor, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    editor.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, pasted);
}

/** In one go, since the editor may replace a line between its being found and its being read. */
export function sourceOf(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n"),
  );
}

export async function typeLength(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

/** Returns a function that drags the slider's thumb to a value, without letting go of it. */
export async function grabSlider(page, name) {
  const range = slider(page, name);
  const { x, y, width, height } = await range.boundingBox();
  const [min, max, now] = await range.evaluate(({ min, max, value }) =>
    [min, max, value].map(Number),
  );
  const thumb = 16;
  const place = (value) => [
    x + thumb / 2 + ((value - min) / (max - min)) * (width - thumb),
    y + height / 2,
  ];
  await page.mouse.move(...place(now));
  await page.mouse.down();
  return async (value) => {
    await page.mouse.move(...place(value), { steps: 3 });
    assert.equal(Number(await range.inputValue()), value);
    await settled(page);
  };
}

/** Leaves only ink on the canvas. */
export async function hideOverlays(page) {
  await page.locator(".ll-picture").press("Escape");
  await page.getByText("Overlays", { exact: true }).click();
  for (const name of ["Gaps", "Margins", "Boxes"])
    await page.getByRole("checkbox", { name }).uncheck();
  await page.keyboard.press("Escape");
  await settled(page);
}

export async function scaleOf(page) {
  return Number(await page.locator(".ll-stage").last().getAttribute("data-scale"));
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Reads the canvas: the right end and the foot of each line of black ink, in points from the first's. */
export async function paintedLines(page) {
  const lines = await page
    .locator(".ll-stage canvas")
    .last()
    .evaluate((canvas) => {
      const { width, height } = canvas;
      const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
      const isInk = (at) =>
        data[at + 3] > 200 && Math.max(data[at], data[at + 1], data[at + 2]) < 110;
      const lines = [];
      let line;
      for (let y = 0; y < height; y++) {
        let x = width - 1;
        while (x >= 0 && !isInk(4 * (y * width + x))) x--;
        if (x < 0) line = undefined;
        else if (line) Object.assign(line, { x: Math.max(line.x, x), y });
        else lines.push((line = { x, y }));
      }
      return lines.map(({ x, y }) => [x / devicePixelRatio, y / devicePixelRatio]);
    });
  const scale = await scaleOf(page);
  return lines.map((line) => line.map((pixels, axis) => (pixels - lines[0][axis]) / scale));
}

/** To 0.3pt, which is under two device pixels. */
export function assertNear(actual, expected) {
  const [found, wanted] = [[actual].flat(2), [expected].flat(2)];
  const isNear =
    found.length === wanted.length && found.every((each, at) => Math.abs(each - wanted[at]) < 0.3);
  assert(isNear, `${found.map((each) => each.toFixed(2)).join(" ")} is not ${wanted.join(" ")}`);
}

export async function downloaded(page, label) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, label)]);
  return readFile(await download.path());
}
