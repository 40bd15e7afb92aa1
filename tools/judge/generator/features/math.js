// Formulas, inline and displayed.
import { choices, environment, spaced, tex } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */
/** @typedef {import("../random.js").Random} Random */

const ATOMS = spaced`a b f j k n x y z A F P T V W 0 1 2 10 3.5 \alpha \beta \gamma \lambda \pi \varphi \omega \varepsilon
  \Gamma \Omega \infty \ell \partial \nabla \emptyset \mathbf{v} \mathrm{d} \mathcal{L} \mathit{diff} \mathsf{T} \mathtt{s}`;
const JOINS = spaced`+ + - - = = < > / , : \cdot \times \pm \cup \cap \circ \le \ge \neq \in \notin \subset \subseteq \to
  \mapsto \approx \equiv \mid \Rightarrow \iff \longrightarrow \land \setminus \bmod \, \; \! \quad ,\ldots, +\cdots+`;
const OPERATORS = spaced`\sum \sum \prod \int \oint \bigcup \lim \max \sum\limits \int\limits \sum\nolimits`;
const FUNCTIONS = spaced`\sin \cos \log \ln \exp \det \forall \exists \neg -`;
const ACCENTS = spaced`\hat \bar \vec \tilde \dot \overline \underline \widehat \widetilde`;
const FENCES = choices`( ) | ( ) | [ ] | \{ \} | \langle \rangle | \lfloor \rfloor | \| \| | \vert \vert`;

/** @param {Random} random @param {number} depth @param {string[]} extras @returns {string} */
function term(random, depth, extras) {
  const atom = random.pick(extras.length > 0 && random.chance(0.3) ? extras : ATOMS);
  if (depth === 0 || random.chance(0.35)) return atom;
  const part = () => formula(random, depth - 1, extras, 2);
  const [open, close] = random.pick(FENCES).split(" ");
  const size = random.pick(spaced`\big \Big \bigg`);
  return random.pick([
    () => `{${atom}}^{${part()}}`,
    () => `${random.pick([..."axfPV"])}_{${part()}}`,
    () => `${random.pick([..."xfT"])}${random.pick(spaced`^2 _i^2 ' '' _{n+1}^{k} ^{-1}`)}`,
    () => tex`\frac{${part()}}{${part()}}`,
    () => tex`\sqrt${random.maybe(0.25, "[3]")}{${part()}}`,
    () => `${random.pick(OPERATORS)}_{${part()}}${random.maybe(0.6, `^{${atom}}`)} ${part()}`,
    () => `${random.pick(FUNCTIONS)} ${atom}`,
    () => `${random.pick(ACCENTS)}{${random.chance(0.7) ? atom : part()}}`,
    () => `f${open} ${part()} ${close}`,
    () => tex`\left${open} ${part()} \right${random.chance(0.1) ? "." : close}`,
    () =>
      random.pick([
        `${size}l${open} ${part()} ${size}r${close}`,
        tex`{${atom} \choose k}`,
        tex`{\displaystyle ${part()}}`,
        tex`\stackrel{${atom}}{=}`,
        tex`\mbox{ if } ${atom}`,
      ]),
  ])();
}

/** @param {Random} random @param {number} depth @param {string[]} [extras] further atoms @param {number} [most] terms */
export function formula(random, depth, extras = [], most = 3) {
  return random
    .times(
      1,
      most,
      (index) => (index > 0 ? `${random.pick(JOINS)} ` : "") + term(random, depth, extras),
    )
    .join(" ");
}

/** @param {Draft} draft */
export function math(draft) {
  const { random } = draft;
  const inline = () => formula(random, random.int(1, 2));
  draft.offer("inline", 6, () => (random.chance(0.85) ? `$${inline()}$` : tex`\(${inline()}\)`));
  draft.offer("block", 1, () => `$${random.maybe(0.3, tex`\displaystyle `)}${inline()}$`);
  draft.offer("block", 2.5, () => {
    const body = formula(random, random.int(1, 3));
    draft.room -= 3;
    return random.pick([
      tex`\[ ${body} \]`,
      tex`\[ ${body} \]`,
      `$$ ${body} $$`,
      environment("equation", body),
      environment("displaymath", body),
    ]);
  });
}
