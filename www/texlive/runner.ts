// Looks after the worker of real LaTeX. Only ending a worker stops a step that runs away, so a new
// worker is given again whatever the old one held, as it is asked for.
import type { Backend } from "../engine/backends";
import type { Input, Opened, Reply, Request } from "../engine/calls";
import type { Engine } from "../engine/engine";
import type { Client, Service } from "../engine/real";
import { press } from "../press/press";
import { messageOf } from "../ui/dom";
import { Lacking, Line, Unheard } from "./line";
import type { Start } from "./messages";
import type { Shelf } from "./shelf";

export interface RunnerParts {
  module(): Promise<WebAssembly.Module>;
  spawn(): Promise<Worker> | Worker;
}

const RUNNING: Request["call"][] = ["begin", "advance", "preview"];
const OPENING: Request["call"][] = ["open", "begin", "preview"];

export class Runner implements Service {
  readonly press = press;
  readonly #shelf: Shelf;
  readonly #parts: RunnerParts;
  readonly #fonts: Request[] = [];
  readonly #layouts = new Map<unknown, Request>();
  /** The layout that last began again for want of a pack. It gets no second chance. */
  #retried: unknown;
  #module: WebAssembly.Module | undefined;
  #line: Line | undefined;
  /** Requests wait here while a worker is started, or is given again what the last one held. */
  #queue: Promise<unknown> = Promise.resolve();
  #queued = 0;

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
  async open(engine: Engine, id: number, input: Input, client: Client): Promise<Opened> {
    if (client.pages && !client.isRehearsal) {
      return engine.call("preview", id, ...(input as Required<Input>));
    }
    await engine.call("begin", id, ...input);
    for (;;) {
      client.signal?.throwIfAborted();
      const summary = await engine.call("advance", id);
      if (summary) return summary;
    }
  }

  /** A failure is that request's alone: the others go on. */
  async #send(request: Request, client: Client): Promise<Reply> {
    const [id] = request.args;
    for (;;) {
      try {
        const line = this.#line;
        const isReady = line && !line.isLost && this.#queued === 0 && !this.#lacked(line, request);
        return await (isReady ? this.#ask(line, request, client) : this.#enqueue(request, client));
      } catch (error) {
        if (error instanceof Lacking && id !== this.#retried) this.#retried = id;
        else if (!(error instanceof Unheard)) return { error: messageOf(error), crashed: false };
      }
    }
  }

  #enqueue(request: Request, client: Client): Promise<Reply> {
    this.#queued++;
    const reply = this.#queue.then(() => this.#prepareAndAsk(request, client));
    this.#queue = reply.catch(() => {}).then(() => this.#queued--);
    return reply;
  }

  async #prepareAndAsk(request: Request, client: Client): Promise<Reply> {
    if (request.call === "close") return this.#close(request);
    if (!this.#line || this.#line.isLost) this.#line = await this.#hire(client);
    const [line, lacked] = [this.#line, this.#lacked(this.#line, request)];
    const call = request.call === "ask" ? "open" : "begin";
    if (lacked) await this.#ask(line, { ...lacked, call }, client);
    return this.#ask(line, request, client);
  }

  /** The request that made the layout which this one is about, if the worker does not have that. */
  #lacked(line: Line, { call, args: [id] }: Request): Request | undefined {
    return (call === "ask" || call === "advance") && !line.held.has(id)
      ? this.#layouts.get(id)
      : undefined;
  }

  async #ask(line: Line, request: Request, client: Client): Promise<Reply> {
    const { call, args } = request;
    if (call === "close") return this.#close(request);
    const reply = await line.ask(request, client);
    if (call === "installPack") this.#fonts.push(request);
    if (OPENING.includes(call)) {
      this.#layouts.set(args[0], request);
      line.held.add(args[0]);
    }
    return reply;
  }

  #close(request: Request): Reply {
    const [id] = request.args;
    this.#layouts.delete(id);
    if (this.#line?.held.delete(id)) this.#line.tell(request);
    return { value: undefined, missing: [] };
  }

  async #hire({ report = () => {} }: Client): Promise<Line> {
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
    const worker = await this.#parts.spawn();
    worker.postMessage(start);
    const line = new Line(worker, shelf);
    for (const font of this.#fonts) await line.ask(font, {});
    return line;
  }
}
