// From a profile and a seed to a document's text.
import { settingsComment } from "../settings.js";
import { BODY, Draft } from "./draft.js";
import { HORIZONTAL, VERTICAL, literalFor } from "./lengths.js";
import { PROFILES } from "./profiles.js";
import { paragraph, separator } from "./prose.js";
import { Random } from "./random.js";

/** @param {Random} random */
function sliderValues(random) {
  const names = [...VERTICAL, ...VERTICAL, "leftmargin", ...HORIZONTAL];
  const general = random.some([...names, "parskip"], 0, 3);
  const leveled = random.some(names, general.length > 0 ? 0 : 1, 3);
  const targets = new Set([
    ...general,
    ...leveled.map((name) => `${random.pick([1, 1, 1, 2, 2, 3, 4])}:${name}`),
  ]);
  return [...targets].map(
    (target) => `${target}=${literalFor(random, target.replace(/^\d:/, ""))}`,
  );
}

/** @param {Draft} draft */
function body(draft) {
  let text = draft.front.map((make) => `${make()}\n`).join("");
  while (draft.room > 0) text += draft.draw("top", BODY) + separator(draft);
  if (draft.random.chance(0.6)) text += `${paragraph(draft, BODY)}\n`;
  return text + draft.back.map((make) => `${make()}\n`).join("");
}

/** @param {string} options */
const bracketed = (options) => options && `[${options}]`;

/** @param {Draft} draft */
function preamble(draft) {
  // hyperref patches other packages, so it loads last.
  const packages = [...draft.packages].sort(
    ([a], [b]) => Number(a === "hyperref") - Number(b === "hyperref"),
  );
  return [
    `\\documentclass${bracketed(draft.classOptions.join(","))}{${draft.className}}`,
    ...packages.map(([name, options]) => `\\usepackage${bracketed(options)}{${name}}`),
    ...draft.preamble.filter(Boolean),
  ];
}

/** Every fourth seed carries slider values.
 * @param {string} profile @param {number} seed @param {number} attempt @returns {string} */
export function compose(profile, seed, attempt) {
  const { lines, features } = PROFILES[profile];
  const random = new Random(`${profile} ${seed} ${attempt}`);
  const draft = new Draft(random);
  draft.room = random.int(...lines);
  for (const [probability, feature] of features) if (random.chance(probability)) feature(draft);
  const text = body(draft);
  const comment = seed % 4 === 0 ? [settingsComment(sliderValues(random))] : [];
  return [...comment, ...preamble(draft), "\\begin{document}", `${text}\\end{document}\n`].join(
    "\n",
  );
}
