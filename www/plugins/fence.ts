// What both plugins make of a fenced block: the element's attributes, and its fallback.
import { PANEL_ATTRIBUTES, WORK_ATTRIBUTES, readChoices } from "../element/attributes";
import { messageOf } from "../ui/dom";
import { drawNow } from "./draw";

export const LANGUAGE = "listlens";

export interface Fence {
  /** The source is one of them: as text, a template compiler would drop its blank lines. */
  attributes: Record<string, string>;
  svg: string | undefined;
  /** For the build's log. Line 0 is the opening fence. */
  problems: { line: number; message: string }[];
}

const KNOWN = [...WORK_ATTRIBUTES, ...PANEL_ATTRIBUTES];
const ATTRIBUTE = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** `info` is what follows the language on the opening line. */
export function readFence(info: string, source: string): Fence {
  const fence: Fence = { attributes: {}, svg: undefined, problems: [] };
  const { attributes, problems } = fence;
  for (const [, name = "", ...values] of info.matchAll(ATTRIBUTE)) {
    if (KNOWN.includes(name)) attributes[name] = values.join("");
    else problems.push({ line: 0, message: `"${name}" is not one of ${KNOWN.join(", ")}.` });
  }
  attributes.source = source.trimEnd();
  try {
    const work = { ...readChoices((name) => attributes[name] ?? null), source };
    const { svg, notes } = drawNow(work, !/^\s*(none)?\s*$/.test(attributes.overlays ?? "all"));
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
