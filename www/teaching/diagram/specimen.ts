// The document that the diagram draws: a list in which every length has a say, under the user's
// own class and preamble.
import type { Work } from "../../engine/work";

export const KINDS = ["itemize", "enumerate", "description"] as const;
export type Kind = (typeof KINDS)[number];

export interface Specimen {
  work: Work;
  kind: Kind;
  level: number;
  /** Where the list begins and ends in the source. */
  from: number;
  to: number;
}

/** LaTeX has labels for this many levels of an itemize or an enumerate. */
const LABELLED_LEVELS = 4;

const FIRST_ITEM =
  "The first item. Its first line starts at the label, and its other lines run from one " +
  "margin of the list to the other.";
const SECOND_PARAGRAPH =
  "A second paragraph of the same item. It has no label, and its first line may have an " +
  "indent of its own.";
const SECOND_ITEM = "The second item, which is the last.";

export function specimenOf(work: Work, kind: Kind, level: number): Specimen {
  const [opening, closing] = surroundings(work.source);
  const stranger: Kind = kind === "itemize" ? "enumerate" : "itemize";
  const outer = Array.from({ length: level - 1 }, (_, index) =>
    kind !== "description" && index < level - LABELLED_LEVELS ? stranger : kind,
  );
  const item = (list: Kind): string => (list === "description" ? "\\item[Term]" : "\\item");
  const entries = outer.map((list, index) => {
    const words = index === outer.length - 1 ? "" : `An item of level ${index + 1}.`;
    return `\\begin{${list}}\n${item(list)} ${words}\n`;
  });
  const before = `${opening}${entries.join("")}The text before the list, and then a blank line.\n\n`;
  const list = [
    `\\begin{${kind}}\n${item(kind)} ${FIRST_ITEM}\n`,
    SECOND_PARAGRAPH,
    `${item(kind)} ${SECOND_ITEM}\n\\end{${kind}}`,
  ].join("\n");
  const exits = outer.toReversed().map((each) => `\\end{${each}}\n`);
  const source = `${before}${list}\n\nThe text after the list.\n${exits.join("")}${closing}`;
  const [from, to] = [before.length, before.length + list.length];
  return { work: { ...work, source }, kind, level, from, to };
}

/** What goes before and after the specimen. A source that is only a body needs neither. */
function surroundings(source: string): [opening: string, closing: string] {
  // Comments are blanked, so that offsets still hold.
  const code = source.replace(/\\.|%.*/g, (it) => (it[0] === "%" ? " ".repeat(it.length) : it));
  const header = /\\documentclass\s*(?:\[[^\]]*\])?\s*\{([^}]*)\}/.exec(code);
  if (!header) return ["", ""];
  const end = /\\begin\s*\{document\}/.exec(code)?.index ?? header.index + header[0].length;
  const isTalk = /beamer/.test(header[1]!) || /\\begin\s*\{frame\}/.test(code);
  const [enter, leave] = isTalk ? ["\\begin{frame}[t]\n", "\\end{frame}\n"] : ["", ""];
  return [`${source.slice(0, end)}\n\\begin{document}\n${enter}`, `${leave}\\end{document}\n`];
}
