// One work, laid out. The result stays in wasm memory; only what is asked for crosses over.
import type { Advice, Layout, Page, Summary } from "../generated/listlens";
import { prints } from "../painter/print";
import type { Question } from "./calls";
import type { Engine } from "./engine";
import { loadOutlines, outlinesOf } from "./outlines";
import { type Work, settingLines } from "./work";

/** More than fit on a screen. */
const CACHED_PAGES = 16;

let lastId = 0;

function open(engine: Engine, id: number, work: Work): Promise<Summary> {
  const { source, set, class: name = "", classOptions = "", files } = work;
  return engine.call("open", id, source, settingLines(set), name, classOptions, files);
}

export class Typeset {
  /** Whether this is the built-in's picture, shown only until real LaTeX has answered. */
  isDraft = false;
  /** Why real LaTeX did not set this, though it should have. */
  shortfall: string | undefined;
  readonly #id: number;
  #openedAt: number;
  #reopening: Promise<unknown> | undefined;
  #holders = 1;
  #advice: Promise<Advice[]> | undefined;
  readonly #pages = new Map<number, Promise<Page>>();

  /** The caller must `close` it, to free its memory. */
  static async of(engine: Engine, work: Work): Promise<Typeset> {
    const id = ++lastId;
    try {
      return new Typeset(engine, id, work, await open(engine, id, work));
    } catch (error) {
      engine.call("close", id).catch(() => {});
      throw error;
    }
  }

  private constructor(
    readonly engine: Engine,
    id: number,
    readonly work: Work,
    readonly summary: Summary,
  ) {
    this.#id = id;
    this.#openedAt = engine.restarts;
  }

  get closed(): boolean {
    return this.#holders === 0;
  }

  /** Calls a method of the core's `Layout`. */
  async ask<Name extends Question>(
    question: Name,
    ...args: Parameters<Layout[Name]>
  ): Promise<ReturnType<Layout[Name]>> {
    if (this.#openedAt !== this.engine.restarts && !this.closed) {
      this.#openedAt = this.engine.restarts;
      this.#reopening = open(this.engine, this.#id, this.work);
    }
    await this.#reopening;
    return (await this.engine.call("ask", this.#id, question, args)) as ReturnType<Layout[Name]>;
  }

  /** A page, counted from zero, ready to paint. */
  page(index: number): Promise<Page> {
    const page = this.#pages.get(index) ?? this.#loadPage(index);
    this.#pages.delete(index);
    this.#pages.set(index, page);
    if (this.#pages.size > CACHED_PAGES) this.#pages.delete(this.#pages.keys().next().value!);
    return page;
  }

  advice(): Promise<Advice[]> {
    return (this.#advice ??= this.ask("advice"));
  }

  /** What the built-in objects to, or would change, may not hold for real LaTeX. */
  markAsDraft(): void {
    this.isDraft = true;
    Object.assign(this.summary, { notes: [], canResize: false, isExact: false });
    this.#advice = Promise.resolve([]);
  }

  /** Keeps it open until one more `close`. */
  retain(): this {
    this.#holders++;
    return this;
  }

  close(): void {
    // A core that has failed holds nothing to free.
    if (--this.#holders === 0) this.engine.call("close", this.#id).catch(() => {});
  }

  async #loadPage(index: number): Promise<Page> {
    try {
      const page = await this.ask("page", index);
      await loadOutlines(this.summary.fonts, page.keys, (keys) => this.ask("outlines", keys));
      const outlines = this.summary.fonts.map(outlinesOf);
      const print = await this.engine.press?.({ typeset: this, index, page, outlines });
      if (print) prints.set(page, print);
      return page;
    } catch (error) {
      this.#pages.delete(index);
      throw error;
    }
  }
}
