// What the benchmarks share: their documents, statistics, and the form of a result.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../tools/tasks/shell.js";

export const documentPath = (name) => join(root, "tests", "documents", "bench", `${name}.tex`);
export const readDocument = (name) => readFileSync(documentPath(name), "utf8");

/** The same document with its body `copies` times over. */
export function repeated(source, copies) {
  return source.replace(/(?<=\\begin\{document\}).*(?=\\end\{document\})/s, (body) =>
    body.repeat(copies),
  );
}

export function percentile(values, share) {
  const sorted = values.toSorted((one, other) => one - other);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const median = (values) => percentile(values, 0.5);

/** Runs each contender in turn, `rounds` times, so that all meet the same machine. Returns medians. */
export async function sideBySide(rounds, ...contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) times[index].push(await contender());
  }
  return times.map(median);
}

export const ms = (value) => `${Number(value.toPrecision(3))} ms`;
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** LISTLENS_BRIEF=1 only shows that the rows of real LaTeX run. */
export const repeats = (count) =>
  process.env.LISTLENS_BRIEF === "1" ? Math.ceil(count / 500) : count;

export function report(work, measured) {
  console.log(`| ${work} | ${measured} |`);
}

export function reportRatio(work, [ours, theirs], peer) {
  report(work, `${(theirs / ours).toFixed(1)}× ${peer} (${ms(ours)}, ${ms(theirs)})`);
}

export function reportGrowth(work, [small, large], show) {
  report(work, `${(large / small).toFixed(1)}× (${show(large)}, ${show(small)})`);
}

/** A failure takes a row and fails the run, but the other rows are still measured. */
export async function attempt(work, benchmark) {
  try {
    await benchmark();
  } catch (error) {
    report(work, `failed: ${error.message.split("\n")[0]}`);
    console.error(error);
    process.exitCode = 1;
  }
}
