import { copyButton } from "../../ui/copy";
import { element, fill, messageOf } from "../../ui/dom";
import { markupOf } from "./markup";
import { type Exercise, encodeExercise } from "./stored";

/** The finished exercise, as a link and as an element. */
export class Handout {
  readonly element = element("div", { class: "teach-handout" });
  readonly #status = element("p", { role: "status" });
  readonly #forms = element("div");
  #key = "";

  constructor() {
    this.element.append(this.#status, this.#forms);
  }

  withhold(reason: string): void {
    this.#key = "";
    fill(this.#status, reason);
    fill(this.#forms);
  }

  async offer(exercise: Exercise, remark: string, needsTexLive: boolean): Promise<void> {
    let address: string;
    try {
      address = new URL(`exercise/#${await encodeExercise(exercise)}`, document.baseURI).href;
    } catch (error) {
      return this.withhold(messageOf(error));
    }
    if (this.#status.textContent !== remark) fill(this.#status, remark);
    if (address === this.#key) return;
    this.#key = address;
    const link = element("input", {
      class: "ll-field",
      readonly: true,
      "aria-label": "Link",
      value: address,
    });
    const markup = element(
      "textarea",
      { readonly: true, rows: 6, "aria-label": "HTML" },
      markupOf(exercise, needsTexLive),
    );
    const trial = element(
      "a",
      { class: "ll-link", href: address, target: "_blank" },
      "Open it as a student",
    );
    const beside = needsTexLive ? ", with TeX Live’s packs and any other files beside it" : "";
    fill(
      this.#forms,
      element("div", { class: "teach-link" }, link, copyButton("Copy link", link)),
      trial,
      element(
        "details",
        {},
        element("summary", {}, "As an element, for your own page"),
        element("p", {}, `The page must load listlens.js${beside}.`),
        markup,
        copyButton("Copy HTML", markup),
      ),
    );
  }
}
