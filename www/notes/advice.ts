import type { Settings } from "../engine/work";
import type { Advice, Fix, Place } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { type Child, button, element, fill, prose } from "../ui/dom";

export const lineOf = ({ line, file }: Place): string => `line ${line}${file ? ` of ${file}` : ""}`;

/** Only the source can be shown, so a place in another file is plain text. */
export function placeLink(lens: Lens, place: Place, text = lineOf(place)): HTMLElement {
  if (place.file) return element("span", {}, text);
  return button(text, () => lens.emit("reveal", place), { class: "ll-link ll-place" });
}

export function fixButton(lens: Lens, fix: Fix, source: string, set?: Settings): HTMLElement {
  const node = button("", () => lens.applyFix(fix, source, set), { class: "ll-link ll-fix" });
  fill(node, ...prose(fix.label));
  return node;
}

/** The message, and then its one-click edit or else the way to its line. */
export function adviceParts(lens: Lens, { message, fix, place }: Advice, source: string): Child[] {
  const action = fix
    ? fixButton(lens, fix, source)
    : place && !place.file && placeLink(lens, place, `Go to line ${place.line}`);
  return [...prose(message), " ", action];
}
