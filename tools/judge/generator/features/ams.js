// amsmath, amssymb and amsthm.
import { choices, environment, spaced, tex } from "../tex.js";
import { formula } from "./math.js";
import { offerTheorems } from "./pages.js";

/** @typedef {import("../draft.js").Draft} Draft */

const SYMBOLS = choices`\mathbb{R} | \mathbb{N} | \mathbb{Z} | \mathfrak{g} | \varnothing | \square | \blacksquare | \checkmark
  a \leqslant b | a \geqslant b | a \nmid b | A \subsetneq B | \therefore x | \nexists y | p \implies q | a \lesssim b
  \text{ for all } | \dfrac{1}{n} | \tfrac{a}{2} | \binom{n}{k} | \operatorname{rank} A | \lvert x \rvert | 1, \dots, n
  \boldsymbol{\mu} | \iint f | \rank B | a \pmod{n} | \overset{!}{=}`;

/** @param {Draft} draft */
export function amsMath(draft) {
  const { random } = draft;
  draft.use("amsmath");
  draft.use("amssymb");
  draft.preamble.push(tex`\DeclareMathOperator{\rank}{rank}`);
  draft.offer("inline", 6, () => `$${formula(random, 1, SYMBOLS)}$`);
  draft.offerAny(
    "label",
    4,
    spaced`$\square$ $\blacksquare$ $\checkmark$ \checkmark $\blacktriangleright$ $\boxtimes$ $\lozenge$ $\bigstar$`,
  );
  draft.offer("block", 2, () => {
    const body = formula(random, 2, SYMBOLS);
    draft.room -= 3;
    return random.pick([
      tex`\[ ${body} \]`,
      environment("equation", body),
      environment("equation*", body),
    ]);
  });
}

/** @param {Draft} draft */
export function amsTheorems(draft) {
  const { random } = draft;
  draft.use("amsthm");
  draft.preamble.push(
    random.maybe(0.08, tex`\swapnumbers`),
    tex`\newtheorem{lemma}{Lemma}${random.maybe(0.4, "[section]")}`,
    tex`\theoremstyle{definition}\newtheorem{definition}${random.maybe(0.5, "[lemma]")}{Definition}`,
    random.chance(0.25)
      ? tex`\newtheoremstyle{airy}{9pt}{6pt}{\slshape}{${random.maybe(0.5, "1em")}}{\scshape}{:}{${random.pick([".5em", " ", tex`\newline`])}}{}\theoremstyle{airy}`
      : tex`\theoremstyle{remark}`,
    tex`\newtheorem*{remark}{Remark}`,
    random.maybe(0.15, tex`\renewcommand{\qedsymbol}{$\diamond$}`),
  );
  offerTheorems(draft, spaced`lemma definition remark proof proof`);
  draft.offer("top", 0.5, () =>
    environment("proof", environment("enumerate", "\\item One case.\n\\item The other. \\qedhere")),
  );
}
