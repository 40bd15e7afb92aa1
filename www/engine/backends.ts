// The two places where the core can run.
import type { Reply, Request } from "./calls";
import { type TimedReply, withForesight } from "./foresight";

export type Backend = (request: Request) => Promise<Reply>;

/** The core's own limits end a run long before this; it is the last resort against a hang. */
const PATIENCE_MS = 60_000;

/** On the calling thread: for Node.js, and for pages that cannot start a worker. */
export async function localBackend(module: WebAssembly.Module): Promise<Backend> {
  const { start, handle } = await import("./host");
  await start(module);
  return (request) => Promise.resolve(handle(request));
}

/** In a worker, so that no document blocks the page. One that fails or hangs is replaced. */
export function workerBackend(module: WebAssembly.Module, spawn: () => Worker): Backend {
  const waiting: ((replies: TimedReply[]) => void)[] = [];
  let worker: Worker | undefined;
  let watchdog: ReturnType<typeof setTimeout> | undefined;

  function abandon(error: string): void {
    worker?.terminate();
    worker = undefined;
    for (const answer of waiting.splice(0)) answer([{ error, crashed: true }]);
    watch();
  }

  function watch(): void {
    clearTimeout(watchdog);
    if (waiting.length > 0) watchdog = setTimeout(abandon, PATIENCE_MS, "it took too long");
  }

  function hire(): Worker {
    const hired = spawn();
    hired.onmessage = ({ data }: MessageEvent<TimedReply[]>) => {
      const last = data.at(-1)!;
      if ("error" in last && last.crashed) return abandon(last.error);
      waiting.shift()?.(data);
      watch();
    };
    hired.onerror = (event) => abandon(event.message || "its worker could not be loaded");
    hired.postMessage(module);
    return hired;
  }

  return withForesight(
    (requests) =>
      new Promise((resolve) => {
        (worker ??= hire()).postMessage(requests);
        if (waiting.push(resolve) === 1) watch();
      }),
  );
}
