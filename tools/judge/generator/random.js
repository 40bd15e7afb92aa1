import { createHash } from "node:crypto";

/** A seeded source of choices (xorshift), the same on every machine. */
export class Random {
  /** @param {string} seed */
  constructor(seed) {
    this.state = createHash("sha256").update(seed).digest().readInt32BE(0) | 1;
  }

  /** From 0 up to, but not including, 1. */
  fraction() {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (Math.imul(this.state, 0x2545f491) >>> 0) / 2 ** 32;
  }

  /** @param {number} low @param {number} high included */
  int(low, high) {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  /** @param {number} probability */
  chance(probability) {
    return this.fraction() < probability;
  }

  /** @param {number} probability @param {string} text */
  maybe(probability, text) {
    return this.chance(probability) ? text : "";
  }

  /** @template T @param {readonly T[]} choices */
  pick(choices) {
    return choices[this.int(0, choices.length - 1)];
  }

  /** Distinct choices, in random order.
   * @template T @param {readonly T[]} choices @param {number} low @param {number} high */
  some(choices, low, high) {
    const left = [...choices];
    const count = Math.min(this.int(low, high), left.length);
    return Array.from({ length: count }, () => left.splice(this.int(0, left.length - 1), 1)[0]);
  }

  /** @template T @param {number} low @param {number} high @param {(index: number) => T} make */
  times(low, high, make) {
    return Array.from({ length: this.int(low, high) }, (_, index) => make(index));
  }
}
