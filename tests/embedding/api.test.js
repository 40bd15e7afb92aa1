// The package in Node.js, imported by its own name.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { layout, toSVG } from "listlens";
import ts from "typescript";
import { recordingOf } from "../../tools/judge/recording.js";
import { NESTED, recordingFor, sourceOf } from "./pages.js";

const POINT = 65536;

function recordingOfLayout({ pages }) {
  const marks = pages.flatMap(({ glyphs, rules }, index) => [
    ...glyphs.map(({ x, y, font, size, code }) => ["glyph", index + 1, x, y, font, size, code]),
    ...rules.map(({ x, y, width, height }) => ["rule", index + 1, x, y, width, height]),
  ]);
  return recordingOf(marks.map((fields) => fields.join("\t")));
}

test("the package exports only what is documented, and the element is harmless on a server", async () => {
  const names = async (entry) => Object.keys(await import(`listlens${entry}`));
  assert.deepEqual(await Promise.all(["", "/element", "/markdown-it", "/remark"].map(names)), [
    ["layout", "toSVG"],
    [],
    ["default"],
    ["default"],
  ]);
  assert.equal(globalThis.HTMLElement, undefined);
});

test("layout gives pdfLaTeX's marks, also for calls that overlap and need other fonts", async () => {
  const names = ["embedding/nested", "embedding/two-pages", "lists/lists-01", "lists/lists-02"];
  const layouts = await Promise.all(names.map((name) => layout(sourceOf(name))));
  assert.deepEqual(layouts.map(recordingOfLayout), names.map(recordingFor));
  assert(layouts.every(({ exact }) => exact));
  for (const { gaps, glyphs } of layouts.flatMap(({ pages }) => pages)) {
    for (const { from, to, terms } of gaps) {
      assert.equal(
        terms.reduce((sum, { amount }) => sum + amount, 0),
        to - from,
      );
      assert(glyphs.some(({ y }) => y === to));
    }
  }
});

test("options set lengths, the class and the size", async () => {
  const set = { topsep: "1.5pt", "2:itemsep": "1em" };
  const result = await layout(NESTED, { set, documentClass: "report", fontSize: "12pt" });
  assert.equal(recordingOfLayout(result), recordingFor("embedding/nested-report"));
  assert.match(
    (await layout("\\chapter{A}", { documentClass: "book" })).pages[0].text,
    /Chapter 1/,
  );
});

test("a gap names its terms, those that do not count, and the line that set one", async () => {
  const source = "\\setlength\\parskip{3pt}A\n\\begin{itemize}\\item B\\end{itemize}";
  const [{ title, terms }] = (await layout(source)).pages[0].gaps;
  const term = (wanted) => {
    const { name, reason, ...rest } = terms.find(({ name }) => name === wanted);
    assert(name && reason);
    return rest;
  };
  assert.match(title, /itemize on line 2/);
  assert.deepEqual(term("topsep"), {
    status: "counted",
    amount: 8 * POINT,
    value: 8 * POINT,
    level: 1,
  });
  assert.deepEqual(term("partopsep"), { status: "skipped", amount: 0, value: 2 * POINT, level: 1 });
  assert.deepEqual(term("parskip"), {
    status: "counted",
    amount: 3 * POINT,
    value: 3 * POINT,
    line: 1,
  });
});

test("an error in the source is a note, and a wrong call is rejected", async () => {
  const { exact, notes, pages } = await layout("\ufeffOne\r\n\\nosuch Two");
  assert.deepEqual([exact, notes.length, pages.length], [false, 1, 1]);
  assert.deepEqual(Object.keys(notes[0]), ["level", "line", "column", "message", "hint"]);
  assert.deepEqual([notes[0].level, notes[0].line, notes[0].column], ["error", 2, 1]);
  assert.deepEqual((await layout("")).pages, []);

  await assert.rejects(layout(Buffer.from("A")), TypeError);
  await assert.rejects(layout("A", { fontSize: 12 }), TypeError);
  await assert.rejects(layout("A", { set: ["topsep=3pt"] }), TypeError);
  await assert.rejects(layout("A", { set: { topsep: "wide" } }), /"wide" is not a length/);
  await assert.rejects(toSVG("A", { set: { nosuch: "1pt" } }), /"nosuch" is not one of/);
  for (const page of [0, 2, 1.5]) await assert.rejects(toSVG("A", { page }), RangeError);
});

test("toSVG gives a self-contained picture with a text alternative", async () => {
  const source = sourceOf("embedding/two-pages");
  const [all, second] = [await toSVG(source), await toSVG(source, { page: 2 })];
  assert.match(all, /role="img".*<desc>.*First.*Second.*<\/desc>/);
  assert.match(second, /<desc>(?!.*First).*Second/);
  const used = [...all.matchAll(/href="([^"]*)"/g)].map(([, address]) => address);
  assert(used.length > 10);
  for (const address of used) assert.match(all, new RegExp(`id="${address.slice(1)}"[^>]* d="M`));
  assert.doesNotMatch(await toSVG(NESTED), /topsep/);
  assert.match(
    await toSVG(NESTED, { annotate: true, set: { topsep: "3pt" } }),
    /topsep(<[^>]*>)* 3pt/,
  );
});

test("the generated types accept right use and refuse wrong use", () => {
  const program = ts.createProgram([join(import.meta.dirname, "usage.ts")], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipDefaultLibCheck: true,
  });
  const problems = ts.getPreEmitDiagnostics(program);
  assert.deepEqual(
    problems.map((each) => ts.flattenDiagnosticMessageText(each.messageText, "\n")),
    [],
  );
});
