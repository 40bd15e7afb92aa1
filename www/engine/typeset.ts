// One work, laid out. The result stays in wasm memory; only what is asked for crosses over.
import type { Advice, Layout, Page, Summary } from "../generated/listlens";
import { prints } from "../painter/print";
import type { Input, Opened, PageRange, Question } from "./calls";
import type { Engine } from "./engine";
import { loadOutlines, outlinesOf } from "../painter/outlines";
import { type Work, settingLines } from "./work";

/** More than fit on a screen. */
const CACHED_PAGES = 16;

/** Fixes are laid out before they are offered. Those for so many pages are, without being asked for. */
const PAGES_FOR_FIXES = 40;

/** Gives the core its input, and returns the summary. */
export type Opener = (id: number, input: Input) => Promise<Opened>;

let lastId = 0;

function inputOf({ source, set, class: name = "", classOptions = "" }: Work): Input {
  return [source, settingLines(set), name, classOptions];
}

export class Typeset {
  /** Whether this is the built-in's picture, shown only until real LaTeX has answered. */
  isDraft = false;
  /** Why real LaTeX did not set this, though it should have. */
  shortfall: string | undefined;
  /** Of a partial layout: the last whole one, which stands in for its later pages. */
  whole: Typeset | undefined;
  readonly #id: number;
  #openedAt: number;
  #reopening: Promise<unknown> | undefined;
  #holders = 1;
  #ownPages = Infinity;
  #advice: Promise<Advice[]> | undefined;
  readonly #given: Map<number, Page> | undefined;
  readonly #pages = new Map<number, Promise<Page>>();

  /** The caller must `close` it, to free its memory. Pages that are named come along at once. */
  static async of(engine: Engine, work: Work, open?: Opener | PageRange): Promise<Typeset> {
    const id = ++lastId;
    try {
      const input = inputOf(work);
      if (typeof open === "object") input[5] = open;
      const opening =
        typeof open === "function" ? open(id, input) : engine.call("open", id, ...input);
      const { pages, ...summary }: Opened = await opening;
      return new Typeset(engine, id, work, summary, pages);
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
    given: Map<number, Page> | undefined,
  ) {
    this.#given = given;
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
    if (this.whole && question === "lists") return this.whole.ask(question, ...args);
    if (this.#openedAt !== this.engine.restarts && !this.closed) {
      this.#openedAt = this.engine.restarts;
      this.#reopening = this.engine.call("open", this.#id, ...inputOf(this.work));
    }
    await this.#reopening;
    return (await this.engine.call("ask", this.#id, question, args)) as ReturnType<Layout[Name]>;
  }

  /** A page, counted from zero, ready to paint. */
  page(index: number): Promise<Page> {
    if (index >= this.#ownPages) return this.whole!.page(index);
    const page = this.#pages.get(index) ?? this.#loadPage(index);
    this.#pages.delete(index);
    this.#pages.set(index, page);
    if (this.#pages.size > CACHED_PAGES) this.#pages.delete(this.#pages.keys().next().value!);
    return page;
  }

  advice(): Promise<Advice[]> {
    const { isReal, isPartial, sheets } = this.summary;
    if (isPartial) return Promise.resolve([]);
    const trials = isReal ? 0 : Math.floor(PAGES_FOR_FIXES / Math.max(sheets.length, 1));
    return (this.#advice ??= this.ask("advice", trials));
  }

  /** `hasEnded` if this partial layout came to the end of the document. */
  completeWith(earlier: Typeset, hasEnded: boolean): void {
    const { sheets } = this.summary;
    this.whole = (earlier.whole ?? earlier).retain();
    this.#ownPages = hasEnded ? Infinity : sheets.length;
    if (!hasEnded) sheets.push(...this.whole.summary.sheets.slice(sheets.length));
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
    if (--this.#holders !== 0) return;
    this.whole?.close();
    // A core that has failed holds nothing to free.
    this.engine.call("close", this.#id).catch(() => {});
  }

  async #loadPage(index: number): Promise<Page> {
    try {
      const page = this.#given?.get(index) ?? (await this.ask("page", index));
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
