// Reads Chromium's trace.

/** The main thread's tasks during `work`, from Chromium's trace: when each began, and its length. */
export async function traceTasks(browser, page, work) {
  await browser.startTracing(page, {
    categories: ["disabled-by-default-devtools.timeline", "devtools.timeline"],
  });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find((event) => event.name === "FireAnimationFrame");
  const own = traceEvents.filter((event) => event.pid === pid && event.tid === tid);
  return {
    tasks: own.filter((event) => event.name === "RunTask" && event.dur),
    moves: own.filter(
      (event) => event.name === "EventDispatch" && event.args.data.type === "input",
    ),
  };
}
