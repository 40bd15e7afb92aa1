// Shows which parts of a goal are met.
import type { Lens } from "../lens/lens";
import { button, element, fill, hasFocus, prose } from "../ui/dom";
import type { Check } from "./checks";

/** Fills the panel's list. Returns whether the whole goal is reached. */
export function showChecks(panel: HTMLElement, checks: Check[], lens: Lens): boolean {
  const list = panel.querySelector("ul")!;
  const focused = [...list.children].findIndex(hasFocus);
  const isReached = checks.every((check) => check.isMet);
  fill(list, ...checks.map((check) => row(check, lens)));
  list.children[focused]?.querySelector("button")?.focus();
  panel.classList.toggle("reached", isReached);
  return isReached;
}

function row({ wish, now, isMet, target }: Check, lens: Lens): HTMLElement {
  const words = element("span", {}, ...prose(wish));
  const attributes = { class: "wish", title: "Show it in the picture" };
  return element(
    "li",
    { class: isMet && "met" },
    element("span", { class: "tick", role: "img", "aria-label": isMet ? "Met:" : "Not met:" }),
    target ? button(words, () => lens.select(target), attributes) : words,
    " ",
    element("span", { class: "now" }, element("span", { class: "ll-unseen" }, "now: "), now),
  );
}
