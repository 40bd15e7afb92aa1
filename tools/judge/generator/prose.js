// Words, sentences, paragraphs and runs of blocks, drawn from a draft's pools.
import { BODY, inside } from "./draft.js";

/** @typedef {import("./draft.js").Draft} Draft @typedef {import("./draft.js").Place} Place */

const WORDS_PER_LINE = 9;

/** @param {string} text */
const capitalize = (text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

/** Words that are safe in any argument. @param {Draft} draft @param {number} low @param {number} high */
export function words(draft, low, high) {
  // A bracket would end an optional argument early.
  return draft.random
    .times(low, high, () => draft.draw("word", BODY).replace(/[[\]]/g, ""))
    .join(" ");
}

/** @param {Draft} draft @param {number} [most] */
export const title = (draft, most = 4) => capitalize(words(draft, 1, most));

/** Starts and ends with a word. @param {Draft} draft @param {Place} place @param {number} length */
export function phrase(draft, place, length) {
  const { random } = draft;
  let text = draft.draw("word", place);
  for (let written = 1; written < length; written += 1) {
    text += random.maybe(0.07, ",");
    if (place.nesting < 9 && random.chance(0.09)) text += ` ${draft.draw("inline", place)}`;
    text += (written % 10 === 0 ? "\n" : " ") + draft.draw("word", place);
  }
  draft.room -= length / WORDS_PER_LINE;
  return text;
}

/** A few words for a command's argument. @param {Draft} draft @param {Place} place */
export const argument = (draft, place) =>
  phrase(draft, inside(place, "argument"), draft.random.int(1, 4));

/** @param {Draft} draft @param {Place} place */
export function sentence(draft, place) {
  const { random } = draft;
  const length = random.chance(0.3) || draft.room < 0 ? random.int(1, 5) : random.int(6, 20);
  return capitalize(phrase(draft, place, length)) + random.pick([..."....:;?!", ""]);
}

/** @param {Draft} draft @param {Place} place */
export function paragraph(draft, place) {
  const most = draft.room < 0 ? 1 : draft.random.pick(draft.room > 30 ? [1, 2, 3, 7] : [1, 1, 3]);
  draft.room -= 0.7;
  return draft.random.times(1, most, () => sentence(draft, place)).join("\n");
}

/** A line end, with or without a blank line. @param {Draft} draft */
export const separator = (draft) =>
  draft.random.pick(["\n", "\n", "\n", "\n", "\n\n", "\n\n", "\n\n", "\n\\par\n"]);

/** What an item or an environment holds: mostly text first, then any blocks.
 * @param {Draft} draft @param {Place} place */
export function contents(draft, place) {
  let text = draft.random.chance(0.87) ? paragraph(draft, place) : draft.draw("block", place);
  while (draft.room > 0 && draft.random.chance(0.33))
    text += separator(draft) + draft.draw("block", place);
  return text;
}
