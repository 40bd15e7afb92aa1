// The projects that real LaTeX is measured on. Each is a `name`, a `main` file and its `folder`.
import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { writeFiles } from "../browser/project-moves.js";
import { paperFiles, thesisFiles } from "./generate.js";
import { scratch } from "./processes.js";

const LEFTOVER = /\.(git|aux|toc|lof|lot|out|nav|snm|vrb|log)$/;

/** The same project in a new folder, without what earlier runs left. */
export function cleanCopy(project) {
  const folder = mkdtempSync(join(scratch, "project-"));
  const filter = (path) => path === project.folder || !LEFTOVER.test(path);
  cpSync(project.folder, folder, { recursive: true, dereference: true, filter });
  return { ...project, folder };
}

function own(name, generated = {}) {
  const folder = join(import.meta.dirname, "documents", name);
  const project = cleanCopy({ name, main: `${name}.tex`, folder });
  writeFiles(project.folder, generated);
  return project;
}

export const thesis = (scale = 1) => own("thesis", thesisFiles(scale));

/** `page` is where each is edited: about halfway through. */
export const ownProjects = () => [
  { ...own("cv"), page: 1 },
  { ...own("talk"), page: 15 },
  { ...own("paper", paperFiles()), page: 3 },
  { ...thesis(), page: 50 },
];

/** A path is a main file, or a .txt with one path a line, relative to itself. */
export function projectsAt(path, base) {
  const file = resolve(base, path);
  if (!path.endsWith(".txt")) return [{ name: path, main: basename(file), folder: dirname(file) }];
  const lines = readFileSync(file, "utf8").split("\n");
  return lines.flatMap((line) => (line.trim() ? projectsAt(line.trim(), dirname(file)) : []));
}
