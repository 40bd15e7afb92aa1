// The bulk of the paper and the thesis: seeded prose, so that no cache meets a paragraph twice.
const words = (text) => text.split(" ");

const NOUNS = words(
  "gauge channel embankment forecast catchment sediment tributary estuary weir rainfall " +
    "measurement reservoir floodplain culvert discharge survey model sensor current aquifer",
);
const ADJECTIVES = words(
  "upper shallow seasonal calibrated neighbouring gradual uncertain tidal earlier saturated " +
    "narrow continuous simplified northern undisturbed typical",
);
const VERBS = words(
  "delays exceeds follows constrains explains overestimates feeds resembles disturbs " +
    "determines confirms weakens",
);
const LINKS = words("because although whenever while unless and");
const PLACES = words("below near beyond above beside");

const SOURCES = 30;
const SECTIONS_PER_CHAPTER = 6;
const TOPICS_PER_SECTION = 3;

const several = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

class Writer {
  #state = 1;
  #sections = 0;

  #below(limit) {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state % limit;
  }

  #pick(choices) {
    return choices[this.#below(choices.length)];
  }

  #thing() {
    return `the ${this.#pick(ADJECTIVES)} ${this.#pick(NOUNS)}`;
  }

  #clause() {
    return `${this.#thing()} ${this.#pick(VERBS)} ${this.#thing()}`;
  }

  title() {
    return capitalised(`${this.#thing()} ${this.#pick(PLACES)} ${this.#thing()}`);
  }

  #sentence() {
    const ending = this.#pick([
      "",
      "",
      "",
      `~\\cite{source${1 + this.#below(SOURCES)}}`,
      ` (Section~\\ref{section${1 + this.#below(this.#sections)}})`,
      ` for $h_{${this.#below(9)}} > ${this.#below(90)}$`,
      ` in \\emph{${this.#thing()}}`,
    ]);
    return `${capitalised(this.#clause())} ${this.#pick(LINKS)} ${this.#clause()}${ending}.`;
  }

  #paragraph() {
    return several(3 + this.#below(3), () => this.#sentence()).join("\n");
  }

  #list() {
    const name = this.#pick(["itemize", "itemize", "enumerate"]);
    const items = several(3 + this.#below(2), () => `\\item ${this.#sentence()}\n`);
    return `\\begin{${name}}\n${items.join("")}\\end{${name}}`;
  }

  #equation() {
    return String.raw`\begin{equation}
Q_{${this.#sections}} = \sum_{i=1}^{${2 + this.#below(40)}} \frac{c_i (h_i - h_0)^{\beta}}{\sqrt{1 + s_i^2}}
\end{equation}`;
  }

  #table() {
    const row = () => `${this.#pick(NOUNS)} & ${this.#below(900)} & ${this.#below(70)} \\\\`;
    return String.raw`\begin{table}[tb]
\centering
\caption{${this.title()}}
\begin{tabular}{lrr}
\toprule
Site & Level & Flow \\
\midrule
${several(4, row).join("\n")}
\bottomrule
\end{tabular}
\end{table}`;
  }

  section() {
    const number = ++this.#sections;
    return [
      `\\section{${this.title()}}\\label{section${number}}`,
      ...several(TOPICS_PER_SECTION, () => `${this.#paragraph()}\n${this.#list()}`),
      `${this.#paragraph()}\n${number % 3 === 0 ? this.#table() : this.#equation()}\n`,
    ].join("\n\n");
  }

  references() {
    const entry = (number) =>
      `\\bibitem{source${number}} ${this.title()}. \\emph{Notes on Rivers}, ${1990 + number}.\n`;
    return `\\begin{thebibliography}{99}\n${several(SOURCES, entry).join("")}\\end{thebibliography}\n`;
  }
}

export function paperFiles() {
  const writer = new Writer();
  return {
    "sections.tex": several(9, () => writer.section()).join("\n"),
    "references.tex": writer.references(),
  };
}

/** A scale of 1 makes about 100 pages. */
export function thesisFiles(scale) {
  const writer = new Writer();
  const chapters = several(10 * scale, (number) => [
    `chapters/chapter${number}.tex`,
    `\\chapter{${writer.title()}}\n${several(SECTIONS_PER_CHAPTER, () => writer.section()).join("\n")}`,
  ]);
  return {
    ...Object.fromEntries(chapters),
    "contents.tex": chapters.map(([path]) => `\\include{${path.replace(".tex", "")}}\n`).join(""),
    "references.tex": writer.references(),
  };
}
