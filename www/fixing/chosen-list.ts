// The list that the user has pointed at. Its sliders edit its source.
import type { Tuner } from "../controls/tuner";
import type { Typeset } from "../engine/typeset";
import { ALL_LEVELS, ITS_MACRO, THIS_LIST, type Work, sameTexts, withEdits } from "../engine/work";
import type { Fix, ListLength, SliderState, Subject } from "../generated/listlens";
import { Latest } from "../lens/latest";
import type { Lens } from "../lens/lens";

type Ask = (
  typeset: Typeset,
  where: [list: number, page: number, isInMacro: boolean],
) => Promise<Fix>;

export class ChosenList implements Tuner {
  subject: Subject | undefined;
  /** An edit that waits for the user to read its warning. */
  onWarning: (fix: Fix, work: Work) => void = () => {};
  #page = 0;
  /** Where the sliders go back to when no list is chosen. */
  #level = ALL_LEVELS;
  /** Values that are on their way into the source. */
  readonly #pending = new Map<ListLength, string>();
  readonly #edits = new Latest<() => Promise<void>>((edit) => edit());
  /** The list, scope and length of the last value that was written, and the work that it made. */
  #written: { aim: string; work: Work } | undefined;
  /** Whether a selection that was made before there was a picture is to take the sliders. */
  #isWanted = false;

  constructor(readonly lens: Lens) {
    lens.on("chosen", (keepsScope) => {
      this.#isWanted = !keepsScope;
      return this.#find();
    });
    lens.on("level", () => {
      if (lens.level >= ALL_LEVELS) this.#level = lens.level;
    });
    lens.on("typeset", () => {
      if (!lens.selected && !this.subject && lens.level === this.#level) return;
      // A change of lengths leaves every list its number, wherever its lines go.
      if (!lens.isTuned || !this.subject) return this.#find();
      this.#page = lens.selected?.page ?? this.#page;
    });
  }

  get isInScope(): boolean {
    return this.lens.level < ALL_LEVELS && this.subject !== undefined;
  }

  async states(typeset: Typeset): Promise<SliderState[] | undefined> {
    const states = this.subject && (await typeset.ask("slidersOf", this.subject.index));
    if (!this.#edits.isBusy && sameTexts(typeset.work, this.lens.work)) this.#pending.clear();
    return states?.length ? states : undefined;
  }

  given(length: ListLength): string | undefined {
    return this.#pending.get(length);
  }

  canReset(): boolean {
    return false;
  }

  async set(length: ListLength, value: string | undefined, gesture: unknown): Promise<void> {
    if (value === undefined) return;
    this.#pending.set(length, value);
    let [isDone, aim] = [false, ""];
    try {
      isDone = await this.edit((typeset, [list, page, isInMacro]) => {
        aim = String([list, isInMacro, length]);
        const isAgain = this.#written?.aim === aim && sameTexts(this.#written.work, typeset.work);
        return typeset.ask("setLength", list, page, isInMacro, length, value, isAgain);
      }, gesture);
      if (isDone) this.#written = { aim, work: this.lens.work };
    } finally {
      if (!isDone && this.#pending.get(length) === value) this.#pending.delete(length);
    }
  }

  /** Says whether the edit was made. One that a later overtakes never settles. */
  edit(ask: Ask, gesture?: unknown): Promise<boolean> {
    return new Promise((resolve, reject) => {
      this.#edits.push(() => this.#edit(ask, gesture).then(resolve, reject));
    });
  }

  async #edit(ask: Ask, gesture: unknown): Promise<boolean> {
    const { lens } = this;
    await lens.settled();
    const typeset = lens.typeset?.retain();
    try {
      if (!typeset || !this.subject || !typeset.summary.canResize) return false;
      const fix = await ask(typeset, [this.subject.index, this.#page, lens.level === ITS_MACRO]);
      if (!sameTexts(typeset.work, lens.work)) return false;
      if (fix.warning) this.onWarning(fix, typeset.work);
      else lens.setWork(withEdits(lens.work, fix.edits), gesture, true);
      return !fix.warning;
    } finally {
      typeset?.close();
    }
  }

  async #find(): Promise<void> {
    const { lens } = this;
    const { typeset, selected } = lens;
    if (selected && !typeset?.summary.canResize) return;
    const list =
      selected && (await typeset!.ask("listAt", selected.kind, selected.page, selected.index));
    const subject = list === undefined ? undefined : await typeset!.ask("subject", list);
    if (selected !== lens.selected) return;
    const isSame = subject?.index === this.subject?.index;
    const isTaken = this.#isWanted || lens.level < ALL_LEVELS;
    const scope = isSame && lens.level === ITS_MACRO && subject?.maker ? ITS_MACRO : THIS_LIST;
    [this.subject, this.#page, this.#isWanted] = [subject, selected?.page ?? 0, false];
    if (!isSame) this.#pending.clear();
    lens.setLevel(subject && isTaken ? scope : this.#level);
  }
}
