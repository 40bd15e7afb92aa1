// Pages that embed the built package, and what the tests read off them.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { recordingPath } from "../../tools/judge/recording.js";
import { root } from "../../tools/tasks/shell.js";
import { eventually, serve, useSite } from "../browser/harness.js";
import { assertNear } from "../browser/playground.js";

const documentPath = (name) => join(root, "tests", "documents", `${name}.tex`);

export const sourceOf = (name) => fs.readFileSync(documentPath(name), "utf8");
export const recordingFor = (name) => fs.readFileSync(recordingPath(documentPath(name)), "utf8");

/** No letter has a descender, so the foot of each line of ink is its baseline. */
export const NESTED = sourceOf("embedding/nested").trim();

export const STRICT_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'";

export const escapeHtml = (text) => text.replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);

export function htmlPage(body, script = "dist/listlens.js") {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>
    <meta name="viewport" content="width=device-width"><link rel="icon" href="dist/icon.svg">
    <script type="module" src="${script}"></script><main><h1>Notes</h1>${body}</main></html>`;
}

/** Records the element's events in `window.heard`, and what the page's policy refused. */
function listen() {
  window.heard = [];
  for (const type of ["listlens-render", "listlens-change", "listlens-error"]) {
    addEventListener(type, ({ target, detail }) =>
      window.heard.push({ type, id: target.id, ...detail }),
    );
  }
  addEventListener("securitypolicyviolation", ({ violatedDirective }) =>
    reportError(new Error(`The policy refused something: ${violatedDirective}`)),
  );
}

/** Call once in a test file. `show(t, body, options)` opens a page that has dist/ beside it. */
export function usePages(usualPolicy) {
  const headers = {};
  const folder = fs.mkdtempSync(join(tmpdir(), "listlens-pages-"));
  fs.symlinkSync(join(root, "dist"), join(folder, "dist"));
  fs.symlinkSync(join(root, "site", "packs"), join(folder, "packs"));
  after(() => fs.rmSync(folder, { recursive: true }));
  const open = useSite(() => serve(folder, headers));

  return function show(
    t,
    body,
    { script, policy = usualPolicy, files = {}, prepare, ...options } = {},
  ) {
    headers["content-security-policy"] = policy ?? "";
    for (const [name, data] of Object.entries({ "index.html": htmlPage(body, script), ...files })) {
      fs.writeFileSync(join(folder, name), data);
    }
    return open(t, {
      viewport: { width: 760, height: 900 },
      ...options,
      async prepare(page) {
        await page.addInitScript(listen);
        await prepare?.(page);
      },
    });
  };
}

/** Waits until the page has had this many events of a kind, and returns them. */
export async function heard(page, kind, count = 1) {
  const ofKind = (kind) => window.heard.filter(({ type }) => type === `listlens-${kind}`);
  return eventually(async () => {
    const events = await page.evaluate(ofKind, kind);
    assert(events.length >= count, `${events.length} of ${count} ${kind} events came`);
    return events;
  });
}

/**
 * Runs in the page: the foot of each line of text, in points from the first's.
 * Names of bands are paler than text.
 */
function paintedBaselines(canvas) {
  const { width, height } = canvas;
  const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
  const isInk = (at) => data[at + 3] > 200 && Math.max(data[at], data[at + 1], data[at + 2]) < 50;
  const hasInk = Array.from({ length: height }, (_, y) => {
    for (let x = 0; x < width; x++) if (isInk(4 * (y * width + x))) return true;
    return false;
  });
  const feet = hasInk.flatMap((has, y) => (has && !hasInk[y + 1] ? y / devicePixelRatio : []));
  return feet.map((y) => (y - feet[0]) / canvas.parentElement.dataset.scale);
}

/** The lines of ink must come to stand where pdfLaTeX's baselines do in a recorded document. */
export function assertCanvasPaints(canvas, name) {
  const lines = recordingFor(`embedding/${name}`).trim().split("\n").slice(1, -1); // No page number.
  const baselines = lines.map((line) => Number(line.split(" ")[1]) / 65536);
  const wanted = baselines.map((y) => y - baselines[0]);
  return eventually(async () => assertNear(await canvas.evaluate(paintedBaselines), wanted));
}

export const assertPaints = (scope, name) => assertCanvasPaints(scope.locator("canvas"), name);

/** The keyboard's stop on the first gap that a length is part of. */
export const gapWith = (scope, length) =>
  scope.getByRole("button", { name: new RegExp(`^Gap.* ${length} `) }).first();
