// The compact form of marks that is kept beside each test document.
// crate/tests/recorded.rs builds the same text from the engine's marks.
import { baselines, placeOf } from "./marks.js";

const HEADER = "marks 1: page y x count hash";

/** 32-bit FNV-1a. @param {string} text */
function hash(text) {
  let state = 0x811c9dc5;
  for (const byte of Buffer.from(text)) state = Math.imul(state ^ byte, 0x01000193);
  return (state >>> 0).toString(16).padStart(8, "0");
}

/** @param {string[]} marks */
export function recordingOf(marks) {
  const lines = baselines(marks).map((line) => {
    const { page, x, y } = placeOf(line[0]);
    return [page, y, x, line.length, hash([...line].sort().join("\n"))].join(" ");
  });
  return [HEADER, ...lines, ""].join("\n");
}

/** @param {string} document */
export const recordingPath = (document) => document.replace(/(\.tex)?$/, ".marks");
