// A document in the making. Features offer makers of text to its pools, and each maker
// draws from the pools in turn, so that every feature meets every other.

/**
 * @typedef {object} Place where text is wanted
 * @property {number} depth lists around it
 * @property {number} nesting constructs of any kind around it
 * @property {string[]} within names of those constructs; "argument" and "box" for any such
 *
 * @typedef {(place: Place) => string | false} Maker false where it would not be valid
 * @typedef {"word" | "inline" | "label" | "opening" | "block" | "top"} PoolName
 * A word is safe anywhere, an inline stands between words, a label labels an item, an opening
 * precedes a list's first item, a block is vertical material, and a top is a block of the body.
 */

/** @type {Place} */
export const BODY = { depth: 0, nesting: 0, within: [] };

/** @param {Place} place @param {string[]} names @returns {Place} */
export function inside(place, ...names) {
  const depth = place.depth + Number(names.includes("list"));
  return { depth, nesting: place.nesting + 1, within: [...place.within, ...names] };
}

/** @param {Place} place @param {string[]} names how many of these surround the place */
export const count = (place, ...names) =>
  place.within.filter((name) => names.includes(name)).length;

export class Draft {
  /** @type {Map<PoolName, { weight: number, make: Maker }[]>} */
  pools = new Map();
  /** The options of each package, in loading order. @type {Map<string, string>} */
  packages = new Map();
  /** @type {string[]} */
  classOptions = [];
  /** @type {string[]} */
  preamble = [];
  /** The start of the body. @type {(() => string)[]} */
  front = [];
  /** The end of the body. @type {(() => string)[]} */
  back = [];
  /** Makers of a list environment's optional argument. @type {Record<string, Maker>} */
  listOptions = {};
  className = "article";
  /** Roughly how many lines are still to be written. */
  room = 0;

  /** @param {import("./random.js").Random} random */
  constructor(random) {
    this.random = random;
  }

  /** @param {PoolName} pool @param {number} weight @param {Maker} make */
  offer(pool, weight, make) {
    this.pools.set(pool, [...(this.pools.get(pool) ?? []), { weight, make }]);
  }

  /** @param {PoolName} pool @param {number} weight @param {string[]} snippets */
  offerAny(pool, weight, snippets) {
    this.offer(pool, weight, () => this.random.pick(snippets));
  }

  /** @param {PoolName} pool @param {Place} place @returns {string} empty if no maker can serve */
  draw(pool, place) {
    const left = [...(this.pools.get(pool) ?? [])];
    while (left.length > 0) {
      let target = this.random.fraction() * left.reduce((sum, { weight }) => sum + weight, 0);
      const index = left.findIndex(({ weight }) => (target -= weight) < 0);
      const text = left.splice(index, 1)[0].make(place);
      if (text !== false) return text;
    }
    return "";
  }

  /** @param {string} name @param {string} [options] */
  use(name, options = "") {
    if (!this.packages.has(name)) this.packages.set(name, options);
  }

  /** Whether a construct that holds blocks may still open here. @param {Place} place */
  fits(place) {
    return this.room > 0 && place.depth < 6 && place.nesting < 7;
  }
}
