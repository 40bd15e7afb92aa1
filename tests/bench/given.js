// The command, a keystroke and the sliders on projects that the caller names, with the medians over them.
import { attempt, median, ms, report } from "./measure.js";
import { benchCheck } from "./real-command.js";
import { benchEditing } from "./real-playground.js";

export async function benchGiven(browser, url, projects) {
  const rows = new Map();
  const note = (work, times) => rows.set(work, [...(rows.get(work) ?? []), times]);
  for (const project of projects) {
    await attempt(project.name, async () => note("`listlens check`", await benchCheck(project, 3)));
    await attempt(project.name, () => benchEditing(browser, url, project, note));
  }
  for (const [work, results] of rows) {
    const ratio = median(results.map(([ours, theirs]) => theirs / ours));
    const times = [0, 1].map((side) => ms(median(results.map((pair) => pair[side]))));
    report(
      `median of ${results.length} of ${projects.length} projects, ${work}`,
      `${ratio.toFixed(1)}× pdfLaTeX (${times.join(", ")})`,
    );
  }
}
