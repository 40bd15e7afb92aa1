// Says whether the picture is pdfLaTeX's own, and if not, why.
import type { Lens } from "../lens/lens";
import { element, fill, prose } from "../ui/dom";

type Verdict = [kind: "waiting" | "exact" | "approximate" | "error", word: string, rest: string];

export class Badge {
  readonly element = element("p", { class: "ll-badge", role: "status" });
  #text = "";

  constructor(readonly lens: Lens) {
    lens.on("typeset", () => this.#update());
    lens.on("failure", () => this.#update());
    this.#update();
  }

  #update(): void {
    const [kind, word, rest] = verdictOf(this.lens);
    if (word + rest === this.#text) return;
    this.#text = this.element.title = word + rest;
    this.element.dataset.kind = kind;
    fill(this.element, element("b", {}, word), ...prose(rest));
  }
}

function verdictOf({ failure, typeset }: Lens): Verdict {
  if (failure) return ["error", "No new picture", `. ${failure}`];
  if (!typeset) return ["waiting", "Loading", "…"];
  const { notes, sheets } = typeset.summary;
  const error = notes.find((note) => note.level === "error");
  if (error)
    return [
      "error",
      "Approximate",
      `, because of an error on line ${error.place.line}: ${error.message}`,
    ];
  const doubt = notes.find((note) => note.level === "approximate");
  if (doubt)
    return [
      "approximate",
      "Approximate",
      `, because of line ${doubt.place.line}: ${doubt.message}`,
    ];
  return [
    "exact",
    "Exact",
    sheets.length > 0 ? ", as pdfLaTeX sets it" : ": pdfLaTeX makes no page of this",
  ];
}
