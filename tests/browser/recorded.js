// Test documents with the places at which pdfLaTeX set their lines.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { recordingPath } from "../../tools/judge/recording.js";
import { settingsOf } from "../../tools/judge/settings.js";
import { root } from "../../tools/tasks/shell.js";

export const DOCUMENTS = join(root, "tests", "documents");

/** `value` is that of the document's first setting. It and each line's x and y are in points. */
export function recorded(name) {
  const path = join(DOCUMENTS, name);
  const source = readFileSync(path, "utf8");
  const settings = settingsOf(source);
  const recording = readFileSync(recordingPath(path), "utf8");
  const lines = recording
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => {
      const [page, y, x] = line.split(" ").map(Number);
      return { page, x: x / 65536, y: y / 65536 };
    });
  return { source, settings, value: parseFloat(settings[0]?.split("=")[1]), lines };
}

/** Each painted line, moved as far as pdfLaTeX moves it from one recording to the other. */
export function movedAs({ lines: from }, { lines: to }, painted) {
  return painted.map(([x, y], at) => [x + to[at].x - from[at].x, y + to[at].y - from[at].y]);
}
