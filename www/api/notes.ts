import type * as core from "../generated/listlens";
import type { Note } from "./types";

export function publicNote({ level, place, message, hint }: core.Note): Note {
  const { line, column, file } = place;
  return { level, line, column, message, hint, ...(file && { file }) };
}
