// The state that a picture, its controls, its ledger and its notes share. They never call one
// another: each changes the lens, and listens to it.
import type { PageRange } from "../engine/calls";
import type { Engine } from "../engine/engine";
import type { Progress, RealLatex } from "../engine/real";
import type { Typeset } from "../engine/typeset";
import { ALL_LEVELS, type Work, sameTexts, withEdits } from "../engine/work";
import type { Fix, ListLength, Place, Solution } from "../generated/listlens";
import { messageOf } from "../ui/dom";
import { Relay } from "./relay";
import { type Target, follow, sameTarget } from "./target";

interface Events {
  /** The source or a setting has changed. The picture follows later. */
  work: [];
  /** A new layout. The next one waits for the promises that the listeners return. */
  typeset: [typeset: Typeset];
  /** The picture has caught up with the work, if only as a draft, or `failure` says why it cannot. */
  settled: [];
  progress: [];
  failure: [];
  level: [];
  /** What is selected, pointed at or emphasised has changed. */
  attention: [];
  /** A gap or a margin was resized, by a solution for the work as it was before. */
  solution: [solution: Solution, before: Work];
  /** The user asks to type the selected gap's size. */
  sizing: [];
  /** The user has selected something, or nothing. Resizing waits for the listeners' promises. */
  chosen: [keepsScope: boolean];
  /** The user asks to see this place in the source. */
  reveal: [place: Place];
}

type Listener<Name extends keyof Events> = (...args: Events[Name]) => void | Promise<void>;

export class Lens {
  /** That of the latest change. */
  gesture: unknown;
  /** Whether the latest change was to lengths alone, which leaves the paragraphs as they were. */
  isTuned = false;
  #pagesInView: PageRange = [0, 1];
  #choosing = Promise.resolve();
  #work: Work;
  #typeset: Typeset | undefined;
  #failure: string | undefined;
  #level = ALL_LEVELS;
  #selected: Target | undefined;
  #pointed: Target | undefined;
  #emphasis: ListLength | undefined;
  #disposed = false;
  readonly #listeners = new Map<keyof Events, Set<unknown>>();
  readonly #layouts: Relay;

  /** Lays the work out at once. Components made in the same task miss no event. */
  constructor(
    readonly engine: Engine,
    work: Work,
    readonly realLatex?: RealLatex,
  ) {
    this.#work = work;
    this.#layouts = new Relay(engine, realLatex, {
      adopt: (typeset) => this.#adopt(typeset),
      fail: (error) => this.fail(error),
      progressed: () => this.emit("progress"),
      settled: () => this.emit("settled"),
      pagesInView: () => this.pagesInView,
    });
    this.#layouts.push(work);
  }

  get work(): Work {
    return this.#work;
  }

  /** The latest layout, which may lag behind the work. `retain` it to keep it past the next. */
  get typeset(): Typeset | undefined {
    return this.#typeset;
  }

  /** Why there is no picture of the present work. Errors in the source are notes, not failures. */
  get failure(): string | undefined {
    return this.#failure;
  }

  /** Present while the work waits for real LaTeX. */
  get progress(): Progress | undefined {
    return this.#layouts.progress;
  }

  get pagesInView(): PageRange {
    return this.#pagesInView;
  }

  set pagesInView(pages: PageRange) {
    this.#pagesInView = pages;
    this.#layouts.rehearse();
  }

  get level(): number {
    return this.#level;
  }

  get selected(): Target | undefined {
    return this.#selected;
  }

  /** What the ledger explains: the thing under the pointer, or else the selection. */
  get explained(): Target | undefined {
    return this.#pointed ?? this.#selected;
  }

  /** The length whose control is in use. */
  get emphasis(): ListLength | undefined {
    return this.#emphasis;
  }

  /** Returns a function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Name>): () => void {
    const listeners = this.#listeners.get(name) ?? new Set();
    this.#listeners.set(name, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
    this.#notify(name, ...args).catch((error) => this.fail(error));
  }

  /**
   * Changes that follow one another with the same `gesture`, as in a drag, are undone together.
   * `meanwhile` runs once the layout is under way, and before any listener hears of the work.
   */
  setWork(
    work: Work,
    gesture?: unknown,
    isTuned = sameTexts(work, this.#work),
    meanwhile?: () => void,
  ): void {
    this.#work = work;
    this.isTuned = isTuned;
    this.gesture = gesture;
    this.#layouts.push(work, gesture);
    meanwhile?.();
    this.emit("work");
  }

  /** Does nothing if a text has changed since the fix was made for `work`: its offsets would be wrong. */
  applyFix({ edits }: Pick<Fix, "edits">, work: Work, set = this.#work.set): void {
    if (!sameTexts(work, this.#work)) return;
    this.setWork({ ...withEdits(this.#work, edits), set }, undefined, true);
  }

  setLevel(level: number): void {
    this.#level = level;
    this.emit("level");
  }

  /** With `keepsScope` the sliders go on acting where they did. */
  select(target: Target | undefined, { keepsScope = false } = {}): void {
    this.#selected = target;
    this.#pointed = undefined;
    this.#choosing = this.#notify("chosen", keepsScope).catch((error) => this.fail(error));
    this.emit("attention");
  }

  /** Resolves when `level` is what the latest selection makes it. */
  scoped(): Promise<void> {
    return this.#choosing;
  }

  point(target: Target | undefined): void {
    if (sameTarget(target, this.#pointed)) return;
    this.#pointed = target;
    this.emit("attention");
  }

  emphasise(length: ListLength | undefined): void {
    if (length === this.#emphasis) return;
    this.#emphasis = length;
    this.emit("attention");
  }

  fail(error: unknown): void {
    this.#failure = messageOf(error);
    this.#notify("failure").catch(console.error);
  }

  /** Resolves when the picture shows the present work, if only as a draft or in part. */
  settled(): Promise<void> {
    return this.#layouts.settled();
  }

  /** Resolves when the whole of the present work is set. */
  async finished(): Promise<void> {
    await this.settled();
    while (this.progress && !this.#disposed) {
      await new Promise<void>((resolve) => {
        const stop: () => void = this.on("settled", () => {
          stop();
          resolve();
        });
      });
    }
  }

  dispose(): void {
    this.#disposed = true;
    this.#listeners.clear();
    this.#layouts.stop();
    this.#typeset?.close();
    this.#typeset = undefined;
  }

  async #notify<Name extends keyof Events>(name: Name, ...args: Events[Name]): Promise<void> {
    const listeners = [...(this.#listeners.get(name) ?? [])] as Listener<Name>[];
    await Promise.all(listeners.map(async (listener) => listener(...args)));
  }

  async #adopt(typeset: Typeset): Promise<void> {
    const [previous, selected] = [this.#typeset, this.#selected];
    if (previous && selected) {
      const moved = await follow(selected, previous, typeset, this.isTuned).catch(() => undefined);
      if (selected === this.#selected) this.#selected = moved;
    }
    if (this.#disposed) return typeset.close();
    this.#typeset = typeset;
    this.#pointed = this.#failure = undefined;
    try {
      await this.#notify("typeset", typeset);
    } finally {
      previous?.close();
    }
  }
}
