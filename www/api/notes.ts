import type * as core from "../generated/listlens";
import type { Note } from "./types";

export function publicNote({ level, place, message, hint }: core.Note): Note {
  return { level, line: place.line, column: place.column, message, hint };
}
