// Which of a project's files is the one that LaTeX is run on, judged by their text.
import { baseOf, byName, extensionOf, folderOf, resolved, withoutExtension } from "./paths";
import type { Content } from "./project";

const DOCUMENT = /\\document(?:class|style)\b|\\begin\s*\{document\}/;
const PART_CLASS = /\\documentclass\s*(?:\[[^\]]*\])?\s*\{(?:subfiles|standalone)\}/;
const INCLUSION = /\\(?:input|include|subfile|includestandalone)\s*(?:\[[^\]]*\])?\s*\{([^{}]+)\}/g;
const ROOT_COMMENT = /^%\s*!\s*TeX root\s*=\s*(.+?)\s*$/im;

export const isTex = (path: string): boolean => ["tex", "ltx"].includes(extensionOf(path));

export const withoutComments = (text: string): string =>
  text.replace(/\\.|%.*/g, (found) => (found.startsWith("%") ? "" : found));

export const isDocument = (path: string, content: Content): boolean =>
  isTex(path) && typeof content === "string" && DOCUMENT.test(withoutComments(content));

/** The files that could be the main one, the likeliest first. */
export function mainCandidates(contents: Map<string, Content>): string[] {
  const texts = new Map(
    [...contents].filter((it): it is [string, string] => isTex(it[0]) && typeof it[1] === "string"),
  );
  const code = new Map([...texts].map(([path, text]) => [path, withoutComments(text)]));
  const included = new Set(
    [...code].flatMap(([path, text]) =>
      [...text.matchAll(INCLUSION)].flatMap(([, name]) => meanings(name!.trim(), path)),
    ),
  );
  const roots = new Set(
    [...texts].flatMap(([path, text]) => {
      const root = ROOT_COMMENT.exec(text.slice(0, 1000))?.[1];
      return root ? meanings(root, path) : [];
    }),
  );
  // Each test narrows the choice, unless no file passes it.
  const tests: ((path: string) => boolean)[] = [
    (path) => DOCUMENT.test(code.get(path)!),
    (path) => !included.has(withoutExtension(path)),
    (path) => !PART_CLASS.test(code.get(path)!),
    (path) => roots.has(withoutExtension(path)),
  ];
  const left = tests.reduce(
    (paths, test) => (paths.some(test) ? paths.filter(test) : paths),
    [...texts.keys()],
  );
  const rank = (path: string): number =>
    2 * path.split("/").length - Number(baseOf(path) === "main.tex");
  return left.sort((one, other) => rank(one) - rank(other) || byName(one, other));
}

/** The paths, without extensions, that a name may stand for in the file at `from`. */
function meanings(name: string, from: string): string[] {
  const stem = isTex(name) ? withoutExtension(name) : name;
  return [stem, folderOf(from) + stem].flatMap((path) => resolved(path) ?? []);
}
