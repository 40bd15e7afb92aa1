import { type Child, element } from "../ui/dom";

/** A button with a panel under it, which closes on Escape or when the user goes elsewhere. */
export function dropDown(label: Child, ...children: Child[]): HTMLDetailsElement {
  const summary = element("summary", { class: "ll-button" }, label);
  const menu = element("details", { class: "menu" }, summary, element("div", {}, ...children));
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    summary.focus();
  });
  for (const type of ["pointerdown", "focusin"]) {
    addEventListener(type, ({ target }) => {
      if (!menu.contains(target as Node)) menu.open = false;
    });
  }
  return menu;
}
