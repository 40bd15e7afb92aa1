import { element, hasFocus, setIfNew } from "../ui/dom";

export interface SliderSpec {
  /** The range input's name. */
  name: string;
  label: string;
  range: readonly [min: number, max: number];
  /** `gesture` is the same from pressing the slider to letting go of it. */
  onSlide(points: number, gesture: object): void;
  onType(text: string): void;
}

/** A native range input, in points, with a field for any unit beside it. */
export class Slider {
  readonly range: HTMLInputElement;
  readonly field: HTMLInputElement;
  #isTyping = false;
  #shown: { points?: number; text: string; position: number } | undefined;

  constructor(readonly spec: SliderSpec) {
    const { name, label, range } = spec;
    this.range = element("input", {
      type: "range",
      name,
      min: range[0],
      max: range[1],
      step: 0.5,
      value: 0,
      "aria-label": label,
    });
    this.field = element("input", {
      type: "text",
      class: "ll-field",
      name: `${name}-value`,
      "aria-label": `${label}, in any unit`,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
    });
    let gesture = {};
    this.range.addEventListener("input", () => spec.onSlide(this.range.valueAsNumber, gesture));
    this.range.addEventListener("change", () => (gesture = {}));
    this.field.addEventListener("input", () => (this.#isTyping = true));
    this.field.addEventListener("change", () => {
      this.#isTyping = false;
      spec.onType(this.field.value);
    });
  }

  /** A value beyond the slider's ends widens them. Text that is being typed or mended stays. */
  show(points: number | undefined, text: string): void {
    const { range, field } = this;
    // Any write to an input makes the browser lay it out again.
    const isShown = range.valueAsNumber === this.#shown?.position && field.value === text;
    if (isShown && this.#shown?.points === points && this.#shown?.text === text) return;
    if (points !== undefined) {
      const [min, max] = hasFocus(range) ? [Number(range.min), Number(range.max)] : this.spec.range;
      setIfNew(range, {
        min: String(Math.min(min, Math.floor(points))),
        max: String(Math.max(max, Math.ceil(points))),
        valueAsNumber: points,
      });
    }
    const share =
      (range.valueAsNumber - Number(range.min)) / (Number(range.max) - Number(range.min));
    range.style.setProperty("--share", String(share));
    range.ariaValueText = text || null;
    if (!this.#isTyping && field.ariaInvalid !== "true") field.value = text;
    this.#shown = { points, text, position: range.valueAsNumber };
  }
}
