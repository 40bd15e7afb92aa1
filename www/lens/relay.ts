// Takes each work to the built-in LaTeX and, where that will not do, on to real LaTeX.
import type { Engine } from "../engine/engine";
import type { Progress, RealLatex } from "../engine/real";
import { Typeset } from "../engine/typeset";
import { type Work, isEdit } from "../engine/work";
import { messageOf } from "../ui/dom";
import { Latest } from "./latest";

export interface Audience {
  adopt(typeset: Typeset): Promise<void>;
  fail(error: unknown): void;
  progressed(): void;
  settled(): void;
}

interface Turn {
  work: Work;
  number: number;
}

export class Relay {
  /** Present while the newest work waits for real LaTeX. */
  progress: Progress | undefined;
  readonly #engine: Engine;
  readonly #real: RealLatex | undefined;
  readonly #audience: Audience;
  readonly #drafts = new Latest<Turn>((turn) => this.#draft(turn));
  readonly #finals = new Latest<Turn>((turn) => this.#finish(turn));
  readonly #waiting: (() => void)[] = [];
  #newest: Turn | undefined;
  #shown: { turn: Turn; typeset?: Typeset } | undefined;
  #showing = Promise.resolve();
  #running: { work: Work; control: AbortController } | undefined;
  #isSettled = true;
  /** Why real LaTeX gave no answer the last time that it was asked. */
  #shortfall: string | undefined;

  constructor(engine: Engine, real: RealLatex | undefined, audience: Audience) {
    [this.#engine, this.#real, this.#audience] = [engine, real, audience];
  }

  push(work: Work): void {
    // Sliders let a run finish, so that the picture follows a long drag.
    if (this.#running?.work.source !== work.source) this.#running?.control.abort();
    this.#isSettled = false;
    this.#drafts.push((this.#newest = { work, number: (this.#newest?.number ?? 0) + 1 }));
  }

  settled(): Promise<void> {
    return new Promise((resolve) => (this.#isSettled ? resolve() : this.#waiting.push(resolve)));
  }

  stop(): void {
    this.#running?.control.abort();
    this.#newest = undefined;
    this.#settle();
  }

  async #draft(turn: Turn): Promise<void> {
    if (!this.#newest) return;
    const typeset = await this.#builtIn(turn);
    // Once real LaTeX has failed, it is tried again only for what the built-in cannot set.
    const isGoodEnough = !typeset || (this.#shortfall && typeset.summary.isExact);
    const isHandedOver =
      !isGoodEnough && (await this.#real?.isNeededFor(typeset).catch(() => true));
    // Another document may have taken this one's place meanwhile.
    const newest = this.#newest as Turn | undefined;
    if (!newest || !isEdit(turn.work.source, newest.work.source)) return typeset?.close();
    if (!isHandedOver) {
      if (turn === newest) this.#running?.control.abort();
      return this.#show(turn, typeset, true);
    }
    this.#report(this.progress ?? { text: "starting" });
    const before = this.#shown?.typeset;
    // While one document is worked on, its real picture is nearer the truth than a fresh draft.
    if (before?.summary.isReal && isEdit(before.work.source, turn.work.source)) typeset.close();
    else {
      if (this.#shortfall) typeset.shortfall = this.#shortfall;
      else typeset.markAsDraft();
      await this.#show(turn, typeset, false);
    }
    this.#finals.push(turn);
  }

  async #finish(turn: Turn): Promise<void> {
    const { work } = turn;
    if (work.source !== this.#newest?.work.source) return;
    const { signal } = (this.#running = { work, control: new AbortController() }).control;
    const report = (progress: Progress): void => {
      if (this.progress && !signal.aborted) this.#report(progress);
    };
    let typeset = await this.#builtIn(turn);
    try {
      if (typeset && (await this.#real!.isNeededFor(typeset, { signal, report }))) {
        const builtIn = typeset;
        typeset = await this.#real!.layOut(work, { signal, report });
        builtIn.close();
      }
      this.#shortfall = undefined;
    } catch (error) {
      if (signal.aborted) return typeset!.close();
      typeset!.shortfall = this.#shortfall = messageOf(error);
    }
    await this.#show(turn, typeset, true);
  }

  async #builtIn(turn: Turn): Promise<Typeset | undefined> {
    try {
      return await Typeset.of(this.#engine, turn.work);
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
