// The panel of sliders, with the choice of level.
import { ALL_LEVELS } from "../engine/work";
import type { ListLength } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { button, element, setIfNew } from "../ui/dom";
import { Segmented } from "../ui/segmented";
import { LengthControl } from "./length-control";
import { type Tuner, levelTuner } from "./tuner";

export const MAIN_LENGTHS: ListLength[] = ["topsep", "partopsep", "itemsep", "leftmargin"];
export const OTHER_LENGTHS: ListLength[] = [
  "parsep",
  "parskip",
  "labelsep",
  "labelwidth",
  "itemindent",
  "rightmargin",
  "listparindent",
];

const LEVELS = [1, 2, 3, 4, 5, 6];

export interface ControlsOptions {
  lengths?: ListLength[];
  /** These are one click away, with the switch for plus and minus parts. */
  more?: ListLength[];
  /** Whether a level can be chosen. */
  levels?: boolean;
  /** What else the sliders can act on, each with a number below zero in place of a level. */
  scopes?: Scopes;
}

export interface Scopes {
  choices: [scope: number, name: string][];
  offers(scope: number): boolean;
  tuner: Tuner;
}

export class Controls {
  readonly element: HTMLElement;
  readonly #controls: LengthControl[] = [];
  readonly #levels: Segmented<number>;
  readonly #resetAll: HTMLButtonElement;
  readonly #scopes: Scopes | undefined;
  readonly #levelTuner: Tuner;

  /** It lives as long as the lens does. */
  constructor(
    readonly lens: Lens,
    { lengths = MAIN_LENGTHS, more = [], levels = true, scopes }: ControlsOptions = {},
  ) {
    [this.#scopes, this.#levelTuner] = [scopes, levelTuner(lens)];
    const choices = LEVELS.map((level): [number, string] => [level, String(level)]);
    this.#levels = new Segmented(
      "Nesting level",
      [...(scopes?.choices ?? []), [ALL_LEVELS, "all"], ...choices],
      (level) => lens.setLevel(level),
    );
    this.#resetAll = button("Reset all", () => this.#reset(), { class: "ll-link" });
    const head = element(
      "div",
      { class: "ll-controls-head" },
      element("span", {}, scopes ? "Change" : "Level"),
      this.#levels.element,
      this.#resetAll,
    );
    this.element = element(
      "div",
      { class: "ll-controls" },
      levels && head,
      ...lengths.map((length) => this.#add(length)),
      more.length > 0 && this.#more(more),
    );
    lens.on("work", () => this.#update());
    lens.on("typeset", () => this.#refresh());
    lens.on("level", () => {
      for (const control of this.#controls) control.clearProblem();
      return this.#refresh();
    });
    this.#update();
    this.#refresh().catch((error) => lens.fail(error));
  }

  /** `\parskip` is the whole document's, whatever the scope. */
  #tuner(length?: ListLength): Tuner {
    const isLevels = this.lens.level >= ALL_LEVELS || length === "parskip";
    return (!isLevels && this.#scopes?.tuner) || this.#levelTuner;
  }

  #add(length: ListLength): HTMLElement {
    const control = new LengthControl(this.lens, length, () => this.#tuner(length));
    this.#controls.push(control);
    return control.element;
  }

  #more(lengths: ListLength[]): HTMLElement {
    const parts = element("input", { type: "checkbox" });
    parts.addEventListener("change", () => {
      for (const control of this.#controls) control.showsParts = parts.checked;
    });
    return element(
      "details",
      { class: "ll-more" },
      element("summary", {}, "More lengths"),
      ...lengths.map((length) => this.#add(length)),
      element("label", { class: "ll-check" }, parts, "Show plus and minus parts"),
    );
  }

  #reset(): void {
    for (const control of this.#controls) control.clearProblem();
    this.element.querySelector<HTMLElement>("input:checked")?.focus(); // The button is about to vanish.
    this.lens.setWork({ ...this.lens.work, set: {} });
  }

  #update(): void {
    const { work, level, typeset } = this.lens;
    const keys = Object.keys(work.set);
    const isSet = (each: number): boolean =>
      keys.some((key) => (parseInt(key) || ALL_LEVELS) === each);
    const deepest = Math.max(typeset?.summary.deepestLevel ?? 0, 3);
    this.#levels.choose(level);
    this.#levels.mark(isSet);
    this.#levels.offer((each) =>
      each < 0 ? this.#scopes!.offers(each) : each <= deepest || each === level || isSet(each),
    );
    setIfNew(this.#resetAll, { hidden: keys.length === 0 });
    for (const control of this.#controls) control.update();
  }

  async #refresh(): Promise<void> {
    const { typeset, level } = this.lens;
    if (!typeset) return;
    // A draft's values are not this class's.
    const states = typeset.isDraft ? [] : await this.#tuner().states(typeset);
    if (!states || typeset !== this.lens.typeset || level !== this.lens.level) return;
    // "There is no list yet" need be seen only once.
    const said = new Set<string>();
    for (const control of this.#controls) {
      const state = states.find(({ length }) => length === control.length);
      const note = state?.value === undefined ? state?.note?.message : undefined;
      control.setState(state, typeset.work, note !== undefined && said.has(note));
      if (note) said.add(note);
    }
    this.#update();
  }
}
