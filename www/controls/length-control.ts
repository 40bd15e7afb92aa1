// One length: its slider and field, those of its plus and minus parts, and why it does nothing.
import { type Work, sameTexts } from "../engine/work";
import type { ListLength, SliderState } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { adviceParts } from "../notes/advice";
import { setHue } from "../painter/palette";
import { button, element, fill, hasFocus, messageOf, prose, setIfNew, uniqueId } from "../ui/dom";
import { type Glue, PARTS, type Part, joinGlue, pointsIn, splitGlue } from "./glue";
import { Slider } from "./slider";
import type { Tuner } from "./tuner";

const VERTICAL: ListLength[] = ["topsep", "partopsep", "itemsep", "parsep", "parskip"];

const RANGES: Partial<Record<ListLength, [number, number]>> = {
  leftmargin: [0, 100],
  rightmargin: [0, 100],
  labelwidth: [0, 100],
  itemindent: [-50, 50],
  listparindent: [-50, 50],
};
const USUAL_RANGE = [0, 40] as const;
const PART_RANGE = [0, 20] as const;

export class LengthControl {
  readonly element: HTMLElement;
  readonly #sliders = new Map<Part, Slider>();
  readonly #parts = element("div", { class: "ll-parts", hidden: true });
  readonly #note = element("p", { class: "ll-control-note", id: uniqueId() });
  readonly #problem = element("p", { class: "ll-problem", id: uniqueId(), role: "alert" });
  readonly #reset: HTMLButtonElement;
  #state: SliderState | undefined;
  #noteKey = "";
  #work: Work | undefined;

  constructor(
    readonly lens: Lens,
    readonly length: ListLength,
    readonly tuner: () => Tuner,
  ) {
    const attributes = { class: "ll-reset", "aria-label": `Reset ${length}`, title: "Reset" };
    this.#reset = button("×", () => this.#resetValue(), attributes);
    const name = element("span", {}, element("span", { class: "ll-swatch" }), length);
    const main = this.#row("natural", name);
    main.append(this.#reset);
    if (VERTICAL.includes(length)) {
      this.#parts.append(this.#row("plus", "plus"), this.#row("minus", "minus"));
    }
    this.element = element(
      "div",
      { class: "ll-control" },
      main,
      this.#parts,
      this.#problem,
      this.#note,
    );
    setHue(this.element, length);
    for (const type of ["pointerenter", "focusin"]) {
      this.element.addEventListener(type, () => lens.emphasise(length));
    }
    for (const type of ["pointerleave", "focusout"]) {
      this.element.addEventListener(type, () => lens.emphasise(undefined));
    }
  }

  set showsParts(shown: boolean) {
    this.#parts.hidden = !shown;
  }

  /** Takes what the core says of this length, in a layout of the given work. */
  setState(state: SliderState | undefined, work: Work, isNoteRepeated: boolean): void {
    this.#state = state;
    this.#note.classList.toggle("ll-unseen", isNoteRepeated);
    this.element.classList.toggle("ll-idle", state?.isIdle ?? false);
    const key = state?.note ? JSON.stringify(state.note) : "";
    if (key !== this.#noteKey || (state?.note?.fix && !sameTexts(work, this.#work ?? work))) {
      if (hasFocus(this.#note)) this.#sliders.get("natural")!.range.focus();
      fill(this.#note, ...(state?.note ? adviceParts(this.lens, state.note, work) : []));
    }
    [this.#noteKey, this.#work] = [key, work];
    this.update();
  }

  /** A slider that has been moved shows its own value, and any other the value in force. */
  update(): void {
    const glue = this.#shownGlue();
    const state = this.#state;
    const inForce = { natural: state?.value, plus: state?.stretch, minus: state?.shrink };
    for (const [part, slider] of this.#sliders) {
      const text = glue[part] ?? (glue.natural ? "0pt" : "");
      // Where the levels differ, no one of them speaks for all.
      const isMixed = state?.range && this.#setting === undefined;
      slider.show(pointsIn(text) ?? inForce[part], isMixed ? "" : text);
      const title = state?.setBy ? `Set by ${state.setBy}` : "";
      setIfNew(slider.field, { placeholder: isMixed ? state.range : "", title });
    }
    setIfNew(this.#reset, { disabled: !this.tuner().canReset(this.length) });
    this.element.classList.toggle("ll-set", this.#setting !== undefined);
    this.element.classList.toggle("ll-mixed", Boolean(state?.range) && !this.#setting);
  }

  clearProblem(): void {
    fill(this.#problem);
    for (const { field } of this.#sliders.values()) field.ariaInvalid = null;
  }

  get #setting(): string | undefined {
    return this.tuner().given(this.length);
  }

  #shownGlue(): Glue {
    return splitGlue(this.#setting ?? this.#state?.text ?? "");
  }

  #row(part: Part, name: Node | string): HTMLElement {
    const isMain = part === PARTS[0];
    const slider = new Slider({
      name: isMain ? this.length : `${this.length}-${part}`,
      label: isMain ? this.length : `${this.length} ${part}`,
      range: isMain ? (RANGES[this.length] ?? USUAL_RANGE) : PART_RANGE,
      onSlide: (points, gesture) => this.#set(this.#with({ [part]: `${points}pt` }), gesture),
      onType: (text) => void this.#type(part, text),
    });
    slider.range.setAttribute("aria-describedby", this.#note.id);
    slider.field.setAttribute("aria-describedby", this.#problem.id);
    this.#sliders.set(part, slider);
    return element(
      "div",
      { class: "ll-row" },
      element("span", { class: "ll-name" }, name),
      slider.range,
      slider.field,
    );
  }

  /** The class's plus and minus parts are kept only when they are on show: nothing is set unseen. */
  #with(changes: Glue): string {
    const kept = this.#parts.hidden && this.#setting === undefined ? {} : this.#shownGlue();
    return joinGlue({ ...kept, ...changes });
  }

  async #type(part: Part, text: string): Promise<void> {
    if (text.trim() === "")
      return this.#set(part === "natural" ? undefined : this.#with({ [part]: "" }));
    const tidy = (typed: string): Promise<string> =>
      this.lens.engine.call("tidyLength", typed, VERTICAL.includes(this.length));
    try {
      const changes = part === "natural" ? splitGlue(await tidy(text)) : { [part]: text };
      this.#set(await tidy(this.#with(changes)));
    } catch (error) {
      this.#sliders.get(part)!.field.ariaInvalid = "true";
      fill(this.#problem, messageOf(error));
    }
  }

  #set(value: string | undefined, gesture?: unknown): void {
    this.clearProblem();
    this.tuner()
      .set(this.length, value, gesture)
      ?.catch((error) => fill(this.#problem, ...prose(messageOf(error))))
      .finally(() => this.update());
  }

  #resetValue(): void {
    this.#sliders.get("natural")!.range.focus(); // The button is about to vanish.
    this.#set(undefined);
  }
}
