// `import "listlens/element"` defines <list-lens>. On a server it does nothing.
import { packageEngine } from "../api/engine";
import { defineListLens } from "./define";

export type { ChangeEvent, FailureEvent, ListLensElement, RenderEvent } from "./types";

/** Packages, formulas and tables. A wrong guess costs a download, and changes no picture. */
const BEYOND_LEAN = /\\usepackage|\\begin\{(tabular|equation)|(^|[^\\])(\$|\\[[(])/;

// One such source anywhere on the page means that the lean core would be fetched in vain.
defineListLens(() => {
  const elements = [...document.querySelectorAll("list-lens")];
  return packageEngine(elements.some(({ source }) => BEYOND_LEAN.test(source)));
});
