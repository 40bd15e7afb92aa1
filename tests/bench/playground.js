// The playground as a person uses it, paint included.
import { DESKTOP, settled } from "../browser/harness.js";
import { editor, linkTo, slider } from "../browser/playground.js";
import { ms, percentile, readDocument, report } from "./measure.js";
import { traceTasks } from "./trace.js";

async function openPlayground(browser, url, name, deviceScaleFactor = 1) {
  const page = await browser.newPage({ ...DESKTOP, deviceScaleFactor });
  await page.goto(url + linkTo(readDocument(name)));
  await editor(page).waitFor();
  await settled(page);
  return page;
}

/** Moves `itemsep` to and fro, each move once the last is painted. */
function drag(page, moves, waitsForFrames) {
  return slider(page, "itemsep").evaluate(
    async (range, [moves, waitsForFrames]) => {
      const picture = document.querySelector(".ll-picture");
      let wake;
      const observer = new MutationObserver(() => picture.ariaBusy === "false" && wake());
      observer.observe(picture, { attributeFilter: ["aria-busy"] });
      for (let move = 0; move < moves; move++) {
        const painted = new Promise((resolve) => (wake = resolve));
        range.value = 1 + Math.abs((move % 20) - 10) / 2;
        range.dispatchEvent(new Event("input", { bubbles: true }));
        await painted;
        if (waitsForFrames) await new Promise(requestAnimationFrame);
      }
      observer.disconnect();
    },
    [moves, waitsForFrames],
  );
}

export async function benchDragging(browser, url, pixelRatio) {
  const page = await openPlayground(browser, url, "one-page", pixelRatio);
  await drag(page, 60, true);
  const { tasks, moves } = await traceTasks(browser, page, () => drag(page, 300, true));
  // A frame's work is all that the main thread does from one move to the next.
  const frames = moves.slice(1).map(({ ts: end }, index) => {
    const within = ({ ts, dur }) => Math.min(ts + dur, end) - Math.max(ts, moves[index].ts);
    return tasks.reduce((sum, task) => sum + Math.max(0, within(task)), 0) / 1000;
  });
  const slow = percentile(frames, 0.95);
  const work = `dragging on one page at pixel ratio ${pixelRatio}, 95th percentile of frames`;
  report(work, ms(slow));
  await page.close();
}

export async function benchHeap(browser, url) {
  const page = await openPlayground(browser, url, "one-page");
  const session = await page.context().newCDPSession(page);
  const heap = async () => {
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize;
  };
  await drag(page, 2000, false);
  const before = await heap();
  await drag(page, 10_000, false);
  const perMove = ((await heap()) - before) / 10_000;
  // The smallest JavaScript object has 12 bytes; less than that a move is the compiler's own growth.
  const measured = `${perMove.toFixed(1)} bytes a move`;
  report("10,000 slider moves, JavaScript heap", measured);
  await page.close();
}

export async function benchLongDocument(browser, url) {
  const page = await openPlayground(browser, url, "hundred-pages", 2);
  await page.locator(".cm-line").nth(3).click();
  const { tasks } = await traceTasks(browser, page, async () => {
    await drag(page, 30, true);
    await page.keyboard.type("Some more words, typed at a usual pace. ", { delay: 120 });
    await settled(page);
  });
  const longest = Math.max(...tasks.map((task) => task.dur)) / 1000;
  const canvases = await page.locator(".ll-stage canvas").count();
  const measured = `${ms(longest)}, with ${canvases} canvas`;
  report("dragging and typing in 100 pages, longest task", measured);
  await page.close();
}
