// Where a file that is added belongs in the project.
import type { Work } from "../engine/work";
import { withoutComments } from "./main-file";
import { baseOf, extensionOf, folderOf, resolved, withoutExtension } from "./paths";
import { contentsOf, mainOf } from "./project";

const NAMING =
  /\\(?:input|include\w*|subfile|\w*inputlisting)\*?\s*(?:\[[^\]]*\])?\s*\{([^{}]+)\}/g;

/** `missing` are the names that LaTeX has looked for in vain. It may stop at the first of them. */
export class Places {
  readonly #folder: string;
  readonly #paths: string[];
  readonly #wanted: string[];

  constructor(work: Work, missing: string[]) {
    const contents = contentsOf(work);
    const named = [...contents.values()].flatMap((text) =>
      typeof text === "string" ? [...withoutComments(text).matchAll(NAMING)] : [],
    );
    this.#folder = folderOf(mainOf(work));
    this.#paths = Object.keys(work.files ?? {});
    this.#wanted = [...missing, ...named.map(([, name]) => name!.trim())];
  }

  /** The path at which the document asks for this file, or has an older copy of it. */
  awaited(path: string): string | undefined {
    const isLoose = folderOf(path) === "";
    const fits = (name: string): boolean =>
      [path, withoutExtension(path)].includes(isLoose ? baseOf(name) : (resolved(name) ?? ""));
    const asked = this.#wanted.filter(fits).flatMap((name) => this.forName(name, path) ?? []);
    const copies = this.#paths.filter((other) => other === path || other.endsWith(`/${path}`));
    const meant = asked.find((each) => copies.includes(each));
    return meant ?? (copies.length === 1 ? copies[0] : asked[0]);
  }

  pathFor(path: string): string {
    return this.awaited(path) ?? this.#folder + path;
  }

  /** Where the file at `path` must lie to be found under `name`, which may lack its extension. */
  forName(name: string, path: string): string | undefined {
    const ending = path.slice(withoutExtension(path).length);
    const isComplete = extensionOf(name) !== "" && baseOf(name) !== withoutExtension(baseOf(path));
    return name.startsWith("/")
      ? undefined
      : resolved(this.#folder + name + (isComplete ? "" : ending));
  }
}
