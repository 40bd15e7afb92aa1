// Looks after the worker of real LaTeX. Only ending a worker stops a step that runs away, so a new
// worker is given again whatever the old one held, as it is asked for.
import type { Backend } from "../engine/backends";
import type { Input, Opened, Reply, Request } from "../engine/calls";
import type { Engine } from "../engine/engine";
import type { Client, Service } from "../engine/real";
import { press } from "../press/press";
import { messageOf } from "../ui/dom";
import type { Message, Start } from "./messages";
import { Parcels } from "./parcels";
import type { Shelf } from "./shelf";

/** A step of an unwanted run gets this long from its start, since starting afresh is not free either. */
const GRACE_MS = 1500;

/** A run reports several times a second. This is the last resort against a hang. */
const SILENCE_MS = 60_000;

export interface RunnerParts {
  module(): Promise<WebAssembly.Module>;
  spawn(): Promise<Worker> | Worker;
}

const RUNNING: Request["call"][] = ["begin", "advance", "preview"];

/** A pack failed, which a newer manifest may mend. */
class Lacking extends Error {}

export class Runner implements Service {
  readonly press = press;
  readonly #shelf: Shelf;
  readonly #parts: RunnerParts;
  readonly #fonts: Request[] = [];
  readonly #layouts = new Map<unknown, Request>();
  /** The layouts that the present worker has. */
  readonly #held = new Set<unknown>();
  /** The layout that last began again for want of a pack. It gets no second chance. */
  #retried: unknown;
  #module: WebAssembly.Module | undefined;
  #worker: Worker | undefined;
  #parcels = new Parcels();
  #queue: Promise<unknown> = Promise.resolve();
  #unanswered = 0;

  constructor(shelf: Shelf, parts: RunnerParts) {
    [this.#shelf, this.#parts] = [shelf, parts];
  }

  async date({ report = () => {} }: Client): Promise<string> {
    return (await this.#shelf.manifest(report)).date;
  }

  backendFor(client: Client): Backend {
    return (request) => this.#send(request, RUNNING.includes(request.call) ? client : {});
  }

  /** Other requests are answered between its steps. */
  async open(engine: Engine, id: number, input: Required<Input>, client: Client): Promise<Opened> {
    if (client.pages) return engine.call("preview", id, ...input, client.pages);
    await engine.call("begin", id, ...input);
    for (;;) {
      client.signal?.throwIfAborted();
      const summary = await engine.call("advance", id);
      if (summary) return summary;
    }
  }

  /** Answers in order. A failure is that request's alone: the others go on. */
  #send(request: Request, client: Client): Promise<Reply> {
    const attempt = (): Promise<Reply> => this.#answer(request, client);
    const retry = (error: unknown): Promise<Reply> => {
      const [id] = request.args;
      if (!(error instanceof Lacking) || id === this.#retried) throw error;
      this.#retried = id;
      return attempt();
    };
    // An idle worker gets to work before the page has done all else that a change asks of it.
    return (this.#queue = (this.#unanswered++ === 0 ? attempt() : this.#queue.then(attempt))
      .catch(retry)
      .catch((error) => ({ error: messageOf(error), crashed: false }))
      .finally(() => this.#unanswered--));
  }

  async #answer(request: Request, client: Client): Promise<Reply> {
    const { call, args } = request;
    const [id] = args;
    if (call === "close") {
      this.#layouts.delete(id);
      if (this.#held.delete(id)) this.#worker?.postMessage(request);
      return { value: undefined, missing: [] };
    }
    if (!this.#worker) await this.#hire(client);
    if (call === "begin" || call === "preview") return this.#open(request, client);
    const lost = !this.#held.has(id) && this.#layouts.get(id);
    if (lost) {
      const isWhole = call === "ask" && lost.call === "begin";
      await this.#open(isWhole ? { ...lost, call: "open" } : lost, client);
    }
    if (call === "installPack") this.#fonts.push(request);
    return this.#exchange(request, client);
  }

  async #open(request: Request, client: Client): Promise<Reply> {
    const reply = await this.#exchange(request, client);
    this.#layouts.set(request.args[0], request);
    this.#held.add(request.args[0]);
    return reply;
  }

  async #hire({ report = () => {} }: Client): Promise<void> {
    const shelf = this.#shelf;
    // The wasm is fetched beside the packs, but not before they are known to exist.
    const manifest = await shelf.manifest(report);
    const [module] = await Promise.all([
      this.#module ? Promise.resolve(this.#module) : this.#parts.module(),
      shelf.stock(manifest, report),
    ]);
    this.#module = module;
    report({ text: "starting" });
    const start: Start = { module, manifest, folder: shelf.folder.href, packs: shelf.packs };
    (this.#worker = await this.#parts.spawn()).postMessage(start);
    for (const font of this.#fonts) await this.#exchange(font, {});
  }

  async #exchange(request: Request, { signal, report }: Client): Promise<Reply> {
    const worker = this.#worker!;
    const startedAt = Date.now();
    const done = new AbortController();
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    let grace: typeof watchdog;
    try {
      return await new Promise<Reply>((resolve, reject) => {
        const lose = (cause: string): void => reject(new Error(cause));
        const watch = (): void => {
          clearTimeout(watchdog);
          watchdog = setTimeout(lose, SILENCE_MS, "it took too long");
        };
        const cancel = (): void => {
          grace = setTimeout(lose, startedAt + GRACE_MS - Date.now(), "it was cancelled");
        };
        if (signal?.aborted) cancel();
        signal?.addEventListener("abort", cancel, { signal: done.signal });
        worker.onerror = ({ message }) => lose(message || "its worker could not be loaded");
        worker.onmessage = ({ data }: MessageEvent<Message>) => {
          watch();
          if (data.kind === "progress") report?.({ text: data.text });
          else if (data.kind === "fetched") this.#shelf.add(data.name, data.pack);
          else if (data.kind === "lacking") {
            this.#shelf.doubt(data.name);
            reject(new Lacking(data.cause));
          } else if ("error" in data.reply && data.reply.crashed) {
            lose(`it stopped on this source (${data.reply.error})`);
          } else resolve(data.reply);
        };
        watch();
        worker.postMessage(this.#parcels.pack(request));
      });
    } catch (error) {
      worker.terminate();
      this.#worker = undefined;
      this.#parcels = new Parcels();
      this.#held.clear();
      throw error;
    } finally {
      worker.onmessage = null;
      done.abort();
      clearTimeout(watchdog);
      clearTimeout(grace);
    }
  }
}
