import { button, element, fill, setText } from "../../ui/dom";
import type { Check } from "../checks";
import { type Goal, sameGap } from "./goals";
import type { Survey } from "./survey";

/** The largest size that a goal may ask for, in points. */
const MAX_SIZE = 999;

/** The teacher's goals: each has a size to edit, and says whether the picture meets it. */
export class GoalList {
  readonly element = element("ul", { "aria-label": "Goals" });
  #goals: Goal[] = [];

  constructor(readonly onChange: (goals: Goal[]) => void) {}

  show(goals: Goal[], start: Survey): void {
    this.#goals = goals;
    fill(this.element, ...goals.map((goal) => this.#row(goal, start)));
  }

  mark(checks: Check[]): void {
    [...this.element.children].forEach((row, index) => {
      const { isMet = false, now = "" } = checks[index] ?? {};
      row.classList.toggle("met", isMet);
      row.querySelector(".tick")!.setAttribute("aria-label", isMet ? "Met:" : "Not met:");
      setText(row.querySelector(".now")!, `now ${now}`);
    });
  }

  #row(goal: Goal, start: Survey): HTMLElement {
    const where =
      start.spots.find((spot) => sameGap(spot, goal))?.where ?? `above line ${goal.line}`;
    const size = element("input", {
      type: "number",
      class: "ll-field",
      step: "any",
      min: -MAX_SIZE,
      max: MAX_SIZE,
      required: true,
      value: goal.extra,
      "aria-label": `Points ${where}`,
    });
    size.addEventListener("input", () => {
      size.ariaInvalid = size.validity.valid ? null : "true";
      if (!size.validity.valid) return;
      const extra = Number(size.valueAsNumber.toFixed(2));
      this.#change(this.#goals.map((it) => (sameGap(it, goal) ? { ...it, extra } : it)));
    });
    const remove = (): void => {
      row.remove();
      this.#change(this.#goals.filter((it) => !sameGap(it, goal)));
    };
    const row = element(
      "li",
      {},
      element("span", { class: "tick", role: "img", "aria-label": "Not met:" }),
      size,
      element("span", { class: "where" }, `pt ${where}`),
      element("span", { class: "now" }),
      button("×", remove, { class: "ll-reset", "aria-label": `Remove the goal ${where}` }),
    );
    return row;
  }

  #change(goals: Goal[]): void {
    this.onChange((this.#goals = goals));
  }
}
