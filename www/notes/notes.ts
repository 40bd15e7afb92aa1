// Errors, what is only approximate, warnings and advice, each with its line.
import type { Typeset } from "../engine/typeset";
import { type Work, sameTexts } from "../engine/work";
import type { Advice, Note } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { type Child, button, element, fill, prose } from "../ui/dom";
import { fixButton, lineOf, placeLink } from "./advice";
import { whenAdvised } from "./advised";

/** A half-typed document can have thousands, and the first few are the ones that matter. */
const MAX_SHOWN = 40;

/** Trying an edit holds up the next layout, so unasked it is done only in a pause, and for little. */
const UNASKED = { pauseMs: 600, pieces: 3, pages: 12 };

const HEADINGS = {
  error: "Error",
  approximate: "Approximate",
  warning: "Warning",
  advice: "Advice",
};

export class Notes {
  /** Hidden while there is nothing to say. */
  readonly element = element("ul", { class: "ll-notes", "aria-label": "Notes", hidden: true });
  #key = "";
  #work: Work | undefined;

  constructor(readonly lens: Lens) {
    whenAdvised(lens, (typeset, advice) => this.#refresh(typeset, advice));
  }

  #refresh(typeset: Typeset, advice: Advice[]): void {
    const { notes } = typeset.summary;
    const shortfall = typeset.summary.isExact ? undefined : typeset.shortfall;
    const said = JSON.stringify([notes, advice, shortfall]);
    const isCurrent = advice.length === 0 || (this.#work && sameTexts(this.#work, typeset.work));
    if (said === this.#key && isCurrent) return;
    [this.#key, this.#work] = [said, typeset.work];
    const errors = notes.filter((note) => note.level === "error");
    const others = notes.filter((note) => note.level !== "error");
    const rows = [
      ...errors.slice(0, MAX_SHOWN).map((note) => this.#note(note)),
      ...advice.slice(0, MAX_SHOWN).map((each, index) => this.#advice(each, index, typeset)),
      ...others.slice(0, MAX_SHOWN).map((note) => this.#note(note)),
    ];
    const unshown = notes.length + advice.length - rows.length;
    if (shortfall) rows.unshift(this.#shortfall(shortfall));
    fill(this.element, ...rows, unshown > 0 && element("li", {}, `And ${unshown} more.`));
    this.element.hidden = rows.length === 0;
  }

  #shortfall(cause: string): HTMLElement {
    const { lens } = this;
    const retry = button("Try again", () => lens.setWork(lens.work), { class: "ll-link" });
    const message = `This document needs real LaTeX, but ${cause}.`;
    return row("warning", retry, message, undefined);
  }

  #note({ level, place, message, hint }: Note): HTMLElement {
    const link = placeLink(this.lens, place, `${lineOf(place)}, column ${place.column}`);
    return row(level, link, message, hint && element("p", { class: "ll-hint" }, ...prose(hint)));
  }

  #advice({ place, message, fix, isUntried }: Advice, index: number, set: Typeset): HTMLElement {
    const { lens } = this;
    const { work, summary } = set;
    const action = element("p", { "aria-live": "polite" }, fix && fixButton(lens, fix, work));
    const find = async (): Promise<void> => {
      const hasFocus = action.matches(":focus-within");
      fill(action, "Trying the edits…");
      await lens.finished();
      const found = await lens.typeset?.ask("cure", index);
      fill(action, found ? fixButton(lens, found, work) : "No edit that listlens knows mends it.");
      if (hasFocus) action.querySelector("button")?.focus();
    };
    const seek = (): void => void find().catch((error) => lens.fail(error));
    const seeker = button("Find a fix", seek, { class: "ll-link" });
    if (isUntried) fill(action, seeker);
    if (isUntried && index < UNASKED.pieces && summary.sheets.length <= UNASKED.pages) {
      const isWanted = (): boolean => seeker.isConnected && lens.work === work;
      setTimeout(() => isWanted() && find().catch(() => fill(action, seeker)), UNASKED.pauseMs);
    }
    return row("advice", place && placeLink(lens, place), message, (fix || isUntried) && action);
  }
}

function row(kind: keyof typeof HEADINGS, link: Child, message: string, last: Child): HTMLElement {
  const head = element("p", { class: "ll-note-head" }, element("b", {}, HEADINGS[kind]), " ", link);
  return element("li", { "data-kind": kind }, head, element("p", {}, ...prose(message)), last);
}
