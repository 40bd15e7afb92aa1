// `layout` and `toSVG`, for an engine that the entry point chooses.
import type { Engine } from "../engine/engine";
import { Typeset } from "../engine/typeset";
import { checkFiles, isRecord } from "./checking";
import { packageLatex } from "./engine";
import { publicNote } from "./notes";
import { readPages } from "./pages";
import type { Layout, LayoutOptions, SVGOptions } from "./types";

export function layoutWith(
  engine: Engine,
  source: string,
  options: LayoutOptions,
): Promise<Layout> {
  return withTypeset(engine, source, options, async (typeset) => ({
    exact: typeset.summary.isExact,
    notes: typeset.summary.notes.map(publicNote),
    pages: await readPages(typeset),
  }));
}

export function svgWith(engine: Engine, source: string, options: SVGOptions): Promise<string> {
  return withTypeset(engine, source, options, (typeset) => {
    const { page, annotate } = options;
    const { length } = typeset.summary.sheets;
    if (page !== undefined && !(Number.isInteger(page) && page >= 1 && page <= length)) {
      throw new RangeError(`There is no page ${page}: the document has ${length}.`);
    }
    return typeset.ask("svg", page && page - 1, Boolean(annotate));
  });
}

async function withTypeset<Result>(
  engine: Engine,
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
  let typeset = await Typeset.of(engine, {
    source: await engine.call("clean", source),
    set,
    class: documentClass,
    classOptions: fontSize,
    files,
  });
  try {
    const real = texlive && packageLatex(texlive === true || String(texlive));
    if (real && (await real.isNeededFor(typeset, {}))) {
      const builtIn = typeset;
      typeset = await real.layOut(builtIn.work, {});
      builtIn.close();
    }
    return await read(typeset);
  } finally {
    typeset.close();
  }
}
