// The class and its size. Where the source has a \documentclass, they edit that.
import type { Work } from "../engine/work";
import type { Lens } from "../lens/lens";
import { element, fill } from "../ui/dom";

const CLASSES = ["article", "report", "book"];
const SIZES = ["10pt", "11pt", "12pt"];

const DECLARATION = /^([^%\n]*?\\documentclass)\s*(?:\[([^\]]*)\])?\s*\{([^{}]*)\}/m;

/** Characters. The declaration stands near the top, and a search of a huge paste would be slow. */
const SEARCHED = 20_000;

interface Choice {
  name: string;
  options: string;
}

function choiceOf(work: Work): Choice {
  const declared = DECLARATION.exec(work.source.slice(0, SEARCHED));
  return declared
    ? { name: declared[3]!.trim(), options: declared[2] ?? "" }
    : { name: work.class || "article", options: work.classOptions ?? "" };
}

function withChoice(work: Work, { name, options }: Choice): Work {
  if (!DECLARATION.test(work.source.slice(0, SEARCHED)))
    return { ...work, class: name, classOptions: options };
  const declare = (_: string, start: string): string =>
    `${start}${options && `[${options}]`}{${name}}`;
  return { ...work, source: work.source.replace(DECLARATION, declare) };
}

const SIZE = /(?<=^|[,\s])1[012]pt\b/g;

function withSize(options: string, size: string): string {
  return options.match(SIZE)
    ? options.replace(SIZE, size)
    : size + (options.trim() && `,${options}`);
}

export function classPickers(lens: Lens): HTMLElement {
  const classes = element("select", { name: "class", "aria-label": "Document class" });
  const sizes = element(
    "select",
    { name: "size", "aria-label": "Font size" },
    ...SIZES.map((size) => new Option(size)),
  );
  // Other classes have a default size of their own.
  const unstated = element("option", { value: "", disabled: true }, "size");
  const change = (changes: Partial<Choice>): void =>
    lens.setWork(withChoice(lens.work, { ...choiceOf(lens.work), ...changes }));
  classes.onchange = () => change({ name: classes.value });
  sizes.onchange = () => change({ options: withSize(choiceOf(lens.work).options, sizes.value) });

  const update = (): void => {
    const { name, options } = choiceOf(lens.work);
    if (classes.value !== name) {
      fill(classes, ...[...new Set([...CLASSES, name])].map((each) => new Option(each, each)));
      classes.value = name;
    }
    // The classes take their options in their own order, so the largest size wins.
    const size = options.match(SIZE)?.sort().at(-1) ?? (CLASSES.includes(name) ? "10pt" : "");
    if (size) unstated.remove();
    else sizes.prepend(unstated);
    sizes.value = size;
  };
  lens.on("work", update);
  update();
  return element("div", { class: "pickers" }, classes, sizes);
}
