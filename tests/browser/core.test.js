// The wasm core by itself, in Chromium: against the native build, and against its own limits.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { Random } from "../../tools/judge/generator/random.js";
import { executable, root } from "../../tools/tasks/shell.js";
import { serve, useSite } from "./harness.js";
import { DOCUMENTS, recorded } from "./recorded.js";

const open = useSite(() => serve(root));

const COMMAND = resolve(
  root,
  process.env.CARGO_TARGET_DIR ?? "target",
  "debug",
  executable("listlens"),
);

/** Returns a function that lays a source out in the page. A trap rejects. */
async function openCore(t) {
  const page = await open(t, { path: "www/generated/listlens.js" });
  await page.evaluate(async () => {
    const bytes = async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer());
    const core = await import(location.href);
    await core.default({ module_or_path: await bytes("listlens_bg.wasm") });
    window.layOut = async (source, settings) => {
      for (;;) {
        const layout = new core.Layout(source, settings.join("\n"), "", "");
        const { notes, sheets } = layout.summary();
        const marks = sheets.length < 50 ? layout.marks() : undefined;
        if (sheets.length > 0) layout.page(0);
        layout.advice();
        layout.sliders(0);
        layout.free();
        const missing = core.takeMissing();
        if (missing.length === 0) return { marks, notes };
        for (const name of missing) core.installPack(await bytes(`../../crate/data/${name}.pack`));
      }
    };
  });
  return (source, settings = []) =>
    page.evaluate((input) => window.layOut(...input), [source, settings]);
}

function nativeMarks(input, settings) {
  const args = [
    "glyphs",
    "--latex=builtin",
    "-",
    ...settings.flatMap((setting) => ["--set", setting]),
  ];
  const { status, stdout, stderr, error } = spawnSync(COMMAND, args, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  assert(status === 0 || status === 1, stderr || error);
  return stdout;
}

/** As it might stand while it is being typed: cut short, and with a few tokens missing. */
function halfFinished(source, random) {
  const tokens = source.match(/\\[a-zA-Z@]+|[^]/gu);
  const prefix = tokens.slice(0, random.int(tokens.length >> 1, tokens.length));
  return prefix.filter(() => !random.chance(0.01)).join("");
}

test("wasm and the native build set the same marks, on whole and half-finished documents", async (t) => {
  const layOut = await openCore(t);
  for (const group of readdirSync(DOCUMENTS).filter((group) => group !== "bench")) {
    const random = new Random(group);
    const names = readdirSync(join(DOCUMENTS, group)).filter((name) => name.endsWith(".tex"));
    for (const name of random.some(names.sort(), 3, 3)) {
      const { source, settings } = recorded(join(group, name));
      const { marks } = await layOut(source, settings);
      assert(marks !== "" && marks === nativeMarks(source, settings), name);
      const broken = halfFinished(source, random);
      assert((await layOut(broken, settings)).marks === nativeMarks(broken, settings), broken);
    }
  }
});

const RUNAWAYS = {
  "a macro that doubles its argument": String.raw`\def\a#1{\a{#1#1}}\a x`,
  "a macro that nests without end": String.raw`\def\a{\mbox{\a}}\a`,
  "300,000 open braces": "{".repeat(300_000),
  "50,000 nested boxes": "\\mbox{".repeat(50_000) + "}".repeat(50_000),
  "50,000 nested \\hbox": "\\hbox{".repeat(50_000),
  "50,000 nested fractions": `$${"\\frac{1}{".repeat(50_000)}${"}".repeat(50_000)}$`,
  "50,000 nested superscripts": `$${"x^{".repeat(50_000)}${"}".repeat(50_000)}$`,
  "50,000 nested \\number": `${"\\number".repeat(50_000)}1`,
  "a length that overflows": String.raw`\setlength{\topsep}{16000pt}\multiply\topsep 9`,
};

test("runaway input gets an error on its line, and does not exhaust wasm's stack", async (t) => {
  const layOut = await openCore(t);
  for (const [name, source] of Object.entries(RUNAWAYS)) {
    await t.test(name, async () => {
      const { marks, notes } = await layOut(`Before.\n\n${source}`);
      assert.equal(notes.find((note) => note.level === "error")?.place.line, 3);
      assert.notEqual(marks, "");
    });
  }
});
