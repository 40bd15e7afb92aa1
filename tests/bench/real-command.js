// The command under real LaTeX, beside pdfLaTeX.
import { readFileSync, readdirSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { output, succeeds } from "../../tools/tasks/shell.js";
import { megabytes, ms, repeats, report, reportGrowth } from "./measure.js";
import { reportRatio, sideBySide } from "./measure.js";
import { command, scratch, timed } from "./processes.js";
import { cleanCopy, thesis } from "./projects.js";

const GNU_TIME = "/usr/bin/time";

export const pdflatexOnce = ({ main, folder }) =>
  timed("pdflatex", ["-interaction=batchmode", main], folder);

const logOf = ({ main, folder }) => readFileSync(join(folder, `${parse(main).name}.log`), "latin1");

/** LaTeX does not ask for another run when only these have changed. */
function tablesOf({ folder }) {
  const names = readdirSync(folder).filter((name) => /\.(toc|lof|lot|nav)$/.test(name));
  return names.map((name) => readFileSync(join(folder, name), "latin1")).join("");
}

/** The time of as many runs as the references need. */
export function pdflatexUntilSettled(project) {
  let total = 0;
  for (let run = 0; run < 5; run++) {
    const before = tablesOf(project);
    total += pdflatexOnce(project);
    const isAsked = /Rerun (to get|LaTeX)|Please rerun LaTeX/.test(logOf(project));
    if (!isAsked && tablesOf(project) === before) return total;
  }
  throw new Error("pdfLaTeX's references do not settle");
}

function inCleanFolder(project, work) {
  const copy = cleanCopy(project);
  try {
    return work(copy);
  } finally {
    rmSync(copy.folder, { recursive: true });
  }
}

const check = ({ main, folder }) => timed(command, ["check", main], folder);

export async function benchCheck(project, turns = 9) {
  const [ours, theirs] = [check, pdflatexUntilSettled].map(
    (work) => () => inCleanFolder(project, work),
  );
  ours(); // Caches the format.
  const times = await sideBySide(repeats(turns), ours, theirs);
  reportRatio(`${project.name}, \`listlens check\` until references settle`, times, "pdfLaTeX");
  return times;
}

function checkWithPeakMemory({ main, folder }) {
  const record = join(scratch, "peak");
  const time = timed(GNU_TIME, ["-f", "%M", "-o", record, command, "check", main], folder);
  return { time, bytes: 1024 * Number(readFileSync(record, "utf8")) };
}

function reportTenfold(work, projects) {
  const hasGnuTime = succeeds(GNU_TIME, ["-f", "%M", "true"]);
  const measure = hasGnuTime ? checkWithPeakMemory : (project) => ({ time: check(project) });
  // The short run is on both sides of the long one, which is too slow to repeat.
  const [first, long, last] = [0, 1, 0].map((index) => measure(projects[index]));
  reportGrowth(`${work}, time`, [(first.time + last.time) / 2, long.time], ms);
  if (!hasGnuTime) return report(`${work}, peak memory`, "not measured: needs GNU time");
  reportGrowth(`${work}, peak memory`, [first.bytes, long.bytes], megabytes);
}

export function benchTenfold() {
  const work = "the thesis ten times as long, `listlens check`";
  const projects = [thesis(), thesis(10)];
  // Caches the format.
  output(command, ["check", projects[0].main], { cwd: projects[0].folder });
  reportTenfold(`${work} from a clean folder`, projects);
  // There the long one needs a pass more, so both are also timed with one pass each.
  projects.forEach(pdflatexUntilSettled);
  reportTenfold(`${work} with settled references`, projects);
}
