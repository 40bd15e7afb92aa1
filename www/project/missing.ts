// Names the files that the document asks for and the project lacks, each as a place to drop it.
import type { Lens } from "../lens/lens";
import { button, element, fill } from "../ui/dom";

const MISSING = /^(?:LaTeX Error: )?File `(.+)' not found|^The picture (.+) is missing/;

/** More would push the picture out of sight. */
const MAX_SHOWN = 3;

export function missingNames({ typeset }: Lens): string[] {
  const names = (typeset?.summary.notes ?? []).flatMap(({ message }) => {
    const found = MISSING.exec(message);
    return found?.[1] ?? found?.[2] ?? [];
  });
  return [...new Set(names)];
}

/** The name of the missing file whose place this element is part of. */
export function missingAt(target: Element): string | undefined {
  return target.closest<HTMLElement>("[data-missing]")?.dataset.missing;
}

export function missingFiles(lens: Lens, choose: (name: string) => void): HTMLElement {
  const list = element("ul", { class: "missing", "aria-label": "Missing files", hidden: true });
  const row = (name: string): HTMLElement => {
    const link = button("choose it", () => choose(name), {
      class: "ll-link",
      "aria-label": `choose it: ${name}`,
    });
    const words = [element("code", {}, name), " is missing. Drop it here, or ", link, "."];
    return element("li", { "data-missing": name }, ...words);
  };
  let shown = "";
  lens.on("typeset", () => {
    const names = missingNames(lens);
    if (names.join("\0") === shown) return;
    shown = names.join("\0");
    const others = names.length - MAX_SHOWN;
    fill(
      list,
      ...names.slice(0, MAX_SHOWN).map(row),
      others > 0 && element("li", {}, `And ${others} more. Drop them together, or their folder.`),
    );
    list.hidden = names.length === 0;
  });
  return list;
}
