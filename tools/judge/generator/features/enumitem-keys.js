// enumitem's keys.
import { HORIZONTAL, VERTICAL, dimension, literalFor } from "../lengths.js";
import { choices, spaced } from "../tex.js";
import { BULLETS } from "./lists.js";

/** @typedef {import("../random.js").Random} Random */

const COMPUTED = spaced`leftmargin=* leftmargin=* leftmargin=* leftmargin=! labelsep=* labelsep=! labelwidth=* labelwidth=!
  itemindent=* itemindent=! labelindent=* labelindent=! labelindent=\parindent wide wide=0pt wide=\parindent`;

const GENERAL = choices`align=left | align=left | align=right | align=parleft | font=\bfseries | font=\normalfont\itshape
  format=\sffamily | before=\small | before=\itshape | before*=\raggedright | after=\vspace{3pt} | after*=\smallskip
  first=\slshape | first*=\small | beginpenalty=10000 | midpenalty=500 | endpenalty=-200`;

/** @type {Record<string, string[]>} */
const BY_KIND = {
  itemize: [...BULLETS.map((bullet) => `label=${bullet}`), "label={}"],
  enumerate: choices`label=(\alph*) | label=\arabic*. | label=\Roman*. | label=(\roman*) | label=\Alph*)
    label=\textbf{\arabic*.} | label=\emph{\alph*}) | label={Step \arabic*:} | label={[\arabic*]} | label*=\arabic*.
    label*=\alph*) | label=\arabic*),ref=\arabic* | ref=(\roman*) | widest=99 | widest=viii,leftmargin=*
    widest*=12,leftmargin=* | label=\roman*.,leftmargin=*`,
  description: choices`style=nextline | style=nextline | style=sameline | style=multiline,leftmargin=3cm | style=unboxed
    style=standard | font=\scshape | widest=Longest,leftmargin=* | style=unboxed,leftmargin=0pt`,
};

/** @param {Random} random */
function spacingKey(random) {
  const roll = random.fraction();
  if (roll < 0.18) return random.pick(spaced`nosep noitemsep`);
  if (roll < 0.4) return random.pick(COMPUTED);
  if (roll < 0.46)
    return `left=${dimension(random, 12)}${random.maybe(0.5, ` .. ${random.int(20, 45)}pt`)}`;
  const name = random.pick([
    ...VERTICAL,
    ...VERTICAL,
    ...HORIZONTAL,
    ...spaced`leftmargin labelindent labelindent labelsep* labelindent*`,
  ]);
  return `${name}=${literalFor(random, name)}`;
}

/** Keys that suit any list. @param {Random} random */
export const spacingKeys = (random) => random.times(1, 3, () => spacingKey(random));

/** @param {Random} random @param {string} kind */
export function keys(random, kind) {
  const chosen = [
    ...(random.chance(0.8) ? spacingKeys(random) : []),
    ...(random.chance(0.3) ? random.some(GENERAL, 1, 2) : []),
  ];
  if (chosen.length === 0 || random.chance(0.5)) chosen.push(random.pick(BY_KIND[kind]));
  return random.some(chosen, chosen.length, chosen.length);
}
