// Runs in the playground, to which it is sent as text.

/** `timeChange(start)` gives the milliseconds from `await start()`'s time to the finished page. */
export function installStopwatch(patienceMs) {
  const FINISHED = /^(Setting the other pages|Exact|Approximate)/;
  const status = () => document.querySelector(".ll-badge").textContent;

  function nextPaint() {
    const picture = document.querySelector(".ll-picture");
    const context = picture.querySelector("canvas").getContext("2d");
    let [busyWrites, paintedAt] = [0, undefined];
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`no new page: ${status()}`)), patienceMs);
      // The picture writes `aria-busy` when the work changes, `data-scale` when it paints a
      // layout, and `aria-busy` again when that layout was the newest work's.
      const observer = new MutationObserver((records) => {
        const isFinished = FINISHED.test(status());
        for (const { attributeName } of records) {
          if (attributeName === "aria-busy") busyWrites++;
          else if (busyWrites > 0 && isFinished) {
            context.getImageData(0, 0, 1, 1); // A canvas puts off its drawing until it is read.
            paintedAt = performance.now();
          }
        }
        if (busyWrites < 2 || paintedAt === undefined) return;
        observer.disconnect();
        clearTimeout(timer);
        resolve(paintedAt);
      });
      observer.observe(picture, { subtree: true, attributeFilter: ["aria-busy", "data-scale"] });
    });
  }

  window.timeChange = async (start) => {
    const [paintedAt, startedAt] = await Promise.all([nextPaint(), start()]);
    return paintedAt - startedAt;
  };
}
