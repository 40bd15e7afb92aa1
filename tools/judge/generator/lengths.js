// Lengths in every unit and spelling.
import { choices, spaced, tex } from "./tex.js";

/** @typedef {import("./random.js").Random} Random */

export const VERTICAL = spaced`topsep partopsep itemsep parsep`;
export const HORIZONTAL = spaced`leftmargin rightmargin labelsep labelwidth itemindent listparindent`;

const POINTS_PER_UNIT = {
  pt: 1,
  bp: 1,
  dd: 1.07,
  mm: 2.85,
  ex: 4.3,
  em: 10,
  pc: 12,
  cc: 12.8,
  cm: 28.5,
  in: 72.3,
};

/** A number and a unit, of at most about `limit` points. @param {Random} random @param {number} limit */
export function dimension(random, limit) {
  if (random.chance(0.12)) return "0pt";
  if (random.chance(0.4)) return `${random.int(1, limit)}pt`;
  if (random.chance(0.04)) return `${random.int(1, limit * 65536)}sp`;
  const [unit, points] = random.pick(Object.entries(POINTS_PER_UNIT));
  return ((random.fraction() * limit) / points).toFixed(random.int(1, 4)) + unit;
}

/** Now and then negative. @param {Random} random @param {number} limit */
export function signed(random, limit) {
  return random.chance(0.1)
    ? `-${dimension(random, Math.ceil(limit / 3))}`
    : dimension(random, limit);
}

/** @param {Random} random @param {number} [limit] */
export function glue(random, limit = 12) {
  const stretch = random.maybe(0.35, ` plus ${dimension(random, 5)}`);
  return signed(random, limit) + stretch + random.maybe(0.25, ` minus ${dimension(random, 3)}`);
}

/** A literal value that suits the list parameter. @param {Random} random @param {string} name */
export function literalFor(random, name) {
  if (VERTICAL.includes(name) || name === "parskip") return glue(random);
  return signed(random, name === "leftmargin" || name === "labelwidth" ? 45 : 18);
}

const ODD_SKIPS = choices`0.5\baselineskip | .25\baselineskip | \smallskipamount | \medskipamount | \parskip
  -\parskip | 2\parsep | \topsep | 1,5pt | 3 pt | 2PT | +4pt | --2pt | 1truemm | "A pt | '7pt | 2pt plus1fil`;
const ODD_WIDTHS = choices`\parindent | 0.05\textwidth | .1\linewidth | 2\labelsep | \leftmarginii | 1.5 em | 1.em`;

/** A literal, a register or an odd spelling. @param {Random} random @param {string} name */
export function valueFor(random, name) {
  if (random.chance(0.8)) return literalFor(random, name);
  return random.pick(VERTICAL.includes(name) || name === "parskip" ? ODD_SKIPS : ODD_WIDTHS);
}

/** @param {Random} random @param {string} name */
export function assignment(random, name) {
  const [register, value] = [`\\${name}`, valueFor(random, name)];
  if (random.chance(0.55)) return tex`\setlength{${register}}{${value}}`;
  return random.pick([
    tex`\setlength${register}{${value}}`,
    tex`\addtolength{${register}}{${signed(random, 6)}}`,
    tex`${register}=${value}\relax`,
    tex`${register} ${value}\relax`,
    tex`\advance${register} by ${signed(random, 6)}\relax`,
  ]);
}
