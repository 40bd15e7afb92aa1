// Says whether the picture is pdfLaTeX's own, and if not, why. It speaks of the present source only.
import { isEdit, sameTexts } from "../engine/work";
import type { Summary } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { element, fill, prose, setIfNew, setText } from "../ui/dom";
import { lineOf } from "./advice";

type Verdict = [kind: "waiting" | "exact" | "approximate" | "error", word: string, rest: string];

/** The built-in answers a keystroke sooner than this, and the verdict should not blink meanwhile. */
const BLINK_MS = 150;

/** Most waits are shorter, and a bar would only flicker. */
const BAR_MS = 400;

export class Badge {
  readonly element: HTMLElement;
  readonly #verdict = element("span", { class: "ll-verdict", role: "status" });
  /** Which LaTeX set the page, or what it is doing. It changes too often to be read aloud. */
  readonly #latex = element("span", { class: "ll-latex" });
  readonly #bar = element("progress", { "aria-label": "Real LaTeX", hidden: true });
  #text = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #barTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly lens: Lens) {
    this.element = element("p", { class: "ll-badge" }, this.#verdict, " ", this.#latex, this.#bar);
    for (const name of ["work", "typeset", "progress", "failure"] as const) {
      lens.on(name, () => this.#update());
    }
    // The bar is for a picture that is behind the source, not for each step of a long drag.
    lens.on("typeset", ({ summary }) => {
      if (!summary.isPartial) return;
      this.#showBar(false);
      this.#update();
    });
    this.#update();
  }

  #update(): void {
    const { failure, progress, typeset, work } = this.lens;
    const before = typeset?.work.source ?? work.source;
    const isQuick = !failure && !progress && !typeset?.summary.isReal;
    if (isQuick && before !== work.source && isEdit(before, work.source)) {
      this.#timer ??= setTimeout(() => this.#write(), BLINK_MS);
    } else this.#write();
  }

  #showBar(isWanted: boolean): void {
    if (isWanted) this.#barTimer ??= setTimeout(() => (this.#bar.hidden = false), BAR_MS);
    else {
      this.#barTimer = void clearTimeout(this.#barTimer);
      setIfNew(this.#bar, { hidden: true });
    }
  }

  #write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { progress, typeset } = this.lens;
    const [kind, word, rest] = verdictOf(this.lens);
    const isSet = typeset && kind !== "waiting" && !this.lens.failure;
    setText(this.#latex, isSet ? nameOf(typeset.summary) : (progress?.text ?? ""));
    this.#showBar(Boolean(progress) && !isSet);
    if (progress?.share === undefined) this.#bar.removeAttribute("value");
    else this.#bar.value = progress.share;
    if (word + rest === this.#text) return;
    this.#text = this.element.title = word + rest;
    this.element.dataset.kind = kind;
    fill(this.#verdict, element("b", {}, word), ...prose(rest));
  }
}

function nameOf({ isReal, latexDate }: Summary): string {
  return `${isReal ? "TeX Live’s" : "built-in"} LaTeX ${latexDate}`;
}

function verdictOf({ failure, typeset, progress, work }: Lens): Verdict {
  if (failure) return ["error", "No new picture", `. ${failure}`];
  if (!typeset) return ["waiting", "Loading", "…"];
  if (typeset.isDraft) return ["waiting", "Draft", ", until real LaTeX has set it"];
  if (typeset.summary.isPartial) {
    return ["waiting", "Setting", " the other pages, so references have not settled yet"];
  }
  if (!sameTexts(typeset.work, work) || (progress && !typeset.shortfall)) {
    return ["waiting", "Setting", "…"];
  }
  const { notes, sheets } = typeset.summary;
  const error = notes.find((note) => note.level === "error");
  if (error)
    return [
      "error",
      "Approximate",
      `, because of an error on ${lineOf(error.place)}: ${error.message}`,
    ];
  const doubt = notes.find((note) => note.level === "approximate");
  if (doubt)
    return ["approximate", "Approximate", `, because of ${lineOf(doubt.place)}: ${doubt.message}`];
  return [
    "exact",
    "Exact",
    sheets.length > 0 ? ", as pdfLaTeX sets it" : ": pdfLaTeX makes no page of this",
  ];
}
