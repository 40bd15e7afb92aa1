// Page breaks and styles, footnotes, theorems and verbatim text.
import { count, inside } from "../draft.js";
import { list } from "../items.js";
import { contents, paragraph, sentence, title, words } from "../prose.js";
import { choices, environment, spaced, tex } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

const CODE = choices`for (i = 0; i < n; i++) { | x_1 = a & ~b; % 50$ | \item --- office's "fine" | return #t^2 ?! | a   b    c`;

/** @param {Draft} draft */
export function pageStyles(draft) {
  const { random } = draft;
  draft.preamble.push(
    tex`\pagestyle{${random.pick(spaced`plain headings headings myheadings`)}}`,
    random.maybe(0.15, tex`\pagenumbering{${random.pick(spaced`roman Roman alph`)}}`),
    random.maybe(0.1, tex`\setcounter{page}{${random.int(2, 9)}}`),
  );
  draft.offer("top", 0.8, () =>
    random.pick([
      tex`\markboth{${title(draft)}}{${title(draft)}}`,
      tex`\markright{${title(draft)}}`,
      tex`\thispagestyle{${random.pick(spaced`empty plain headings`)}}`,
    ]),
  );
}

/** @param {Draft} draft */
export function pageBreaks(draft) {
  const { random } = draft;
  const hint = () =>
    random.pick(
      choices`\nopagebreak | \nopagebreak[${random.int(0, 4)}] | \pagebreak[${random.int(0, 3)}]`,
    );
  draft.offer("block", 1, hint);
  draft.offer("inline", 0.4, hint);
  draft.offer(
    "block",
    0.2,
    (place) => count(place, "box") === 0 && random.pick(spaced`\pagebreak \newpage`),
  );
  draft.offerAny(
    "top",
    0.5,
    spaced`\newpage \clearpage \cleardoublepage \pagebreak \enlargethispage{\baselineskip}`,
  );
  draft.offerAny("opening", 0.5, [tex`\samepage`]);
  draft.offer("top", 0.5, (place) =>
    environment("samepage", contents(draft, inside(place, "group"))),
  );
}

/** @param {Draft} draft */
export function footnotes(draft) {
  const { random } = draft;
  draft.preamble.push(
    random.maybe(
      0.2,
      random.pick(choices`\setlength{\footnotesep}{10pt} | \renewcommand{\thefootnote}{\roman{footnote}}
    \setlength{\skip\footins}{14pt plus 3pt} | \renewcommand{\footnoterule}{} | \interfootnotelinepenalty=0`),
    ),
  );
  draft.offer("inline", 2.5, (place) => {
    if (count(place, "argument") > 0) return false;
    const note = inside(place, "argument", "box");
    let text = random.chance(0.2)
      ? random.times(1, 3, () => paragraph(draft, note)).join("\n\n")
      : sentence(draft, note);
    if (draft.fits(place) && random.chance(0.08)) text += `\n${list(draft, note, "description")}`;
    const call = random.chance(0.85)
      ? tex`\footnote`
      : random.pick(spaced`\footnote[7] \footnotemark\footnotetext`);
    return `${words(draft, 1, 1)}${call}{${text}}`;
  });
}

/** @param {Draft} draft */
export function theorems(draft) {
  const { random } = draft;
  if (draft.packages.has("amsthm")) return;
  draft.preamble.push(
    tex`\newtheorem{claim}{Claim}${random.maybe(0.4, "[section]")}`,
    tex`\newtheorem{exercise}${random.maybe(0.5, "[claim]")}{Exercise}`,
  );
  offerTheorems(draft, spaced`claim exercise`);
}

/** @param {Draft} draft @param {string[]} names */
export function offerTheorems(draft, names) {
  const { random } = draft;
  draft.offer("block", 2.5, (place) => {
    if (!draft.fits(place)) return false;
    const inner = inside(place, "trivlist");
    const body = random.chance(0.2)
      ? list(draft, inner, place.depth < 4 ? "enumerate" : "description")
      : contents(draft, inner);
    return environment(random.pick(names), body, random.maybe(0.3, `[${title(draft, 3)}]`));
  });
}

/** @param {Draft} draft */
export function verbatim(draft) {
  const { random } = draft;
  draft.offer(
    "inline",
    1.5,
    (place) =>
      count(place, "argument") === 0 && `\\verb${random.maybe(0.2, "*")}|${random.pick(CODE)}|`,
  );
  draft.offer("block", 1.5, (place) => {
    if (count(place, "argument") > 0) return false;
    const lines = random.times(1, 6, () =>
      random.maybe(0.9, " ".repeat(random.int(0, 4)) + random.pick(CODE)),
    );
    draft.room -= lines.length + 1;
    return environment(`verbatim${random.maybe(0.15, "*")}`, lines.join("\n"));
  });
}
