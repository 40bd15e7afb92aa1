// A narrow masthead keeps its main entries, and folds the others behind a button.
import { button } from "../ui/dom";
import { icon } from "./icons";

export function foldButton(masthead: HTMLElement): HTMLElement {
  const unfold = (isUnfolded: boolean): void => {
    masthead.classList.toggle("unfolded", isUnfolded);
    more.ariaExpanded = String(isUnfolded);
  };
  const more = button(icon("menu"), () => unfold(more.ariaExpanded !== "true"), {
    class: "icon-button fold",
    "aria-label": "More",
    "aria-expanded": "false",
  });
  // Not on `pointerdown`: the page moves up, and the tap would land on something else.
  document.querySelector("main")!.addEventListener("click", () => unfold(false));
  return more;
}
