// The worker's first message is the compiled wasm. Each later one is a list of requests.
import type { Request } from "./calls";
import type { TimedReply } from "./foresight";
import { handle, start } from "./host";

let started: Promise<void> | undefined;

function answer(requests: Request[]): TimedReply[] {
  const replies: TimedReply[] = [];
  for (const request of requests) {
    const begun = Date.now();
    const reply = handle(request);
    replies.push({ ...reply, milliseconds: Date.now() - begun });
    if ("error" in reply && reply.crashed) break;
  }
  return replies;
}

self.onmessage = ({ data }: MessageEvent<WebAssembly.Module | Request[]>) => {
  if (data instanceof WebAssembly.Module) started = start(data);
  else {
    void started?.then(
      () => self.postMessage(answer(data)),
      (error) => self.postMessage([{ error: String(error), crashed: true }]),
    );
  }
};
