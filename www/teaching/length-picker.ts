import type { ListLength } from "../generated/listlens";
import { setHue } from "../painter/palette";
import { element } from "../ui/dom";
import { LENGTHS } from "./lengths";

/** A check box for each length that has a slider. */
export function lengthPicker(
  chosen: readonly ListLength[],
  onChange: (chosen: ListLength[]) => void,
): HTMLElement {
  const boxes = LENGTHS.map((length) =>
    element("input", { type: "checkbox", checked: chosen.includes(length) }),
  );
  const labels = LENGTHS.map((length, index) => {
    const label = element("label", {}, boxes[index], length);
    setHue(label, length);
    return label;
  });
  const attributes = { class: "teach-lengths", role: "group", "aria-label": "Sliders" };
  const group = element("div", attributes, ...labels);
  group.addEventListener("change", () => onChange(LENGTHS.filter((_, at) => boxes[at]!.checked)));
  return group;
}
