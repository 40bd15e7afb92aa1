// What both plugins make of a fenced block: the element's attributes, and its fallback.
import { PANEL_ATTRIBUTES, WORK_ATTRIBUTES, readChoices } from "../element/attributes";
import { messageOf } from "../ui/dom";
import { drawNow } from "./draw";
import type { Options } from "./options";

export const LANGUAGE = "listlens";

export interface Fence {
  /** The source is one of them: as text, a template compiler would drop its blank lines. */
  attributes: Record<string, string>;
  svg: string | undefined;
  /** Whether only real LaTeX can draw it. Its source then stands in for the picture. */
  needsTexLive: boolean;
  /** For the build's log. Line 0 is the opening fence. */
  problems: { line: number; message: string }[];
}

const KNOWN = [...WORK_ATTRIBUTES, ...PANEL_ATTRIBUTES];
const ATTRIBUTE = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** The attributes that a plugin's options give every block. */
export function sharedAttributes({ texlive = "", files = [] }: Options = {}): Record<
  string,
  string
> {
  if (typeof texlive !== "string") throw new TypeError("The option texlive must be an address.");
  if (!Array.isArray(files) || !files.every((it) => typeof it === "string" && !it.includes(","))) {
    throw new TypeError("The option files must be an array of addresses without commas.");
  }
  return { ...(texlive && { texlive }), ...(files.length > 0 && { files: files.join(", ") }) };
}

/** `info` is what follows the language on the opening line. */
export function readFence(info: string, source: string, shared: Record<string, string>): Fence {
  const fence: Fence = {
    attributes: { ...shared },
    svg: undefined,
    needsTexLive: false,
    problems: [],
  };
  const { attributes, problems } = fence;
  for (const [, name = "", ...values] of info.matchAll(ATTRIBUTE)) {
    if (KNOWN.includes(name)) attributes[name] = values.join("");
    else problems.push({ line: 0, message: `"${name}" is not one of ${KNOWN.join(", ")}.` });
  }
  attributes.source = source.trimEnd();
  if (attributes.files && !attributes.texlive) {
    problems.push({ line: 0, message: "Only real LaTeX reads files: add texlive." });
  }
  try {
    const work = { ...readChoices((name) => attributes[name] ?? null), source };
    const { svg, notes } = drawNow(work, !/^\s*(none)?\s*$/.test(attributes.overlays ?? "all"));
    // An error in a document that the built-in covers is final, unless a file may explain it.
    const doubts = attributes.files ? ["approximate", "error"] : ["approximate"];
    fence.needsTexLive =
      Boolean(attributes.texlive) && notes.some(({ level }) => doubts.includes(level));
    if (fence.needsTexLive) return fence;
    // It takes the column's width, as the live picture does. A strict policy would refuse a style.
    fence.svg = svg
      .trim()
      .replace(/ width="[^"]*" height="[^"]*"/, ' slot="fallback" width="100%"');
    for (const { level, place, message } of notes) {
      if (level !== "warning") problems.push({ line: place.line, message: `${level}: ${message}` });
    }
  } catch (error) {
    problems.push({ line: 0, message: messageOf(error) });
  }
  return fence;
}
