// Where a distance came from: each term with its amount, and what did not count and why.
import { type Work, withSettings } from "../engine/work";
import type { Ledger, Solution, Term } from "../generated/listlens";
import { Latest } from "../lens/latest";
import type { Lens } from "../lens/lens";
import { type Target, sameTarget } from "../lens/target";
import { fixButton, placeLink } from "../notes/advice";
import { setHue } from "../painter/palette";
import { type Child, button, element, fill, prose } from "../ui/dom";
import { SizeForm } from "./size-form";

const INVITATION = "Point at, tap or tab to a gap or an item to see where it comes from.";

export class LedgerPanel {
  readonly element: HTMLElement;
  readonly #account = element("div", { "aria-live": "polite", "aria-atomic": "true" });
  readonly #solution = element("p", { class: "ll-solution", role: "status" });
  readonly #form: SizeForm;
  readonly #refreshes = new Latest<void>(() =>
    this.#refresh().catch((error) => this.lens.fail(error)),
  );
  #solved: Target | undefined;
  #key: string | undefined;

  constructor(readonly lens: Lens) {
    this.#form = new SizeForm(lens);
    this.element = element(
      "div",
      { class: "ll-ledger" },
      this.#account,
      element("div", { class: "ll-resizing" }, this.#form.element, this.#solution),
    );
    lens.on("attention", () => {
      if (!sameTarget(lens.selected, this.#solved)) fill(this.#solution);
      this.#refreshes.push();
    });
    lens.on("typeset", () => {
      this.#refreshes.push();
      return this.#refreshes.idle();
    });
    lens.on("work", () => fill(this.#solution));
    lens.on("solution", (solution, before) => this.#showSolution(solution, before));
    this.#refreshes.push();
  }

  async #refresh(): Promise<void> {
    const { typeset, explained: target, selected } = this.lens;
    const ledgers =
      target && typeset ? await typeset.ask("ledgers", target.kind, target.page, target.index) : [];
    const isSelected = sameTarget(target, selected);
    const isResizable = isSelected && target?.kind === "gap" && typeset?.summary.canResize;
    this.#form.show(isResizable ? ledgers[0]?.extraText || undefined : undefined);
    const key = JSON.stringify(ledgers);
    if (key === this.#key) return;
    this.#key = key;
    // What the mouse merely passes over is not read aloud.
    this.#account.ariaLive = isSelected ? "polite" : "off";
    const accounts = ledgers.map((ledger) =>
      element("div", { class: "ll-account" }, ...this.#parts(ledger)),
    );
    fill(
      this.#account,
      ...accounts,
      accounts.length === 0 && element("p", { class: "ll-hint" }, INVITATION),
    );
  }

  #parts({ title, summary, terms, totalText }: Ledger): Child[] {
    const counted = terms.filter((term) => term.status === "counted");
    const others = terms.filter((term) => term.status !== "counted");
    const total = element(
      "p",
      { class: "ll-total" },
      element("span", {}, "Total"),
      " ",
      element("span", {}, totalText),
    );
    return [
      element("p", { class: "ll-ledger-title" }, ...prose(title)),
      summary && element("p", { class: "ll-summary" }, ...prose(summary)),
      counted.length > 0 && this.#list(counted, "Counted"),
      total,
      others.length > 0 &&
        element("p", { class: "ll-subhead", "aria-hidden": "true" }, "Not counted"),
      others.length > 0 && this.#list(others, "Not counted"),
    ];
  }

  #list(terms: Term[], label: string): HTMLElement {
    return element("ul", { "aria-label": label }, ...terms.map((term) => this.#term(term)));
  }

  #term({ label, length, status, valueText, reason, setBy, place, trail }: Term): HTMLElement {
    const who = place ? [placeLink(this.lens, place, setBy)] : prose(setBy);
    const setter = setBy && [" Set by ", ...who, trail ? ` (${trail}).` : "."];
    const row = element(
      "li",
      { "data-status": status },
      element(
        "span",
        { class: "ll-term" },
        element("span", { class: "ll-swatch" }),
        ...prose(label),
      ),
      " ",
      element("span", { class: "ll-amount" }, valueText),
      " ",
      element("span", { class: "ll-reason" }, ...prose(reason), ...(setter || [])),
    );
    setHue(row, length);
    return row;
  }

  #showSolution({ message, fix, warning, settings }: Solution, before: Work): void {
    const { lens } = this;
    this.#solved = lens.selected;
    const insist = (): void => lens.setWork(withSettings(before, settings));
    const caution = warning && [
      element("b", {}, warning),
      " ",
      button("Do it even so", insist, { class: "ll-link" }),
      " ",
    ];
    // The code gives the size on its own, so it takes back the settings that were found.
    const action = fix && fixButton(lens, fix, before, before.set);
    fill(this.#solution, ...prose(message), " ", ...(caution || []), action);
  }
}
