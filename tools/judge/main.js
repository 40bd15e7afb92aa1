// Judges listlens against pdfLaTeX. docs/testing.md is the manual.
import { diff } from "./commands/diff.js";
import { compare, fuzz } from "./commands/fuzz.js";
import { generate } from "./commands/generate.js";
import { recheck, record } from "./commands/record.js";
import { recordPdf } from "./commands/record-pdf.js";
import { shrink } from "./commands/shrink.js";
import { UsageError, parseOptions } from "./options.js";

const USAGE = `usage: node tools/judge/main.js COMMAND [--jobs N]

  record   [PATH...]                          write pdfLaTeX's marks beside each document
  recheck  [PATH...]                          verify recordings against the installed pdfLaTeX
  record-pdf PATH...                          write the glyphs of its PDF, under its kernel's date
  generate --profile P --seeds A-B --out DIR  write generated documents
  fuzz     --profile P --seeds A-B [--out DIR]  compare the engine with pdfLaTeX on them
  compare  PATH...                            the same, for existing documents
  diff     FILE                               show the first lines that differ
  shrink   FILE [--out FILE]                  cut a differing document down

  P is lists, pages, packages or approximate. --engine PATH names the listlens command
  (default: target/debug/listlens).`;

/** Each returns whether all was well. */
const COMMANDS = new Map(
  Object.entries({
    record,
    recheck,
    "record-pdf": recordPdf,
    generate,
    fuzz,
    compare,
    diff,
    shrink,
  }),
);

try {
  const [name, ...args] = process.argv.slice(2);
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(USAGE);
  process.exitCode = (await command(parseOptions(args))) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
