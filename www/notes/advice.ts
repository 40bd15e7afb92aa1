import { type Settings, type Work, textIn } from "../engine/work";
import type { Advice, Fix, Place } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { type Child, button, element, fill, prose } from "../ui/dom";

export const lineOf = ({ line, file }: Place): string => `line ${line}${file ? ` of ${file}` : ""}`;

/** A place in a file that is not held as text cannot be shown. */
export function placeLink(lens: Lens, place: Place, text = lineOf(place)): HTMLElement {
  if (textIn(lens.work, place.file) === undefined) return element("span", {}, text);
  return button(text, () => lens.emit("reveal", place), { class: "ll-link ll-place" });
}

/** `work` is what the fix was made for. Its warning comes first. */
export function fixButton(lens: Lens, fix: Fix, work: Work, set?: Settings): Child {
  if (fix.edits.some(({ file }) => textIn(work, file) === undefined)) return undefined;
  const node = button("", () => lens.applyFix(fix, work, set), { class: "ll-link ll-fix" });
  fill(node, ...prose(fix.warning ? `${fix.label}, even so` : fix.label));
  return fix.warning ? element("span", {}, element("b", {}, fix.warning), " ", node) : node;
}

/** The message, and then its one-click edit or else the way to its line. */
export function adviceParts(lens: Lens, { message, fix, place }: Advice, work: Work): Child[] {
  const action = fix
    ? fixButton(lens, fix, work)
    : place && placeLink(lens, place, `Go to ${lineOf(place)}`);
  return [...prose(message), " ", action];
}
