import { element } from "../../ui/dom";
import { doneLessons } from "./memory";

/** Marks the links to finished lessons, and returns the links to the others. */
export function showProgress(): HTMLAnchorElement[] {
  const done = doneLessons();
  const links = [...document.querySelectorAll<HTMLAnchorElement>("a[data-lesson]")];
  for (const link of links) {
    if (!done.has(link.dataset.lesson) || link.classList.contains("done")) continue;
    link.classList.add("done");
    link.append(element("span", { class: "ll-unseen" }, " (done)"));
  }
  return links.filter((link) => !link.classList.contains("done"));
}

/** Also when the Back button restores the page, and when another tab finishes a lesson. */
export function onProgress(show: () => void): void {
  show();
  addEventListener("pageshow", show);
  addEventListener("storage", show);
}
