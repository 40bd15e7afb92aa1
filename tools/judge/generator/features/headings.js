// Headings: the classes', those redefined through \@startsection, and titlesec's.
import { dimension, glue } from "../lengths.js";
import { title } from "../prose.js";
import { choices, spaced, tex, withAtLetter } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

const LEVELS = spaced`section subsection subsubsection paragraph subparagraph`;
const STYLES = choices`\normalfont\large\bfseries | \normalfont\scshape | \Large\sffamily | \bfseries\raggedright | \large\scshape\raggedright | \itshape\centering`;

/** @param {Draft} draft @param {string} name */
function heading(draft, name) {
  const { random } = draft;
  const form = random.pick(["", "", "", "", "*", "*", `[${title(draft, 2)}]`]);
  draft.room -= 3;
  return `\\${name}${form}{${title(draft, random.chance(0.15) ? 10 : 3)}}`;
}

/** @param {Draft} draft */
export function headings(draft) {
  const { random } = draft;
  draft.preamble.push(random.maybe(0.15, tex`\setcounter{secnumdepth}{${random.int(0, 5)}}`));
  draft.offer("top", 4, () =>
    heading(draft, random.pick([...LEVELS, "section", "section", "subsection", "paragraph"])),
  );
}

/** @param {Draft} draft */
export function divisions(draft) {
  const { random } = draft;
  const major = draft.className === "article" ? "section" : "chapter";
  draft.offer("top", 1.2, () => heading(draft, major));
  draft.offer("top", 0.3, () => heading(draft, "part"));
  draft.offer("top", 0.2, () => `\\appendix\n\\${major}{${title(draft)}}`);
  if (draft.className === "book" && random.chance(0.4)) {
    draft.front.push(
      () => `\\frontmatter\n${heading(draft, major)}\n${title(draft, 9)}\n\\mainmatter`,
    );
    draft.back.push(() => `\\backmatter\n${heading(draft, major)}\n${title(draft, 9)}`);
  }
  if (random.chance(0.6)) draft.front.push(() => heading(draft, major));
}

/** @param {Draft} draft */
export function customHeadings(draft) {
  const { random } = draft;
  if (draft.packages.has("titlesec")) return;
  for (const name of random.some(LEVELS, 1, 2)) {
    const before = random.pick(
      choices`-3ex plus -1ex minus -.2ex | 12pt plus 2pt | -\baselineskip | 1ex`,
    );
    const after = random.pick(choices`1ex plus .2ex | 4pt | -1em | -.5em plus -.1em | 1sp`);
    const shape = [
      name,
      LEVELS.indexOf(name) + 1,
      dimension(random, 15),
      before,
      after,
      random.pick(STYLES),
    ];
    draft.preamble.push(
      withAtLetter(`\\renewcommand\\${name}{\\@startsection{${shape.join("}{")}}}`),
    );
    draft.offer("top", 2, () => heading(draft, name));
  }
}

/** @param {Draft} draft */
export function titlesec(draft) {
  const { random } = draft;
  draft.use("titlesec", random.maybe(0.1, "compact"));
  for (const name of ["section", ...random.some(LEVELS.slice(1, 3), 0, 1)]) {
    const shape = random.pick(["", "", "", "[hang]", "[block]", "[runin]", "[display]"]);
    const label = random.pick(["", "", `\\the${name}`, `\\the${name}.`]);
    const rule =
      shape === "[runin]"
        ? ""
        : random.pick([
            "",
            ...choices`[\titlerule] | [\titlerule] | [{\titlerule[0.8pt]}] | [\vspace{2pt}\titlerule\vspace{-4pt}]`,
          ]);
    const style = random.maybe(0.15, tex`\vspace{-4pt}`) + random.pick(STYLES);
    const full = `\\titleformat{\\${name}}${shape}{${style}}{${label}}{${label ? "1em" : "0em"}}{${random.maybe(0.15, tex`\MakeUppercase`)}}${rule}`;
    const gap = () =>
      random.chance(0.2) ? `*${random.int(1, 3)}` : glue(random).replace(/^-/, "");
    draft.preamble.push(
      random.pick([
        full,
        full,
        full,
        full,
        `\\titleformat*{\\${name}}{${random.pick(STYLES)}}`,
        "",
      ]),
      random.maybe(
        0.65,
        `\\titlespacing${random.maybe(0.5, "*")}{\\${name}}{${random.pick(["0pt", "0pt", "1em"])}}{${gap()}}{${gap()}}`,
      ),
    );
    draft.offer("top", 3, () => heading(draft, name));
  }
}
