// For each reported situation: the cause that its asker needed is named, and pdfLaTeX finds it cured.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/tasks/shell.js";
import { WITH_JUDGES, applied, explain, listlens, report, wordsOf } from "./judge.js";

const near = (one, other, slack = 0.1) => Math.abs(one - other) < slack;
const below = (at, upper, lower) => at(lower).y - at(upper).y;
const level = (at, one, other) => near(at(one).y, at(other).y, 0.5);

/** The kinds of advice to take, what one of them says, and whether pdfLaTeX's page is as wished. */
const REPORTS = {
  "beamer-item-gaps-all-slides": [
    "set-too-early",
    /\\itemsep has no effect here.*sets it again at \\begin/,
    (at) =>
      near(below(at, "Strong", "Warm"), 25.6) &&
      near(below(at, "Heat", "Score"), 25.6) &&
      near(below(at, "dough", "Strong"), 13.6),
  ],
  "beamer-list-in-minipage-sits-low": [
    "list-starts-low",
    /change of colour.*top edge is aligned/,
    (at) => level(at, "Bring:", "Waterproof"),
  ],
  "beamer-spread-items-over-slide": [
    "room-left",
    /\\itemsep has no infinite plus part/,
    (at) => below(at, "Paint", "Clear") > 35,
  ],
  "beamer-sublist-shrinks-gap-above": [
    "size-changes-gap",
    /size of type changes here before the paragraph on line 7 has ended/,
    (at) =>
      near(below(at, "Rake", "Mend"), below(at, "Mend", "Plant")) &&
      near(below(at, "Tulips", "Lilies"), below(at, "Lilies", "Herbs")),
  ],
  "beamer-unindent-with-enumitem": [
    "labels-missing",
    /no label: enumitem has replaced the class's itemize/,
    (at) => at("▶") && near(at("▶").x, at("Measured").x, 1.5),
  ],
  "color-before-list-in-box": [
    "list-starts-low",
    /starts with the \\color on line 11/,
    (at) => level(at, "Plain", "Blue") && at("Boxed").y - at("Plain").y < 20,
  ],
  "description-texts-in-one-column": [
    "terms-differ",
    /wider than \\labelwidth pushes the text along/,
    (at) => near(at("The").x, at("A").x) && near(at("Bow").x, at("Centreboard").x),
  ],
  "french-list-swallows-parskip": [
    "parskip-cancelled",
    /french3?\.ldf takes it off \\topsep/,
    (at) => below(at, "Les", "sole,") > 30,
  ],
  "item-starts-with-align": [
    "item-starts-with-display",
    /label is left on an empty line/,
    (at) => level(at, "1.", "19") && level(at, "2.", "7"),
  ],
  "item-starts-with-aligned-or-tabular": [
    "label-not-level",
    /baseline, which runs through its middle/,
    (at) => level(at, "1.", "3") && level(at, "2.", "Adults"),
  ],
  "koma-enumerate-flush-with-margin": [
    "numbers-flush-right",
    /numbers are set flush right/,
    (at) => ["1.", "2.", "100."].every((label) => near(at(label).x, at("The").x)),
  ],
  "multicols-last-column-stretched": [
    "gaps-stretch",
    /columns are made equally tall, so the plus parts/,
    (at) => near(below(at, "Mali", "Oman"), 20), // \baselineskip, \itemsep and \parsep, unstretched.
  ],
  "pandoc-table-strut-after-list": [
    "empty-line",
    /A strut makes an empty line below/,
    (at) => below(at, "Paring", "End") < 36,
  ],
  "pandoc-tightlist-too-tight": [
    "macro-sets-lengths",
    /\\tightlist \(line 3\) sets \\itemsep and \\parskip to 0pt/,
    (at) => below(at, "spring.", "Counting") > 19,
  ],
  "parindent-has-no-effect-in-list": [
    "parindent-replaced",
    /replaces \\parindent with its \\listparindent/,
    (at) => near(at("Its").x - at("The").x, 20) && near(at("So").x - at("This").x, 25),
  ],
  "table-newcolumntype-list-cells": [
    "list-starts-low",
    /top edge is aligned, and not its first item/,
    (at) => level(at, "Hard", "Loose"),
  ],
  "table-p-cell-list-starts-low": [
    "list-starts-low",
    /starts with the list's space and not with a line/,
    (at) => level(at, "Kitchen", "Wipe"),
  ],
  "tcolorbox-starts-with-list": [
    "list-starts-low",
    /only at the very top of a minipage/,
    (at) => at("Lock", 1).y - at("Shut", 0).y < 40,
  ],
  "theorem-leftskip-ignored-by-list": [
    "leftskip-replaced",
    /A list sets \\leftskip to zero/,
    (at) => at("1.", 1).x > at("No").x,
  ],
};

/** Shows where a table ends. */
const withEnd = (source) => source.replace("\\end{longtable}", "$&\n\\noindent End");

test("every report is among those that are checked", () => {
  const files = readdirSync(join(root, "tests/texlive/reports")).filter((file) =>
    file.endsWith(".tex"),
  );
  assert.deepEqual(
    files.sort(),
    Object.keys(REPORTS)
      .map((name) => `${name}.tex`)
      .sort(),
  );
});

/** Later versions of their packages lack the fault, and then there must be no advice. */
const MENDED_UPSTREAM = ["tcolorbox-starts-with-list"];

for (const [name, [kind, cause, isAsWished]] of Object.entries(REPORTS)) {
  test(`${name} is explained and cured`, WITH_JUDGES, () => {
    const source = report(name);
    const advice = explain(source).advice.filter((each) => each.kind === kind);
    if (MENDED_UPSTREAM.includes(name) && isAsWished(wordsOf(withEnd(source)))) {
      return assert.deepEqual(advice, []);
    }
    assert(
      advice.some(({ message }) => cause.test(message)),
      JSON.stringify(advice),
    );
    const edits = advice
      .flatMap(({ fix }) => fix.edits)
      .sort((one, other) => one.from - other.from || one.to - other.to);
    assert(!isAsWished(wordsOf(withEnd(source))), "it needed no cure");
    assert(isAsWished(wordsOf(withEnd(applied(source, edits)))), applied(source, edits));
  });
}

test("no term speaks of a negative length or a \\newpage that is not there", WITH_JUDGES, () => {
  assert.doesNotMatch(listlens(report("color-before-list-in-box"), "explain").stdout, /negative/);
  assert.doesNotMatch(
    listlens(report("koma-enumerate-flush-with-margin"), "explain").stdout,
    /newpage/,
  );
});

const EXPORTS = [
  [
    "pandoc-tightlist-too-tight",
    ["itemsep=6pt"],
    (at) => near(below(at, "spring.", "Counting"), 19.6),
  ],
  ["french-list-swallows-parskip", ["topsep=6pt"], (at) => near(below(at, "Les", "sole,"), 36)],
  [
    "description-texts-in-one-column",
    ["labelwidth=70pt", "leftmargin=75pt"],
    (at) => near(at("The").x, at("A").x) && near(at("Towards").x, at("A").x),
  ],
];

for (const [name, settings, isAsWished] of EXPORTS) {
  test(`the export of ${name} does what was asked, and says how`, WITH_JUDGES, () => {
    const { stdout, stderr } = listlens(
      report(name),
      "export",
      ...settings.flatMap((it) => ["--set", it]),
    );
    assert.match(stderr, /as a default has no effect.*written into each list/);
    assert(isAsWished(wordsOf(stdout)), stdout);
  });
}
