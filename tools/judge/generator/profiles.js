// Which features a document may have. Each takes only some, so that rare
// combinations come up and a failure points at few causes.
import { amsMath, amsTheorems } from "./features/ams.js";
import { boxes } from "./features/boxes.js";
import { classOptions, listDefaults, pageOptions } from "./features/classes.js";
import { enumitem } from "./features/enumitem.js";
import { fonts, richWords, text } from "./features/text.js";
import { bibliography, titles } from "./features/front-and-back.js";
import { customHeadings, divisions, headings, titlesec } from "./features/headings.js";
import { inexact } from "./features/inexact.js";
import { enumerateTemplates, listparskip, paralist } from "./features/list-packages.js";
import {
  customLists,
  deepLists,
  displays,
  listSettings,
  references,
  standardLists,
} from "./features/lists.js";
import { definitions, programming } from "./features/macros.js";
import { math } from "./features/math.js";
import {
  calc,
  colors,
  encodings,
  geometry,
  links,
  parskip,
  setspace,
} from "./features/packages.js";
import { footnotes, pageBreaks, pageStyles, theorems, verbatim } from "./features/pages.js";
import { basicSpacing, fullSpacing } from "./features/spacing.js";

/**
 * @typedef {(draft: import("./draft.js").Draft) => void} Feature
 * @typedef {[probability: number, feature: Feature][]} Odds
 * @typedef {{ lines: [number, number], pages: [number, number], features: Odds }} Profile
 */

/** @param {number} factor @param {Odds} odds @returns {Odds} */
const rarer = (factor, odds) =>
  odds.map(([probability, feature]) => [probability * factor, feature]);

/** @type {Odds} */
const BASE = [
  [1, classOptions],
  [1, text],
  [1, standardLists],
];

/** @type {Odds} */
const LISTS = [
  [0.6, richWords],
  [0.6, fonts],
  [0.6, customLists],
  [0.5, displays],
  [0.5, listSettings],
  [0.5, listDefaults],
  [0.15, deepLists],
  [0.2, references],
  [0.5, headings],
  [0.5, basicSpacing],
  [0.35, definitions],
  [0.35, enumerateTemplates],
];

/** @type {Odds} */
const PAGES = [
  [0.7, pageOptions],
  [0.7, pageStyles],
  [0.5, pageBreaks],
  [0.5, fullSpacing],
  [0.45, footnotes],
  [0.3, titles],
  [0.2, bibliography],
  [0.35, divisions],
  [0.2, customHeadings],
  [0.4, boxes],
  [0.3, theorems],
  [0.25, verbatim],
  [0.45, math],
];

/** @type {Odds} */
const PACKAGES = [
  [0.4, encodings],
  [0.3, geometry],
  [0.15, parskip],
  [0.2, setspace],
  [0.15, calc],
  [0.15, paralist],
  [0.65, enumitem],
  [0.2, amsMath],
  [0.15, amsTheorems],
  [0.2, colors],
  [0.15, titlesec],
  [0.3, programming],
  [0.15, links],
];

/** @type {Odds} */
const PASTED = [...BASE, ...PACKAGES, ...rarer(0.6, LISTS), ...rarer(0.25, PAGES)];

/** @type {Record<string, Profile>} */
export const PROFILES = {
  lists: { lines: [16, 40], pages: [1, 1], features: [...BASE, ...LISTS] },
  pages: {
    lines: [80, 170],
    pages: [2, 40],
    features: [...BASE, ...rarer(0.8, LISTS), ...PAGES, [0.15, listparskip]],
  },
  packages: { lines: [20, 70], pages: [1, 40], features: PASTED },
  approximate: { lines: [15, 40], pages: [1, 40], features: [...PASTED, [1, inexact]] },
};
