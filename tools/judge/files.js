import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files named, and the .tex files under the folders named. @param {string[]} paths @returns {string[]} */
export function documentsIn(paths) {
  return paths.flatMap((path) => {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path, { recursive: true, encoding: "utf8" });
    return names
      .filter((name) => name.endsWith(".tex"))
      .sort()
      .map((name) => join(path, name));
  });
}

/** One character for each byte, whatever the encoding. @param {string} path */
export const readSource = (path) => readFileSync(path, "latin1");
