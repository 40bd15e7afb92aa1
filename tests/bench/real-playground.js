// The playground under real LaTeX: how soon a change is painted, and at what cost.
import { badge } from "../browser/playground.js";
import * as user from "./editing.js";
import { median, megabytes, ms, repeats, report, reportGrowth, reportRatio } from "./measure.js";
import { sideBySide } from "./measure.js";
import { cleanCopy, thesis } from "./projects.js";
import { pdflatexOnce, pdflatexUntilSettled } from "./real-command.js";
import { traceTasks } from "./trace.js";

const slide = (scope) => ({
  name: `a slider move for "${scope}"`,
  prepare: (page, from) => user.selectGap(page, from, scope),
  time: user.timeMoves,
});

const KEYSTROKE = {
  name: "a keystroke",
  prepare: user.clickIntoList,
  time: user.timeKeystrokes,
};

const THIS_LIST = slide("this list");

/** "all" is last, because it leaves a setting behind that the others would have to carry. */
const CHANGES = [KEYSTROKE, THIS_LIST, slide("all")];

async function timeChange(page, { prepare, time }, from) {
  const { number } = await prepare(page, from);
  const times = await time(page, repeats(9));
  await user.finished(page);
  return { number, time: median(times) };
}

const withProject = (browser, url, project, work) =>
  user.inFreshProfile(browser, async (page) => {
    await user.openProject(page, url, project);
    return work(page);
  });

/** `note` gets each change's name, with our time and pdfLaTeX's. */
export function benchEditing(browser, url, project, note = () => {}) {
  const peer = cleanCopy(project);
  pdflatexUntilSettled(peer);
  return withProject(browser, url, project, async (page) => {
    const isBuiltIn = /built-in/.test(await badge(page).innerText());
    const name = isBuiltIn ? `${project.name} (set by the built-in)` : project.name;
    for (const change of CHANGES) {
      const { number, time } = await timeChange(page, change, project.page);
      const times = [time, ...(await sideBySide(repeats(3), () => pdflatexOnce(peer)))];
      reportRatio(`${name}, page ${number}, ${change.name}`, times, "pdfLaTeX");
      note(change.name, times);
    }
  });
}

export function benchFarPage(browser, url) {
  return withProject(browser, url, thesis(), async (page) => {
    for (const change of CHANGES) {
      // Page 2 has only six lines, so a page that is as full as page 90 is timed too.
      const nearOnes = [await timeChange(page, change, 2), await timeChange(page, change, 5)];
      const far = await timeChange(page, change, 90);
      for (const near of nearOnes) {
        const work = `thesis, page ${far.number} against page ${near.number}, ${change.name}`;
        reportGrowth(work, [near.time, far.time], ms);
      }
    }
  });
}

export function benchLongestTask(browser, url) {
  return withProject(browser, url, thesis(), async (page) => {
    for (const { name, prepare, time } of CHANGES) {
      await prepare(page, 50);
      const { tasks } = await traceTasks(browser, page, async () => {
        await time(page, repeats(9));
        await user.finished(page);
        await page.evaluate(() => new Promise(requestAnimationFrame));
      });
      const longest = tasks.reduce((most, task) => Math.max(most, task.dur), 0);
      report(`thesis, ${name}, the page's longest task`, ms(longest / 1000));
    }
  });
}

/** Put before a worker's script, since nothing else leads to its wasm memory. */
function exposeMemory() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    self.wasmMemory = (made.instance ?? made).exports.memory;
    return made;
  };
}

export function benchMemory(browser, url) {
  return user.inFreshProfile(browser, async (page) => {
    await page.route(/worker[^/]*\.js$/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: `(${exposeMemory})();${await response.text()}` });
    });
    await user.openProject(page, url, thesis());
    // Real LaTeX's worker is started after the built-in's.
    const worker = page.workers().at(-1);
    const bytes = () => {
      if (!page.workers().includes(worker)) throw new Error("real LaTeX's worker was replaced");
      return worker.evaluate(() => self.wasmMemory.buffer.byteLength);
    };
    const [pages] = /\d+$/.exec((await page.locator(".counter").innerText()).trim());
    report(`thesis, ${pages} pages, real LaTeX's wasm memory`, megabytes(await bytes()));

    await THIS_LIST.prepare(page, 50);
    const afterMoves = async (count) => {
      await user.timeMoves(page, count);
      await user.finished(page);
      return bytes();
    };
    const [before, after] = [await afterMoves(repeats(30)), await afterMoves(repeats(1000))];
    const measured = `grew by ${after - before} bytes, to ${megabytes(after)}`;
    report(`thesis, ${repeats(1000)} slider moves, real LaTeX's wasm memory`, measured);
  });
}
