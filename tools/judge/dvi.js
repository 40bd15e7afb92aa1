// Reads a DVI file into marks, the lines that `listlens glyphs` prints.
import { characterWidths } from "./tfm.js";

// The first opcode of each family; the rest follow it, with ever longer operands.
const SET1 = 128;
const SET_RULE = 132;
const PUT1 = 133;
const PUT_RULE = 137;
const BOP = 139;
const PUSH = 141;
const POP = 142;
const RIGHT1 = 143;
const W0 = 147;
const X0 = 152;
const DOWN1 = 157;
const Y0 = 161;
const Z0 = 166;
const FONT_0 = 171;
const FONT1 = 235;
const SPECIAL1 = 239;
const DEFINE_FONT1 = 243;
const PREAMBLE = 247;
const POSTAMBLE = 248;

/** @typedef {{ name: string, size: number, widths: number[] }} Font */

const origin = () => ({ h: 0, v: 0, w: 0, x: 0, y: 0, z: 0 });

class Reader {
  /** @type {string[]} */
  marks = [];
  /** @type {Font[]} */
  fonts = [];
  /** @type {ReturnType<typeof origin>[]} */
  stack = [];
  at = origin();
  font = 0;
  page = 0;
  offset = 0;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  /** @param {number} length @returns {number} where the skipped bytes start */
  skip(length) {
    this.offset += length;
    return this.offset - length;
  }

  /** @param {number} length */
  unsigned(length) {
    return this.bytes.readUIntBE(this.skip(length), length);
  }

  /** @param {number} length */
  signed(length) {
    return this.bytes.readIntBE(this.skip(length), length);
  }

  /** @param {number} code @param {boolean} advances */
  glyph(code, advances) {
    const { name, size, widths } = this.fonts[this.font];
    this.marks.push(["glyph", this.page, this.at.h, this.at.v, name, size, code].join("\t"));
    if (advances) this.at.h += widths[code];
  }

  /** @param {boolean} advances */
  rule(advances) {
    const height = this.signed(4);
    const width = this.signed(4);
    if (width > 0 && height > 0) {
      this.marks.push(["rule", this.page, this.at.h, this.at.v, width, height].join("\t"));
    }
    if (advances) this.at.h += width;
  }

  /** Without an operand, a move repeats the register's last distance.
   * @param {"h" | "v"} axis @param {"w" | "x" | "y" | "z"} register @param {number} length */
  move(axis, register, length) {
    if (length > 0) this.at[register] = this.signed(length);
    this.at[axis] += this.at[register];
  }

  /** @param {number} length */
  defineFont(length) {
    const number = this.unsigned(length);
    this.skip(4); // checksum
    const size = this.signed(4);
    this.skip(4); // design size
    const start = this.skip(this.unsigned(1) + this.unsigned(1));
    const name = this.bytes.toString("latin1", start, this.offset);
    this.fonts[number] = { name, size, widths: characterWidths(name, size) };
  }

  beginPage() {
    this.skip(44); // ten counters and a pointer to the page before
    this.page += 1;
    this.at = origin();
  }

  preamble() {
    this.skip(13); // version, unit and magnification
    this.skip(this.unsigned(1));
  }

  /** @param {number} op */
  execute(op) {
    if (op < SET1) this.glyph(op, true);
    else if (op < SET_RULE) this.glyph(this.unsigned(op - SET1 + 1), true);
    else if (op === SET_RULE || op === PUT_RULE) this.rule(op === SET_RULE);
    else if (op < PUT_RULE) this.glyph(this.unsigned(op - PUT1 + 1), false);
    else if (op === BOP) this.beginPage();
    else if (op < PUSH) return;
    else if (op === PUSH) this.stack.push({ ...this.at });
    else if (op === POP) this.at = this.stack.pop() ?? origin();
    else if (op < W0) this.at.h += this.signed(op - RIGHT1 + 1);
    else if (op < X0) this.move("h", "w", op - W0);
    else if (op < DOWN1) this.move("h", "x", op - X0);
    else if (op < Y0) this.at.v += this.signed(op - DOWN1 + 1);
    else if (op < Z0) this.move("v", "y", op - Y0);
    else if (op < FONT_0) this.move("v", "z", op - Z0);
    else if (op < FONT1) this.font = op - FONT_0;
    else if (op < SPECIAL1) this.font = this.unsigned(op - FONT1 + 1);
    else if (op < DEFINE_FONT1) this.skip(this.unsigned(op - SPECIAL1 + 1));
    else if (op < PREAMBLE) this.defineFont(op - DEFINE_FONT1 + 1);
    else if (op === PREAMBLE) this.preamble();
    else throw new Error(`unknown DVI opcode ${op} at byte ${this.offset - 1}`);
  }
}

/** @param {Buffer} bytes @returns {string[]} */
export function readDvi(bytes) {
  const reader = new Reader(bytes);
  for (let op = reader.unsigned(1); op !== POSTAMBLE; op = reader.unsigned(1)) reader.execute(op);
  return reader.marks;
}
