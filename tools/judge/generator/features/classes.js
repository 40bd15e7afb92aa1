// The class, its options, and the defaults that a preamble changes.
import { HORIZONTAL, VERTICAL, assignment, dimension } from "../lengths.js";
import { choices, spaced, tex, withAtLetter } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

const PAPERS = spaced`a4paper a4paper a4paper letterpaper a5paper b5paper legalpaper executivepaper`;

const LABELS = choices`\renewcommand{\labelitemi}{$\star$} | \renewcommand{\labelitemi}{--}
  \renewcommand\labelitemii{$\circ$} | \def\labelitemiii{\textbf{+}} | \renewcommand{\labelitemiv}{$\cdot$}
  \renewcommand{\theenumi}{\Roman{enumi}} | \renewcommand{\theenumii}{\arabic{enumii}}
  \renewcommand{\labelenumi}{(\theenumi)} | \renewcommand{\labelenumi}{\textbf{\Alph{enumi}.}}
  \renewcommand{\labelenumii}{\theenumi.\arabic{enumii}} | \renewcommand\labelenumiii{\theenumiii)}
  \renewcommand{\descriptionlabel}[1]{\hspace{\labelsep}\textsc{#1}:} | \renewcommand{\labelitemfont}{\bfseries}
  \makeatletter\renewcommand{\p@enumii}{\theenumi--}\makeatother`;

/** @param {Draft} draft */
export function classOptions(draft) {
  const { random } = draft;
  draft.className = random.pick(spaced`article article article report book`);
  const options = [
    random.pick(["", "10pt", "11pt", "12pt"]),
    random.maybe(0.7, random.pick(PAPERS)),
    random.maybe(0.04, "landscape"),
  ];
  draft.classOptions.push(...options.filter(Boolean));
  if (options.includes("a5paper") || options.includes("landscape")) draft.room *= 0.6;
  if (draft.className === "book" || random.chance(0.7)) {
    draft.preamble.push(random.pick(spaced`\pagestyle{empty} \pagestyle{empty} \pagestyle{plain}`));
  }
}

/** @param {Draft} draft */
export function pageOptions(draft) {
  const { random } = draft;
  if (random.chance(0.35)) draft.classOptions.push("twocolumn");
  draft.classOptions.push(
    ...random.some(spaced`twoside twoside oneside openany openright fleqn leqno draft final`, 0, 2),
  );
  draft.preamble.push(
    ...random.some(
      choices`\flushbottom | \flushbottom | \raggedbottom | \clubpenalty=10000
    \widowpenalty=10000 | \addtolength{\textheight}{-${dimension(random, 120)}} | \setlength{\topskip}{14pt plus 2pt}
    \addtolength{\textwidth}{-${dimension(random, 40)}} | \setlength{\maxdepth}{1pt} | \setlength{\columnsep}{22pt}
    \setlength{\columnseprule}{0.4pt} | \addtolength{\oddsidemargin}{-1cm} | \setlength{\topmargin}{0pt}
    \setlength{\footskip}{40pt} | \brokenpenalty=5000 | \interlinepenalty=50`,
      0,
      3,
    ),
  );
}

/** @param {Draft} draft */
function levelMacro({ random }) {
  const level = random.pick(spaced`i i ii iii`);
  const lengths = random
    .some([...VERTICAL, ...HORIZONTAL], 1, 4)
    .map((name) => assignment(random, name));
  const definition = `\\def\\@list${level}{\\leftmargin\\leftmargin${level} ${lengths.join("")}}`;
  return withAtLetter(definition + random.maybe(level === "i" ? 0.6 : 0, tex`\let\@listI\@listi`));
}

/** @param {Draft} draft */
export function listDefaults(draft) {
  const { random } = draft;
  const lengths = spaced`parskip parskip parskip parindent partopsep itemsep topsep labelsep leftmargini leftmarginii leftmarginiii`;
  const penalty = random.pick(spaced`\@beginparpenalty \@itempenalty \@endparpenalty`);
  draft.preamble.push(
    ...random.some(lengths, 0, 3).map((name) => assignment(random, name)),
    ...random.some(LABELS, 0, 2),
    random.maybe(0.2, tex`\linespread{${random.pick(spaced`0.9 1.05 1.1 1.25 1.3`)}}`),
    random.maybe(0.05, tex`\renewcommand{\baselinestretch}{1.15}`),
    random.maybe(0.15, levelMacro(draft)),
    random.maybe(0.2, withAtLetter(`${penalty}=${random.pick([10000, 500, 0, -300, -2000])}`)),
  );
}
