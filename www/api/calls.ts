// `layout` and `toSVG`.
import type { Engine } from "../engine/engine";
import type { RealLatex } from "../engine/real";
import type { Typeset } from "../engine/typeset";
import type { Work } from "../engine/work";
import { checkFiles, isRecord } from "./checking";
import { publicNote } from "./notes";
import { readPages } from "./pages";
import type { Layout, LayoutOptions, SVGOptions } from "./types";

/** They come from the main script, since the elements share them. */
export interface Typesetters {
  engine: Engine;
  builtIn(work: Work): Promise<Typeset>;
  real(texlive: string | true): RealLatex;
}

export function layoutWith(
  setters: Typesetters,
  source: string,
  options: LayoutOptions,
): Promise<Layout> {
  return withTypeset(setters, source, options, async (typeset) => ({
    exact: typeset.summary.isExact,
    notes: typeset.summary.notes.map(publicNote),
    pages: await readPages(typeset),
  }));
}

export function svgWith(
  setters: Typesetters,
  source: string,
  options: SVGOptions,
): Promise<string> {
  return withTypeset(setters, source, options, (typeset) => {
    const { page, annotate } = options;
    const { length } = typeset.summary.sheets;
    if (page !== undefined && !(Number.isInteger(page) && page >= 1 && page <= length)) {
      throw new RangeError(`There is no page ${page}: the document has ${length}.`);
    }
    return typeset.ask("svg", page && page - 1, Boolean(annotate));
  });
}

async function withTypeset<Result>(
  setters: Typesetters,
  source: string,
  { set = {}, documentClass = "", fontSize = "", files = {}, texlive }: LayoutOptions,
  read: (typeset: Typeset) => Promise<Result>,
): Promise<Result> {
  for (const [name, value] of Object.entries({ source, documentClass, fontSize })) {
    if (typeof value !== "string") throw new TypeError(`The ${name} must be a string.`);
  }
  if (!isRecord(set)) {
    throw new TypeError('The option set must be an object, such as { topsep: "3pt" }.');
  }
  checkFiles(files);
  let typeset = await setters.builtIn({
    source: await setters.engine.call("clean", source),
    set,
    class: documentClass,
    classOptions: fontSize,
    files,
  });
  try {
    const real = texlive && setters.real(texlive === true || String(texlive));
    if (real && (await real.isNeededFor(typeset, {}))) {
      typeset = await real.improveOn(typeset, {});
    }
    return await read(typeset);
  } finally {
    typeset.close();
  }
}
