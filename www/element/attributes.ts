// The element's attributes as text: their names, and those that the plugins need to read too.
import type { Work } from "../engine/work";

/** They say what is typeset. A change keeps the panel, and lays out again. */
export const WORK_ATTRIBUTES = ["set", "document-class", "font-size", "files"];

/** They say what the reader sees. A change builds the panel again. */
export const PANEL_ATTRIBUTES = [
  "controls",
  "level",
  "overlays",
  "show-source",
  "editable",
  "playground",
  "texlive",
  "goals",
];

export const SOURCE_ATTRIBUTES = ["source", "src"];

/** Gives an attribute's value, or null. */
export type Attributes = (name: string) => string | null;

/** The core judges the names and the lengths, and its message says what is wrong with one. */
export function readChoices(attribute: Attributes): Omit<Work, "source"> {
  // A comma before a digit may be a decimal comma, unless a level such as "2:" follows it.
  const settings = (attribute("set") ?? "").split(/;|,(?!\d)|,(?=\d:)/).filter((it) => it.trim());
  const entries = settings.map((setting): [string, string] => {
    const [key = "", ...value] = setting.split("=");
    return [key.replace(/[\s\\]/g, ""), value.join("=").trim()];
  });
  return {
    set: Object.fromEntries(entries),
    class: attribute("document-class")?.trim(),
    classOptions: attribute("font-size")?.trim(),
  };
}
