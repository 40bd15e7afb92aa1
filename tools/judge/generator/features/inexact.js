// What listlens draws with a note. None of it may differ from pdfLaTeX silently.
import { words } from "../prose.js";
import { choices, environment, spaced, tex } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

/** A package, if one is needed, and a block that uses it. @param {Draft} draft */
function strangers(draft) {
  const text = words(draft, 2, 5);
  return [
    ["", environment("tabular", tex`one & ${text} \\ \hline 2 & 3`, "{l|r}")],
    ["", environment("figure", tex`\centering\rule{3cm}{1cm}\caption{${text}}`, "[h]")],
    ["", environment("table", tex`\caption{${text}}`, "[t]")],
    ["", environment("tabbing", tex`one \= two \\ a \> b`)],
    ["", environment("picture", tex`\put(0,0){\line(1,0){30}}`, "(40,20)")],
    ["", environment("eqnarray", tex`a &=& b \\ c &<& d`)],
    ["", tex`\tableofcontents\section{${text}}`],
    ["", tex`${text}\marginpar{aside}`],
    ["", tex`{\fontfamily{ptm}\selectfont ${text}}`],
    ["", tex`\par\halign{#\hfil&\quad#\cr a&b\cr}`],
    ["graphicx", tex`\rotatebox{90}{up} \scalebox{2}{big}`],
    ["tikz", tex`\tikz\draw (0,0) -- (1,1) node {end};`],
    ["lipsum", tex`\lipsum[2]`],
    ["blindtext", tex`\blindtext`],
    ["multicol", environment("multicols", words(draft, 20, 40), "{2}")],
    ["pifont", tex`\ding{51} ${text}`],
    ["array", environment("tabular", text, "{m{3cm}}")],
    ["fancyhdr", tex`\pagestyle{fancy}\fancyhead[L]{Head}`],
    ["amsmath", environment("align", tex`a &= b \\ c &= d`)],
    ...spaced`microtype mathptmx palatino helvet indentfirst fullpage a4wide booktabs ragged2e`.map(
      (name) => [name, text],
    ),
  ];
}

/** @param {Draft} draft */
export function inexact(draft) {
  const { random } = draft;
  if (draft.className === "article" && random.chance(0.2)) {
    draft.className = random.pick(choices`amsart | scrartcl | extarticle | proc`);
    return;
  }
  for (const [name, block] of random.some(strangers(draft), 1, 2)) {
    if (name) draft.use(name);
    random.pick([draft.front, draft.back]).push(() => `\n${block}\n`);
  }
}
