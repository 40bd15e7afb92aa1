// What people define for themselves.
import { count } from "../draft.js";
import { list } from "../items.js";
import { HORIZONTAL, VERTICAL, assignment, dimension, glue } from "../lengths.js";
import { argument, title, words } from "../prose.js";
import { choices, tex, withAtLetter } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

/** @param {Draft} draft */
export function definitions(draft) {
  const { random } = draft;
  const lengths = (/** @type {string[]} */ names) =>
    random
      .some(names, 1, 3)
      .map((name) => assignment(random, name))
      .join("");
  draft.preamble.push(
    tex`\newcommand{\keyword}[1]{\textbf{#1}}\def\pair#1/#2;{#2 and #1}\let\stress\emph`,
    tex`\newcounter{tally}\newcommand*\tick{\stepcounter{tally}\roman{tally}}`,
    tex`\newenvironment{packed}{\begin{itemize}${lengths([...VERTICAL, "parskip"])}}{\end{itemize}}`,
    tex`\newenvironment{labeled}[1]{\list{#1}{${lengths([...VERTICAL, ...HORIZONTAL])}}}{\endlist}`,
  );
  draft.offer(
    "inline",
    2,
    (place) => `${random.pick(choices`\keyword | \stress`)}{${argument(draft, place)}}`,
  );
  draft.offerAny(
    "inline",
    1.5,
    choices`\pair salt/oak; | \tick{} | \addtocounter{tally}{3}\thetally{} | \the\itemsep{} | \the\leftmargin{}`,
  );
  draft.offer(
    "block",
    1.5,
    (place) =>
      draft.fits(place) &&
      count(place, "itemize") < 4 &&
      list(draft, place, "packed", { kind: "itemize" }),
  );
  draft.offer(
    "block",
    1.5,
    (place) => draft.fits(place) && list(draft, place, "labeled", { args: `{${title(draft, 1)}}` }),
  );
}

/** Each is a definition and the ways to use it between words.
 * @param {Draft} draft @returns {[string, string[]][]} */
function programs(draft) {
  const { random } = draft;
  const word = () => words(draft, 1, 2);
  return [
    [
      tex`\newcommand{\gloss}[2][see]{#1 \emph{#2}}\providecommand{\gloss}{lost}`,
      [tex`\gloss{${word()}}`, tex`\gloss[or]{${word()}}`],
    ],
    [tex`\def\early{first}\edef\frozen{\early\noexpand\early}\def\early{second}`, [tex`\frozen{}`]],
    [
      tex`\expandafter\def\csname name 1\endcsname{${word()}}`,
      choices`\csname name 1\endcsname{} | \ifcsname name 2\endcsname yes\else no\fi{}`,
    ],
    [
      tex`\newif\ifbrief${random.maybe(0.5, tex`\brieftrue`)}`,
      choices`\ifbrief short\else lengthy\fi{} | \brieffalse | \unless\ifbrief more\fi{}`,
    ],
    [
      tex`\newcount\total\total=${random.int(1, 40)} \multiply\total by 7 \divide\total 3`,
      choices`\the\total{} | \romannumeral\total{}
      \ifodd\total odd\else even\fi{} | \ifnum\total>40 big\fi{} | \ifcase\total a\or b\else c\fi{} | \the\numexpr\total*5/3\relax{}`,
    ],
    [
      tex`\newlength{\gap}\setlength{\gap}{${glue(random)}}`,
      choices`\hspace{\gap} | \hspace{2\gap} | \ifdim\gap>4pt wide\else narrow\fi{}
      \hspace{\dimexpr\gap*2/3+1em\relax} | \the\dimexpr\linewidth-\gap\relax{} | \settowidth{\gap}{Yacht}\the\gap{}`,
    ],
    [
      withAtLetter(
        tex`\def\shout{\@ifstar{\textbf}{\textit}}\def\opt{\@ifnextchar[\opt@{\opt@[none]}}\def\opt@[#1]{(#1)}`,
      ),
      choices`\shout*{loud} | \shout{soft} | \opt[some] | \opt{}`,
    ],
    [
      withAtLetter(
        tex`\newcommand\each[1]{\@for\next:=#1\do{(\next)}}\@ifundefined{chapter}{\def\kind{paper}}{\def\kind{book}}`,
      ),
      choices`\each{a,b,c} | \kind{}`,
    ],
    [
      tex`\IfFileExists{article.cls}{\def\found{found}}{\def\found{absent}}`,
      choices`\found{} | \ifx\found\undefined x\else y\fi{} | \ifdefined\found z\fi{}`,
    ],
    [
      tex`\DeclareRobustCommand{\caps}[1]{\MakeUppercase{#1}}`,
      choices`\caps{giraffe} | \MakeLowercase{LAVA} | \uppercase{puffin}`,
    ],
  ];
}

/** @param {Draft} draft */
export function programming(draft) {
  const { random } = draft;
  for (const [definition, uses] of random.some(programs(draft), 2, 5)) {
    draft.preamble.push(definition);
    draft.offerAny("inline", 1.5, uses);
  }
  draft.preamble.push(
    tex`\providecommand{\tightlist}{\setlength{\itemsep}{0pt}\setlength{\parskip}{0pt}}`,
    random.maybe(
      0.4,
      tex`\AtBeginDocument{${assignment(random, random.pick(["parskip", "parindent", "partopsep"]))}}`,
    ),
    random.maybe(0.25, withAtLetter(tex`\g@addto@macro\@listii{\itemsep=${glue(random)}\relax}`)),
    random.maybe(
      0.25,
      withAtLetter(
        tex`\def\@listI{\leftmargin\leftmargini\topsep ${dimension(random, 9)}\parsep\z@\itemsep 2\p@\@plus\p@}\let\@listi\@listI`,
      ),
    ),
  );
  draft.offerAny("opening", 3, [tex`\tightlist`]);
  draft.offer(
    "opening",
    1,
    () => tex`\itemsep=\dimexpr\baselineskip/${random.int(2, 7)}-1pt\relax`,
  );
}
