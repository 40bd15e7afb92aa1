// The connection to one worker of real LaTeX. Requests go out at once, so that the worker never
// waits for a busy page, and are answered in order.
import type { Reply, Request } from "../engine/calls";
import type { Client } from "../engine/real";
import type { Message } from "./messages";
import { Parcels } from "./parcels";
import type { Shelf } from "./shelf";

/** A step of an unwanted run gets this long from its start, since starting afresh is not free either. */
const GRACE_MS = 1500;

/** A run reports several times a second. This is the last resort against a hang. */
const SILENCE_MS = 60_000;

/** A pack failed, which a newer manifest may mend. */
export class Lacking extends Error {}

/** The worker was lost over an earlier request. */
export class Unheard extends Error {}

interface Exchange extends Client {
  resolve(reply: Reply): void;
  reject(error: Error): void;
}

export class Line {
  /** The layouts that the worker has. */
  readonly held = new Set<unknown>();
  isLost = false;
  readonly #worker: Worker;
  readonly #parcels = new Parcels();
  readonly #waiting: Exchange[] = [];
  #startedAt = 0;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;

  constructor(worker: Worker, shelf: Shelf) {
    this.#worker = worker;
    worker.onerror = ({ message }) => this.#lose(message || "its worker could not be loaded");
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if (this.isLost) return;
      if (data.kind === "progress") this.#waiting[0]?.report?.({ text: data.text });
      else if (data.kind === "fetched") shelf.add(data.name, data.pack);
      else if (data.kind === "lacking") {
        shelf.doubt(data.name);
        this.#lose(data.cause, Lacking);
      } else if ("error" in data.reply && data.reply.crashed) {
        this.#lose(`it stopped on this source (${data.reply.error})`);
      } else {
        const answered = this.#waiting.shift();
        answered?.signal?.removeEventListener("abort", this.#cancel);
        answered?.resolve(data.reply);
        this.#attendToFirst();
      }
      this.#watch();
    };
  }

  /** For a request that gets no reply. */
  tell(request: Request): void {
    this.#worker.postMessage(request);
  }

  ask(request: Request, { signal, report }: Client): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.isLost) throw new Unheard();
      this.#worker.postMessage(this.#parcels.pack(request));
      if (this.#waiting.push({ signal, report, resolve, reject }) > 1) return;
      this.#attendToFirst();
      this.#watch();
    });
  }

  #attendToFirst(): void {
    clearTimeout(this.#grace);
    this.#startedAt = Date.now();
    const signal = this.#waiting[0]?.signal;
    if (signal?.aborted) this.#cancel();
    else signal?.addEventListener("abort", this.#cancel);
  }

  readonly #cancel = (): void => {
    const left = this.#startedAt + GRACE_MS - Date.now();
    this.#grace = setTimeout(() => this.#lose("it was cancelled"), left);
  };

  #watch(): void {
    clearTimeout(this.#watchdog);
    if (this.#waiting.length === 0) return;
    this.#watchdog = setTimeout(() => this.#lose("it took too long"), SILENCE_MS);
  }

  #lose(cause: string, Failure: new (cause: string) => Error = Error): void {
    this.isLost = true;
    this.#worker.terminate();
    clearTimeout(this.#grace);
    clearTimeout(this.#watchdog);
    const [first, ...others] = this.#waiting.splice(0);
    first?.signal?.removeEventListener("abort", this.#cancel);
    first?.reject(new Failure(cause));
    for (const other of others) other.reject(new Unheard());
  }
}
