// The LaTeX for the present settings, always in view.
import type { Typeset } from "../engine/typeset";
import { type Work, sameWork } from "../engine/work";
import type { Export } from "../generated/listlens";
import { copyButton } from "../ui/copy";
import { type Child, button, element, fill, prose } from "../ui/dom";
import type { ChosenList } from "./chosen-list";
import { whenIdle } from "./idle";

/** Up to this, code is laid out without being asked for: it costs a few whole layouts. */
const QUICK_MS = 60;
const MOST_ROWS = 7;

export class CodeBox {
  readonly element = element("div", { class: "code-box" });
  readonly #enumitem = element("input", { type: "checkbox" });
  #shown: { work: Work; code: string } | undefined;

  constructor(readonly chosen: ChosenList) {
    const { lens } = chosen;
    const refresh = (): void => void this.#verified().catch((error) => lens.fail(error));
    this.#enumitem.addEventListener("change", refresh);
    whenIdle(lens, (typeset) => this.#refresh(typeset));
    lens.on("level", () => this.#hint());
    lens.on("work", () => this.#hint());
    this.#hint();
  }

  get #hasSettings(): boolean {
    return Object.keys(this.chosen.lens.work.set).length > 0;
  }

  #hint(): void {
    if (this.#hasSettings) return;
    this.#shown = undefined;
    const hint = this.chosen.isInScope
      ? "Its LaTeX goes straight into your source."
      : "Move a slider, and its LaTeX appears here.";
    if (this.element.textContent === hint) return;
    fill(this.element, element("p", { class: "ll-hint" }, hint));
  }

  async #refresh(typeset: Typeset): Promise<void> {
    if (!this.#hasSettings) return;
    const { isReal, milliseconds } = typeset.summary;
    if (!isReal && milliseconds < QUICK_MS) await this.#verified();
    else this.#show(typeset.work, await typeset.ask("draftExport"), "untried");
  }

  async #verified(): Promise<Export | undefined> {
    const { lens } = this.chosen;
    await lens.finished();
    const { typeset } = lens;
    if (!typeset || !this.#hasSettings) return undefined;
    const isAsked = this.#enumitem.checked;
    const other =
      isAsked || !typeset.summary.isReal ? await typeset.ask("exportWithEnumitem") : undefined;
    const exported = (isAsked && other) || (await typeset.ask("export"));
    const enumitem = other
      ? "works"
      : isAsked
        ? "fails"
        : typeset.summary.isReal
          ? "untried"
          : "absent";
    this.#show(typeset.work, exported, enumitem);
    return exported;
  }

  #show(work: Work, exported: Export, enumitem: "works" | "fails" | "untried" | "absent"): void {
    const { lens } = this.chosen;
    if (!sameWork(work, lens.work)) return;
    const code = exported.code.trimEnd();
    const focus = this.element.querySelector(":focus")?.textContent;
    const rows = Math.min(code.split("\n").length, MOST_ROWS);
    const field = element(
      "textarea",
      { readonly: true, rows, wrap: "off", "aria-label": "The sliders as LaTeX" },
      code,
    );
    const copy = copyButton("Copy", field);
    // What is copied has been laid out by the time that it can be pasted, and is corrected if need be.
    copy.addEventListener(
      "click",
      () => void (exported.isFaithful || this.#verified().catch(() => {})),
    );
    const write = button(
      "Write into the source",
      () => void this.#write().catch((error) => lens.fail(error)),
    );
    const offersEnumitem =
      enumitem !== "absent" && (!exported.usesEnumitem || this.#enumitem.checked);
    const isCorrected =
      exported.isFaithful && this.#shown?.work === work && this.#shown.code !== code;
    const notes = [
      isCorrected &&
        !this.#enumitem.checked &&
        enumitem === "untried" &&
        "The first form did not give this picture. Copy this one.",
      enumitem === "fails" && "enumitem does not give this picture here.",
      !code && exported.note,
      ...exported.unheeded,
    ];
    const parts: Child[] = [
      write,
      copy,
      offersEnumitem && element("label", { class: "ll-check" }, this.#enumitem, "enumitem"),
    ];
    this.#shown = { work, code };
    fill(
      this.element,
      code && field,
      code && element("div", { class: "code-actions" }, ...parts),
      ...notes.map((note) => note && element("p", { class: "ll-hint" }, ...prose(note))),
    );
    if (focus !== undefined)
      ([write, copy].find((it) => it.textContent === focus) ?? this.#enumitem).focus();
    // The lengths come last, after the lines that make room for them.
    field.scrollTop = field.scrollHeight;
  }

  async #write(): Promise<void> {
    const { lens } = this.chosen;
    const { work } = lens;
    const exported = await this.#verified();
    if (exported?.isFaithful && sameWork(work, lens.work)) lens.applyFix(exported, work, {});
  }
}
