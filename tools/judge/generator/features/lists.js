// The kernel's and the classes' lists.
import { count, inside } from "../draft.js";
import { items, list } from "../items.js";
import { HORIZONTAL, VERTICAL, assignment } from "../lengths.js";
import { contents, paragraph, sentence, title } from "../prose.js";
import { choices, environment, spaced, tex } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

export const BULLETS = spaced`-- --- * + \textbullet \textendash $\diamond$ $\bullet$ $\circ$ $\ast$ $\star$
  $\triangleright$ $\rightarrow$ $\Rightarrow$ $\cdot$ $\dagger$ $-$ $\clubsuit$`;

const MAKE_LABELS = choices`#1\hfil | \hfil#1\hfil | \hss\llap{#1} | \textbf{#1}\hfill | \hspace\labelsep\itshape #1 | (#1)`;

/** @param {Draft} draft */
export function standardLists(draft) {
  for (const [name, weight] of Object.entries({ itemize: 3, enumerate: 3, description: 1.5 })) {
    /** @type {import("../draft.js").Maker} */
    const make = (place) =>
      draft.fits(place) &&
      count(place, name) < 4 &&
      list(draft, place, name, { args: draft.listOptions[name]?.(place) || "" });
    draft.offer("block", weight, make);
    draft.offer("top", weight / 2, make);
  }
  draft.offerAny("label", 3, [...BULLETS, ...choices`(a) | 12. | {[1]} | NB | \hfill x`, "", ""]);
  draft.offer("label", 2, () => title(draft, 3));
  draft.offerAny("opening", 10, [""]);
}

/** @param {Draft} draft */
function declarations(draft) {
  const { random } = draft;
  const lines = random
    .some([...VERTICAL, ...HORIZONTAL], 0, 6)
    .map((name) => assignment(random, name));
  if (random.chance(0.15)) {
    lines.push(
      tex`\settowidth{\labelwidth}{${title(draft, 1)}}\setlength{\leftmargin}{\labelwidth}\addtolength{\leftmargin}{\labelsep}`,
    );
  }
  if (random.chance(0.2))
    lines.push(tex`\renewcommand{\makelabel}[1]{${random.pick(MAKE_LABELS)}}`);
  return lines.join(random.pick(["", "%\n  ", "\n  "]));
}

/** @param {Draft} draft */
export function customLists(draft) {
  const { random } = draft;
  draft.preamble.push(tex`\newcounter{entry}`);
  draft.offer("block", 4, (place) => {
    if (!draft.fits(place)) return false;
    const numbered = random.chance(0.35);
    const label = random.pick(
      numbered
        ? choices`\arabic{entry}. | (\roman{entry}) | \Alph{entry} | No.~\theentry`
        : [...BULLETS, "", ""],
    );
    return list(draft, place, "list", {
      kind: "custom",
      args: `{${label}}{${numbered ? tex`\usecounter{entry}` : ""}${declarations(draft)}}`,
    });
  });
  draft.offer(
    "block",
    0.7,
    (place) =>
      draft.fits(place) &&
      environment("trivlist", items(draft, inside(place, "trivlist"), random.chance(0.5))),
  );
}

/** Stacks lists to the deepest level, which chance alone seldom reaches. @param {Draft} draft */
export function deepLists(draft) {
  const { random } = draft;
  draft.offer("top", 5, (place) => {
    const names = random.some(
      spaced`itemize itemize itemize itemize enumerate enumerate enumerate enumerate description`,
      4,
      6,
    );
    draft.room -= 2.5 * names.length;
    const wrap = (/** @type {string} */ inner, /** @type {string} */ name) => {
      const lead = inner && random.chance(0.25) ? "" : ` ${title(draft)}`;
      return environment(
        name,
        `\\item${lead}\n${inner}${random.maybe(0.3, `\n\\item ${sentence(draft, place)}`)}`,
      );
    };
    return names.reduce(wrap, "");
  });
}

/** @param {Draft} draft */
export function displays(draft) {
  const { random } = draft;
  draft.offer("block", 5, (place) => {
    if (!draft.fits(place)) return false;
    const name = random.pick(spaced`quote quote quotation center flushleft flushright`);
    draft.room -= 1.5;
    return environment(
      name,
      contents(draft, inside(place, name.startsWith("quot") ? "list" : "trivlist")),
    );
  });
  draft.offer("block", 0.8, (place) => {
    if (!draft.fits(place)) return false;
    const stanza = () =>
      random
        .times(1, 3, () => sentence(draft, inside(place, "list")))
        .join(random.pick(["\\\\\n", " \\\\*\n", "\\\\[2pt]\n"]));
    draft.room -= 4;
    return environment(
      random.pick(spaced`verse verse center`),
      random.times(1, 2, stanza).join("\n\n"),
    );
  });
  draft.offer(
    "block",
    0.7,
    (place) =>
      `{${random.pick(spaced`\raggedright \raggedright \raggedleft \centering`)} ${paragraph(draft, place)}\\par}`,
  );
  draft.offerAny("opening", 0.5, [tex`\raggedright`]);
}

/** Lengths set where people set them, in time or too late. @param {Draft} draft */
export function listSettings(draft) {
  const { random } = draft;
  const names = [
    ...VERTICAL,
    ...spaced`itemsep itemsep parskip parskip parindent labelsep itemindent labelwidth leftmargin`,
  ];
  draft.offer("opening", 7, () =>
    random
      .some(names, 1, 3)
      .map((name) => assignment(random, name))
      .join(""),
  );
  draft.offer(
    "opening",
    1,
    (place) => place.within.at(-1) === "enumerate" && tex`\setcounter{enumi}{${random.int(1, 9)}}`,
  );
  draft.offer("block", 0.8, () => assignment(random, random.pick(names)));
}

/** @param {Draft} draft */
export function references(draft) {
  const { random } = draft;
  let labels = 0;
  const label = () => tex`\label{key:${(labels += 1)}}`;
  draft.offer("inline", 3, label);
  draft.offer("block", 1, label);
  draft.offer(
    "inline",
    3,
    () =>
      tex`see~${random.pick(spaced`\ref \ref \ref \pageref`)}{key:${random.int(1, labels + 1)}}`,
  );
}
