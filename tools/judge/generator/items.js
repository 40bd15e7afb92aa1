// The body of any list environment.
import { inside } from "./draft.js";
import { contents, title } from "./prose.js";
import { environment } from "./tex.js";

/** @typedef {import("./draft.js").Draft} Draft @typedef {import("./draft.js").Place} Place */

/** @param {Draft} draft @param {Place} place inside the list @param {boolean} terms whether items have terms */
function item(draft, place, terms) {
  const { random } = draft;
  let head = "\\item";
  if (random.chance(0.1)) head += `${random.maybe(0.1, " ")}[${draft.draw("label", place)}]`;
  else if (terms && random.chance(0.95)) head += `[${title(draft, random.pick([1, 2, 5]))}]`;
  draft.room -= 0.7;
  if (random.chance(0.04)) return head;
  return (
    head +
    random.pick([" ", " ", " ", " ", " ", " ", "\n", "\n\n"]) +
    contents(draft, place) +
    random.maybe(0.2, "\n")
  );
}

/** @param {Draft} draft @param {Place} place inside the list @param {boolean} [terms] */
export function items(draft, place, terms = false) {
  const { random } = draft;
  const lines = [draft.draw("opening", place), item(draft, place, terms)];
  const most = draft.room > 40 && random.chance(0.1) ? 12 : random.int(1, 4);
  for (let made = 1; made < most && draft.room > -2; made += 1)
    lines.push(item(draft, place, terms));
  return lines.filter(Boolean).join("\n");
}

/** @param {Draft} draft @param {Place} place around the list @param {string} name
 * @param {{ kind?: string, args?: string }} [shape] `kind` is the list whose nesting it counts toward */
export function list(draft, place, name, { kind = name, args = "" } = {}) {
  draft.room -= 1.5;
  return environment(name, items(draft, inside(place, "list", kind), kind === "description"), args);
}
