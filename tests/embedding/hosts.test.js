// Strict hosts. Every page here has a strict policy and a sub-path, and its wasm the wrong type.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { root } from "../../tools/tasks/shell.js";
import { saysSoon, serve } from "../browser/harness.js";
import { linkTo, slider } from "../browser/playground.js";
import { NESTED, STRICT_POLICY, assertPaints, heard, usePages } from "./pages.js";

const MAX_GZIPPED_BYTES = 250_000;

const showStrictly = usePages(STRICT_POLICY);

test("it works under a strict policy, and so does the API in the same script", async (t) => {
  const page = await showStrictly(t, `<list-lens editable>${NESTED}</list-lens>`);
  await slider(page, "itemsep").fill("20");
  await assertPaints(page, "nested-itemsep");
  const [exports, exact, svg] = await page.evaluate(async (source) => {
    const api = await import("./dist/listlens.js");
    return [Object.keys(api), (await api.layout(source)).exact, await api.toSVG(source)];
  }, NESTED);
  assert.deepEqual([exports, exact], [["layout", "toSVG"], true]);
  assert.match(svg, /^<svg /);
});

test("it works from another origin that allows it", async (t) => {
  const files = await serve(join(root, "dist"), { "access-control-allow-origin": "*" });
  t.after(files.close);
  const { origin } = new URL(files.url);
  const page = await showStrictly(t, `<list-lens>${NESTED}</list-lens>`, {
    script: `${files.url}listlens.js`,
    policy: `default-src 'self'; script-src ${origin} 'wasm-unsafe-eval'; connect-src ${origin}`,
  });
  await assertPaints(page, "nested");
});

test("the iframe page takes a file, a source or a share link", async (t) => {
  const query = new URLSearchParams({ source: NESTED, set: "itemsep=20pt", controls: "parsep" });
  const addresses = [
    "?src=../list.tex",
    `?${query}`,
    linkTo(NESTED, { itemsep: "20pt" }),
    "#v1.damaged",
    "",
  ];
  const frames = addresses.map(
    (address) => `<iframe width="700" height="200" src="dist/iframe.html${address}"></iframe>`,
  );
  const page = await showStrictly(t, frames.join(""), {
    files: { "list.tex": NESTED },
    viewport: { width: 760, height: 1200 },
  });
  const frame = (index) => page.locator("iframe").nth(index).contentFrame();
  await slider(frame(0), "itemsep").fill("20");
  for (const index of [0, 1, 2]) await assertPaints(frame(index), "nested-itemsep");
  assert.equal(await frame(1).getByRole("slider").getAttribute("name"), "parsep");
  await saysSoon(frame(3).getByRole("alert"), /damaged/);
  await saysSoon(frame(4).getByRole("alert"), /Give this page a source/);
});

test("all that a list in roman and bold fetches is at most 250 kB gzipped", async (t) => {
  const source = String.raw`Text. \begin{itemize} \item \textbf{Bold} \begin{enumerate} \item One
    \end{enumerate} \end{itemize} \begin{description} \item[Term] Roman. \end{description}`;
  const fetched = [];
  const page = await showStrictly(t, `<list-lens editable playground="/">${source}</list-lens>`, {
    prepare: (page) => page.on("request", (request) => fetched.push(request.url())),
  });
  assert.equal((await heard(page, "render"))[0].exact, true);
  await slider(page, "itemsep").fill("20");
  await heard(page, "render", 2);
  await page.waitForLoadState("networkidle");

  let total = 0;
  for (const url of fetched.filter((url) => url !== page.url() && !url.endsWith("icon.svg"))) {
    const file = url.slice(page.url().length);
    const { length } = gzipSync(readFileSync(join(root, file)));
    t.diagnostic(`${file}: ${length} bytes gzipped`);
    total += length;
  }
  t.diagnostic(`total: ${total} bytes gzipped`);
  assert(
    fetched.some((url) => url.includes("bold")) && fetched.some((url) => url.endsWith(".wasm")),
  );
  assert(total <= MAX_GZIPPED_BYTES, `${total} bytes are more than ${MAX_GZIPPED_BYTES}`);
});
