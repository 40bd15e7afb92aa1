// Character widths from TeX Live's font metrics: a DVI file leaves them implicit.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** @type {Map<string, Buffer>} */
const files = new Map();

/** @param {string} name */
function metrics(name) {
  const locate = () => execFileSync("kpsewhich", [`${name}.tfm`], { encoding: "utf8" }).trim();
  const bytes = files.get(name) ?? readFileSync(locate());
  files.set(name, bytes);
  return bytes;
}

/** Multiplies as TeX does, which drops the low bits of sizes from 128pt up.
 * @param {number} fixWord a fraction with 20 binary places @param {number} size */
function scale(fixWord, size) {
  let step = 1;
  while (size / step >= 2 ** 23) step *= 2;
  return Number((BigInt(fixWord) * BigInt(size - (size % step))) >> 20n);
}

/** @param {string} name @param {number} size @returns {number[]} scaled points, by code */
export function characterWidths(name, size) {
  const bytes = metrics(name);
  const [headerWords, first, last] = [2, 4, 6].map((offset) => bytes.readUInt16BE(offset));
  const characters = 4 * (6 + headerWords);
  const table = characters + 4 * (last - first + 1);
  const widths = [];
  for (let code = first; code <= last; code += 1) {
    const index = bytes[characters + 4 * (code - first)];
    widths[code] = scale(bytes.readInt32BE(table + 4 * index), size);
  }
  return widths;
}
