// The worker's first message is the compiled wasm. Each later one is a request, answered in order.
import type { Request } from "./calls";
import { handle, start } from "./host";

let started: Promise<void> | undefined;

self.onmessage = ({ data }: MessageEvent<WebAssembly.Module | Request>) => {
  if (data instanceof WebAssembly.Module) started = start(data);
  else {
    void started?.then(
      () => self.postMessage(handle(data)),
      (error) => self.postMessage({ error: String(error), crashed: true }),
    );
  }
};
