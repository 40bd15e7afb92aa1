import { setHue } from "../../painter/palette";
import { element, prose } from "../../ui/dom";
import { points } from "../checks";
import type { Difference } from "./differences";

const HEADINGS = ["Space", "Before", "After", "Difference"];

export function differenceTable(differences: Difference[]): HTMLElement {
  if (differences.length === 0) {
    return element(
      "p",
      { class: "teach-same" },
      "No difference yet. Move a slider, or drag a gap.",
    );
  }
  const head = HEADINGS.map((text) => element("th", { scope: "col" }, text));
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...head)),
    element("tbody", {}, ...differences.map(row)),
  );
}

function row({ name, length, count, before, after }: Difference): HTMLElement {
  const swatch = element("span", { class: "ll-swatch" });
  setHue(swatch, length);
  const times = count > 1 && element("small", {}, ` and ${count - 1} more`);
  const amounts = [
    points(before),
    points(after),
    (after > before ? "+" : "") + points(after - before),
  ];
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, swatch, ...prose(name), times),
    ...amounts.map((text) => element("td", {}, text)),
  );
}
