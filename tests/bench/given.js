// The command and a keystroke on projects that the caller names, with the medians over them.
import { attempt, median, ms, report } from "./measure.js";
import { benchCheck } from "./real-command.js";
import { KEYSTROKE, benchEditing } from "./real-playground.js";

export async function benchGiven(browser, url, projects) {
  const rows = {
    "`listlens check`": benchCheck,
    "a keystroke": async (project) => (await benchEditing(browser, url, project, [KEYSTROKE]))[0],
  };
  for (const [work, measure] of Object.entries(rows)) {
    const results = [];
    for (const project of projects) {
      await attempt(`${project.name}, ${work}`, async () => results.push(await measure(project)));
    }
    if (results.length === 0) continue;
    const ratio = median(results.map(([ours, theirs]) => theirs / ours));
    const times = [0, 1].map((side) => ms(median(results.map((pair) => pair[side]))));
    report(
      `median of ${results.length} of ${projects.length} projects, ${work}`,
      `${ratio.toFixed(1)}× pdfLaTeX (${times.join(", ")})`,
    );
  }
}
