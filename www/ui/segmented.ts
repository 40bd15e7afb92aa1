import { element, setIfNew, uniqueId } from "./dom";

/** A row of radio buttons that looks like one switch. */
export class Segmented<Value extends string | number> {
  readonly element: HTMLElement;
  readonly #inputs = new Map<Value, HTMLInputElement>();

  constructor(label: string, choices: [Value, string][], onChoose: (value: Value) => void) {
    const name = uniqueId();
    const labels = choices.map(([value, text]) => {
      const input = element("input", { type: "radio", name, value });
      input.addEventListener("change", () => onChoose(value));
      this.#inputs.set(value, input);
      return element("label", {}, input, element("span", {}, text));
    });
    const attributes = { class: "ll-segmented", role: "radiogroup", "aria-label": label };
    this.element = element("div", attributes, ...labels);
  }

  choose(value: Value): void {
    const input = this.#inputs.get(value);
    if (input) setIfNew(input, { checked: true });
  }

  /** Hides the choices that fail the test. */
  offer(test: (value: Value) => boolean): void {
    for (const [value, input] of this.#inputs)
      setIfNew(input.parentElement!, { hidden: !test(value) });
  }

  /** Puts a dot on the choices that pass the test. */
  mark(test: (value: Value) => boolean): void {
    for (const [value, input] of this.#inputs) input.classList.toggle("ll-marked", test(value));
  }
}
