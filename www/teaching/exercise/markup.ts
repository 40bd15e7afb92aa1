// An exercise as HTML, for a page that loads the element.
import { writeGoals } from "./goals";
import type { Exercise } from "./stored";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", '"': "&quot;" };

const escape = (text: string): string => text.replace(/[&<"]/g, (it) => ENTITIES[it]!);

export function paragraphsOf(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map((it) => it.trim())
    .filter(Boolean);
}

export function markupOf(exercise: Exercise, needsTexLive: boolean): string {
  const { title, text, start, goals, lengths, isEditable } = exercise;
  const attributes = {
    goals: writeGoals(goals),
    controls: lengths.join(" ") || "none",
    set: Object.entries(start.set)
      .map((entry) => entry.join("="))
      .join("; "),
    "document-class": start.class,
    "font-size": start.classOptions,
    texlive: needsTexLive ? "packs/" : undefined,
    files: Object.keys(start.files ?? {}).join(", "),
  };
  const written = Object.entries(attributes).map(([name, value]) =>
    value ? ` ${name}="${escape(value)}"` : "",
  );
  return [
    ...(title.trim() ? [`<h3>${escape(title.trim())}</h3>`] : []),
    ...paragraphsOf(text).map((paragraph) => `<p>${escape(paragraph)}</p>`),
    `<list-lens${written.join("")}${isEditable ? " editable" : ""}>`,
    escape(start.source),
    "</list-lens>",
  ].join("\n");
}
