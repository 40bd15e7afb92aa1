// enumerate, paralist and listparskip.
import { count } from "../draft.js";
import { list } from "../items.js";
import { dimension, glue } from "../lengths.js";
import { words } from "../prose.js";
import { choices, environment, spaced, tex, withAtLetter } from "../tex.js";
import { BULLETS } from "./lists.js";

/** @typedef {import("../draft.js").Draft} Draft */

export const TEMPLATES = choices`(a) | (i) | a) | A. | I. | 1. | 1) | i. | {Case} 1: | {A}-1 | Step 1 | \bfseries 1. | \S 1 | Q1.`;
const ODD_TEMPLATES = choices`Example 1 | {[}1{]} | -- | \textbf{1} | {Part} I --- | $\ast$ a | \itshape(i) | 1.a`;

/** @param {Draft} draft */
export function enumerateTemplates(draft) {
  if (draft.packages.has("enumitem") || draft.packages.has("paralist")) return;
  const { random } = draft;
  draft.use("enumerate");
  draft.preamble.push(
    random.maybe(0.12, withAtLetter(tex`\def\@enhook{\setlength{\itemsep}{${glue(random)}}}`)),
  );
  draft.listOptions.enumerate = () =>
    random.maybe(0.8, `[${random.pick([...TEMPLATES, ...ODD_TEMPLATES])}]`);
}

const PARALIST_KINDS = {
  compactitem: "itemize",
  compactenum: "enumerate",
  compactdesc: "description",
  asparaitem: "itemize",
  asparaenum: "enumerate",
  asparadesc: "description",
  inparaitem: "itemize",
  inparaenum: "enumerate",
  inparadesc: "description",
};

/** @param {Draft} draft */
export function paralist(draft) {
  const { random } = draft;
  draft.use(
    "paralist",
    random.maybe(
      0.25,
      random.pick(
        spaced`flushleft neverdecrease neveradjust alwaysadjust pointedenum pointlessenum defblank`,
      ),
    ),
  );
  draft.preamble.push(
    ...random
      .some(spaced`\pltopsep \plpartopsep \plitemsep \plparsep`, 0, 2)
      .map((name) => tex`\setlength{${name}}{${glue(random, 6)}}`),
    random.maybe(0.12, tex`\setdefaultleftmargin{${dimension(random, 30)}}{2em}{}{}{}{}`),
    random.maybe(0.12, tex`\setdefaultenum{(1)}{a.}{i)}{A.}`),
    random.maybe(0.12, tex`\setdefaultitem{--}{$\circ$}{}{}`),
  );
  draft.listOptions.enumerate = () => random.maybe(0.4, `[${random.pick(TEMPLATES)}]`);
  draft.listOptions.itemize = () => random.maybe(0.3, `[${random.pick(BULLETS)}]`);
  draft.offer("block", 9, (place) => {
    const [name, kind] = random.pick([
      ...Object.entries(PARALIST_KINDS),
      ...Object.entries(PARALIST_KINDS).slice(0, 2),
    ]);
    if (!draft.fits(place) || count(place, kind) >= 4) return false;
    const args =
      kind === "description"
        ? ""
        : random.maybe(0.4, `[${random.pick(kind === "itemize" ? BULLETS : TEMPLATES)}]`);
    if (!name.startsWith("inpara")) return list(draft, place, name, { kind, args });
    const entries = random.times(
      2,
      4,
      () => `\\item${kind === "description" ? "[term]" : ""} ${words(draft, 1, 6)}`,
    );
    draft.room -= 2;
    return `${words(draft, 1, 5)}\n${environment(name, entries.join("\n"), args)}`;
  });
}

/** @param {Draft} draft */
export function listparskip(draft) {
  const { random } = draft;
  draft.use("listparskip");
  draft.preamble.push(
    random.maybe(
      0.85,
      tex`\setlength{\parskip}{${random.int(2, 12)}pt${random.maybe(0.4, " plus 2pt")}}`,
    ),
  );
  draft.offer(
    "top",
    0.7,
    (place) =>
      `${list(draft, place, "description")}\n\\nullline${random.maybe(0.6, tex`\hbox{${words(draft, 1, 3)}}`)}`,
  );
}
