// wasm has a smaller stack than a native thread, and 32-bit sizes. Neither may show before a limit does.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as core from "../../www/generated/listlens.js";

const read = (path) => readFileSync(new URL(path, import.meta.url));
const module = read("../../www/generated/listlens_bg.wasm");
core.initSync({ module });

/** Puts the input on line 3, after a line of text that also loads its package. */
function documentOf(input) {
  const [, loading = "", rest] = input.match(/^(\\usepackage.*?\})?(.*)/);
  const body = rest.replace(/<<(\d+) (.*?)>>/g, (_, count, text) => text.repeat(count));
  return `${loading}Before.\n\n${body}\n`;
}

function layOut(source) {
  const layout = new core.Layout(source, "", "", "");
  const missing = core.takeMissing();
  if (missing.length === 0) return layout;
  layout.free();
  for (const name of missing) core.installPack(read(`../../crate/data/${name}.pack`));
  return layOut(source);
}

function check(input, inspect) {
  core.__wbg_reset_state(); // Memory never shrinks, so each input gets a new instance.
  const layout = layOut(documentOf(input));
  const errors = layout.summary().notes.filter((note) => note.level === "error");
  inspect(errors, layout.page(0).text);
  layout.free();
  assert.ok(core.initSync({ module }).memory.buffer.byteLength < 2 ** 30, input);
}

for (const section of String(read("cases.txt")).split("\n[").slice(1)) {
  const [heading, ...inputs] = section.trim().split("\n");
  const words = heading.slice(0, -1);
  test(`in wasm, one error says "${words}"`, () => {
    for (const input of inputs) {
      check(input, (errors, text) => {
        const found = errors.map((error) => [error.message.includes(words), error.place.line]);
        assert.deepEqual(found, [[true, 3]], input);
        assert.match(text, /^Before\./, input);
      });
    }
  });
}

test("in wasm, the deepest boxes allowed are drawn", () => {
  const boxes = String.raw`\setbox0\hbox{x}<<290 \setbox0\hbox{\box0}>>`;
  check(boxes + String.raw`$<<240 \overline{>>\box0<<240 }>>$`, (errors, text) => {
    assert.deepEqual([errors, text], [[], "Before.\nx"]);
  });
});
