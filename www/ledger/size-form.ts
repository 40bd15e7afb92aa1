import type { Lens } from "../lens/lens";
import { resizeOnce } from "../lens/resize";
import { element, fill, messageOf, setIfNew } from "../ui/dom";

/** Takes the extra space that the selected gap should have. */
export class SizeForm {
  readonly element: HTMLElement;
  readonly #field = element("input", {
    type: "text",
    class: "ll-field",
    name: "wanted-size",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-keyshortcuts": "S",
  });
  readonly #problem = element("p", { class: "ll-problem", role: "alert" });
  #size: string | undefined;

  constructor(readonly lens: Lens) {
    const label = element("label", {}, "Make its extra space ", this.#field);
    const key = element("kbd", { title: "In the picture, press S to come here" }, "S");
    let origin: HTMLElement | undefined;
    lens.on("sizing", () => {
      origin = (this.element.getRootNode() as Document).activeElement as HTMLElement;
      this.#field.focus();
      this.#field.select();
    });
    this.#field.addEventListener("keydown", ({ key }) => key === "Escape" && origin?.focus());
    const submit = element("button", { class: "ll-button" }, "Set");
    this.element = element(
      "form",
      { class: "ll-size", hidden: true },
      label,
      submit,
      key,
      this.#problem,
    );
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#resize().then(
        () => this.#complain(""),
        (error) => this.#complain(messageOf(error)),
      );
    });
  }

  /** Offers the present size, or hides the form. */
  show(size: string | undefined): void {
    setIfNew(this.element, { hidden: size === undefined });
    if (size === this.#size) return;
    this.#size = size;
    this.#field.value = size ?? "";
    this.#complain("");
  }

  async #resize(): Promise<void> {
    const size = this.#field.value;
    const { selected } = this.lens;
    if (selected?.kind === "gap") await resizeOnce(this.lens, { ...selected, kind: "gap" }, size);
  }

  #complain(message: string): void {
    this.#field.ariaInvalid = message ? "true" : null;
    fill(this.#problem, message);
  }
}
