// Takes each work to the built-in LaTeX and, where that will not do, on to real LaTeX.
import type { PageRange } from "../engine/calls";
import type { Engine } from "../engine/engine";
import type { Client, Progress, RealLatex } from "../engine/real";
import type { Ripple } from "../engine/ripple";
import { Typeset } from "../engine/typeset";
import { type Work, isEdit } from "../engine/work";
import { messageOf } from "../ui/dom";
import { Latest } from "./latest";

export interface Audience {
  adopt(typeset: Typeset): Promise<void>;
  fail(error: unknown): void;
  progressed(): void;
  settled(): void;
  pagesInView(): PageRange;
}

/** The rest of a document waits this long, so that it does not hold up the next step of a drag. */
const LULL_MS = 120;

/** Pages that have been in view for so long may be about to change. */
const GLANCE_MS = 60;

interface Turn {
  work: Work;
  gesture: unknown;
  number: number;
}

export class Relay {
  /** Present while the newest work waits for real LaTeX. */
  progress: Progress | undefined;
  readonly #engine: Engine;
  readonly #real: RealLatex | undefined;
  readonly #audience: Audience;
  readonly #drafts = new Latest<Turn>((turn) => this.#draft(turn));
  readonly #previews = new Latest<Turn>((turn) => this.#hasten(turn));
  readonly #finals = new Latest<Turn>((turn) => this.#finish(turn));
  readonly #ripple: Ripple | undefined;
  readonly #waiting: (() => void)[] = [];
  #newest: Turn | undefined;
  #shown: { turn: Turn; typeset?: Typeset } | undefined;
  #showing = Promise.resolve();
  #running: AbortController | undefined;
  #previewing: AbortController | undefined;
  #lull: ReturnType<typeof setTimeout> | undefined;
  #glance: ReturnType<typeof setTimeout> | undefined;
  /** The pages that real LaTeX is ready to set again, as text. */
  #rehearsed = "";
  #isSettled = true;
  /** Why real LaTeX gave no answer the last time that it was asked. */
  #shortfall: string | undefined;

  constructor(engine: Engine, real: RealLatex | undefined, audience: Audience) {
    [this.#engine, this.#real, this.#audience] = [engine, real, audience];
    this.#ripple = real?.newRipple?.();
  }

  push(work: Work, gesture?: unknown): void {
    // Until there is a real picture, sliders let its run finish.
    if (this.#realPicture(work) || this.#newest?.work.source !== work.source) this.#cancel();
    this.#isSettled = false;
    const turn = (this.#newest = { work, gesture, number: (this.#newest?.number ?? 0) + 1 });
    if (!this.#realPicture(work)) {
      this.#rehearsed = "";
      return this.#drafts.push(turn);
    }
    this.#previews.push(turn);
    this.#report(this.progress ?? { text: "" });
  }

  settled(): Promise<void> {
    return new Promise((resolve) => (this.#isSettled ? resolve() : this.#waiting.push(resolve)));
  }

  /** Has real LaTeX go over the pages in view while it is idle, so that the first change there is quick too. */
  rehearse(): void {
    const [turn, pages] = [this.#newest, this.#audience.pagesInView()];
    if (!turn || this.progress || !this.#realPicture(turn.work)) return;
    clearTimeout(this.#glance);
    if (String(pages) === this.#rehearsed) return;
    this.#glance = setTimeout(() => {
      this.#previewing?.abort();
      const { signal } = (this.#previewing = new AbortController());
      this.#rehearsed = String(pages);
      const layout = this.#real!.layOut(turn.work, { signal, pages, isRehearsal: true });
      layout.then((typeset) => typeset.close()).catch(() => {});
    }, GLANCE_MS);
  }

  stop(): void {
    this.#cancel();
    this.#newest = undefined;
    this.#settle();
  }

  #cancel(): void {
    clearTimeout(this.#lull);
    clearTimeout(this.#glance);
    this.#previewing?.abort();
    this.#running?.abort();
  }

  async #draft(turn: Turn): Promise<void> {
    if (!this.#newest) return;
    const typeset = await this.#builtIn(turn, this.#audience.pagesInView());
    // Once real LaTeX has failed, it is tried again only for what the built-in cannot set.
    const isGoodEnough = !typeset || (this.#shortfall && typeset.summary.isExact);
    const isHandedOver =
      !isGoodEnough && (await this.#real?.isNeededFor(typeset).catch(() => true));
    // Another document may have taken this one's place meanwhile.
    const newest = this.#newest as Turn | undefined;
    if (!newest || !isEdit(turn.work.source, newest.work.source)) return typeset?.close();
    if (!isHandedOver) {
      if (turn === newest) this.#cancel();
      return this.#show(turn, typeset, true);
    }
    this.#report(this.progress ?? { text: "starting" });
    if (this.#realPicture(turn.work)) {
      typeset.close();
      return this.#previews.push(turn);
    }
    if (this.#shortfall) typeset.shortfall = this.#shortfall;
    else typeset.markAsDraft();
    await this.#show(turn, typeset, false);
    this.#finals.push(turn);
  }

  /** Shows the pages in view at once, and leaves the rest for a lull. */
  async #hasten(turn: Turn): Promise<void> {
    if (!this.#isWanted(turn)) return;
    const { signal } = (this.#previewing = new AbortController());
    const isShown = await this.#preview(turn, this.#clientWith(signal));
    if (signal.aborted) return;
    clearTimeout(this.#lull);
    this.#lull = setTimeout(() => this.#finals.push(turn), isShown ? LULL_MS : 0);
  }

  #isWanted({ work }: Turn): boolean {
    return this.#newest !== undefined && isEdit(work.source, this.#newest.work.source);
  }

  #clientWith(signal: AbortSignal): Client {
    const report = (progress: Progress): void => {
      if (this.progress && !signal.aborted) this.#report(progress);
    };
    return { signal, report };
  }

  async #finish(turn: Turn): Promise<void> {
    const isOvertaken = (): boolean =>
      turn !== this.#newest && Boolean(this.#realPicture(turn.work));
    if (!this.#isWanted(turn)) return;
    const { signal } = (this.#running = new AbortController());
    const client = this.#clientWith(signal);
    let typeset = await this.#builtIn(turn);
    try {
      signal.throwIfAborted();
      if (typeset && (await this.#real!.isNeededFor(typeset, client))) {
        typeset = await this.#real!.improveOn(typeset, client);
      }
      this.#shortfall = undefined;
    } catch (error) {
      if (signal.aborted) return typeset?.close();
      typeset!.shortfall = this.#shortfall = messageOf(error);
    }
    // Showing it would only hold up the preview that is on its way.
    if (signal.aborted && isOvertaken()) return typeset?.close();
    await this.#show(turn, typeset, true);
  }

  /** While one document is worked on, its real picture is nearer the truth than a fresh draft. */
  #realPicture(work: Work): Typeset | undefined {
    const shown = this.#shown?.typeset;
    const isSame = shown?.work.name === work.name && isEdit(shown?.work.source ?? "", work.source);
    return shown?.summary.isReal && isSame ? shown : undefined;
  }

  /** Sets the pages in view alone. A failure is left for the whole layout to meet. */
  async #preview(turn: Turn, client: Client): Promise<boolean> {
    const before = this.#realPicture(turn.work)?.retain();
    if (!before) return false;
    const inView = this.#audience.pagesInView();
    const pages = this.#ripple?.pagesFor(turn.gesture, inView) ?? inView;
    const isNarrowed = pages[1] < inView[1];
    this.#rehearsed = String(inView);
    let typeset: Typeset | undefined;
    try {
      typeset = await this.#real!.layOut(turn.work, { ...client, pages });
      if (isNarrowed && !(await this.#ripple!.hasDiedDown(typeset))) {
        return await this.#preview(turn, client);
      }
      typeset.completeWith(before, typeset.summary.sheets.length < pages[1]);
      await this.#show(turn, typeset.retain(), false);
      if (!isNarrowed) await this.#ripple?.learn(turn.gesture, inView, typeset);
      return true;
    } catch {
      return false;
    } finally {
      before.close();
      typeset?.close();
    }
  }

  async #builtIn({ work }: Turn, pages?: PageRange): Promise<Typeset | undefined> {
    try {
      return await Typeset.of(this.#engine, work, pages);
    } catch (error) {
      this.#audience.fail(error);
      return undefined;
    }
  }

  /** One at a time, and never an older work's picture over a newer one's. */
  #show(turn: Turn, typeset: Typeset | undefined, isFinal: boolean): Promise<void> {
    return (this.#showing = this.#showing.then(async () => {
      if (turn.number < (this.#shown?.turn.number ?? 0)) return typeset?.close();
      this.#shown = { turn, typeset };
      if (typeset) await this.#audience.adopt(typeset).catch((error) => this.#audience.fail(error));
      if (turn !== this.#newest) return;
      if (isFinal) this.#report(undefined);
      this.#settle();
      this.rehearse();
    }));
  }

  #report(progress: Progress | undefined): void {
    if (progress === this.progress) return;
    this.progress = progress;
    this.#audience.progressed();
  }

  #settle(): void {
    this.#isSettled = true;
    this.#audience.settled();
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
