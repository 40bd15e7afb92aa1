// Errors, what is only approximate, warnings and advice, each with its line.
import type { Typeset } from "../engine/typeset";
import type { Advice, Note } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { type Child, button, element, fill, prose } from "../ui/dom";
import { fixButton, lineOf, placeLink } from "./advice";

/** A half-typed document can have thousands, and the first few are the ones that matter. */
const MAX_SHOWN = 40;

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

  constructor(readonly lens: Lens) {
    lens.on("typeset", (typeset) => this.#refresh(typeset));
    if (lens.typeset) this.#refresh(lens.typeset).catch((error) => lens.fail(error));
  }

  async #refresh(typeset: Typeset): Promise<void> {
    const { notes } = typeset.summary;
    const { source } = typeset.work;
    const advice = await typeset.advice();
    const shortfall = typeset.summary.isExact ? undefined : typeset.shortfall;
    const said = JSON.stringify([notes, advice, shortfall]);
    const key = notes.length + advice.length > 0 ? said + source : said;
    if (key === this.#key) return;
    this.#key = key;
    const errors = notes.filter((note) => note.level === "error");
    const others = notes.filter((note) => note.level !== "error");
    const rows = [
      ...errors.slice(0, MAX_SHOWN).map((note) => this.#note(note)),
      ...advice.slice(0, MAX_SHOWN).map((each) => this.#advice(each, source)),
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

  #advice({ place, message, fix }: Advice, source: string): HTMLElement {
    const action = fix && element("p", {}, fixButton(this.lens, fix, source));
    return row("advice", place && placeLink(this.lens, place), message, action);
  }
}

function row(kind: keyof typeof HEADINGS, link: Child, message: string, last: Child): HTMLElement {
  const head = element("p", { class: "ll-note-head" }, element("b", {}, HEADINGS[kind]), " ", link);
  return element("li", { "data-kind": kind }, head, element("p", {}, ...prose(message)), last);
}
