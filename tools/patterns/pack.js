// Packs Knuth's hyphen.tex into crate/data/hyphenation.pack: `node tools/patterns/pack.js`.
// It needs TeX Live's kpsewhich. crate/builtin/src/tex/hyphenate/mod.rs describes the format.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const LAST_SIBLING = 0x20;
const HAS_CHILDREN = 0x40;
const HAS_DIGITS = 0x80;
const MORE_DIGITS = 0x80;

/** @typedef {{ children: Map<number, TrieNode>, digits: number[] }} TrieNode */

/** @returns {TrieNode} */
const emptyNode = () => ({ children: new Map(), digits: [] });

/** @param {string} source @param {string} command @returns {string[]} */
function wordsOf(source, command) {
  const start = source.indexOf(`\\${command}{`) + command.length + 2;
  return source.slice(start, source.indexOf("}", start)).trim().split(/\s+/);
}

/** @param {TrieNode} root @param {string} pattern */
function insert(root, pattern) {
  let node = root;
  let lettersLeft = pattern.replace(/\d/g, "").length;
  const digits = [];
  for (const character of pattern) {
    if (/\d/.test(character)) {
      digits.push((lettersLeft << 3) | Number(character));
      continue;
    }
    const letter = character === "." ? 0 : character.charCodeAt(0) - 96;
    const child = node.children.get(letter) ?? emptyNode();
    node.children.set(letter, child);
    node = child;
    lettersLeft -= 1;
  }
  node.digits = digits.map((digit, index) =>
    index + 1 < digits.length ? digit | MORE_DIGITS : digit,
  );
}

/** @param {TrieNode} root @returns {{ nodes: number[], digits: number[] }} */
function breadthFirst(root) {
  const queue = [root];
  const nodes = [];
  const digits = [];
  for (const parent of queue) {
    const children = [...parent.children].sort(([left], [right]) => left - right);
    for (const [index, [letter, child]] of children.entries()) {
      const last = index + 1 === children.length ? LAST_SIBLING : 0;
      nodes.push(
        letter |
          last |
          (child.children.size ? HAS_CHILDREN : 0) |
          (child.digits.length ? HAS_DIGITS : 0),
      );
      digits.push(...child.digits);
      queue.push(child);
    }
  }
  return { nodes, digits };
}

/** The fonts' container (docs/fonts.md), with one entry. */
function packOf(name, entry, parts) {
  const number = (it) => (it < 0x80 ? [it] : [(it & 0x7f) | 0x80, ...number(it >> 7)]);
  const sized = (bytes) => [...number(bytes.length), ...Buffer.from(bytes)];
  const body = [
    [...sized(name), parts.length, ...parts.flatMap(sized)],
    [...sized(entry), parts.length, ...parts.keys()],
  ].flat();
  const checksum = Buffer.alloc(4);
  checksum.writeInt32BE(body.reduce((hash, it) => Math.imul(hash ^ it, 0x01000193), 0x811c9dc5));
  return Buffer.from([...Buffer.from("LLFP\x01"), ...checksum, ...body]);
}

const path = execFileSync("kpsewhich", ["hyphen.tex"], { encoding: "utf8" }).trim();
const source = readFileSync(path, "utf8").replace(/%.*/g, "");
const root = emptyNode();
for (const pattern of wordsOf(source, "patterns")) insert(root, pattern);
const { nodes, digits } = breadthFirst(root);
const exceptions = Buffer.from(wordsOf(source, "hyphenation").join(" "));
const target = new URL("../../crate/data/hyphenation.pack", import.meta.url);
writeFileSync(target, packOf("hyphenation", "english", [nodes, digits, exceptions]));
