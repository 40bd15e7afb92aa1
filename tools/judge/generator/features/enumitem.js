// enumitem's lists and preamble commands.
import { count } from "../draft.js";
import { list } from "../items.js";
import { separator, words } from "../prose.js";
import { choices, environment, spaced, tex } from "../tex.js";
import { keys, spacingKeys } from "./enumitem-keys.js";
import { TEMPLATES } from "./list-packages.js";

/** @typedef {import("../draft.js").Draft} Draft */

const KINDS = spaced`itemize enumerate description`;

/** @param {Draft} draft */
function listWideSetting({ random }) {
  const kind = random.pick(KINDS);
  if (random.chance(0.35))
    return tex`\setlist${random.pick(["", "", "[1]", "[2]", "[itemize,enumerate]"])}{${spacingKeys(random).join(", ")}}`;
  return tex`\setlist${random.maybe(0.15, "*")}[${kind}${random.pick(["", "", ",1", ",2", ",1,2"])}]{${keys(random, kind).join(", ")}}`;
}

/** A numbered list that is interrupted and taken up again. @param {Draft} draft */
function resumedLists(draft) {
  const { random } = draft;
  draft.offer("block", 2, (place) => {
    if (!draft.fits(place) || count(place, "enumerate") >= 4) return false;
    const series = `run${random.int(1, 2)}`;
    const [opening, resuming] = random.chance(0.4)
      ? [`series=${series}`, `=${series}`]
      : [random.maybe(0.3, "start=3"), ""];
    /** @param {string} key */
    const part = (key) => {
      const options = [key, ...(random.chance(0.6) ? keys(random, "enumerate") : [])];
      return list(draft, place, "enumerate", { args: `[${options.filter(Boolean)}]` });
    };
    const first = part(opening);
    const rest = random.times(
      1,
      2,
      () => `${words(draft, 1, 8)}\n${part(random.pick(spaced`resume resume*`) + resuming)}`,
    );
    return [first, ...rest].join(separator(draft));
  });
}

/** @param {Draft} draft @param {boolean} shortLabels */
function optionalArguments(draft, shortLabels) {
  const { random } = draft;
  draft.preamble.push(tex`\SetEnumitemKey{snug}{${spacingKeys(random).join(",")}}`);
  for (const kind of KINDS) {
    draft.listOptions[kind] = () => {
      if (random.chance(0.2)) return "";
      const chosen = [...keys(random, kind), random.maybe(0.06, "snug")];
      if (kind === "enumerate") chosen.push(random.maybe(0.12, `start=${random.int(1, 9)}`));
      if (shortLabels && kind === "enumerate" && random.chance(0.6))
        chosen.unshift(random.pick(TEMPLATES));
      return `[${chosen.filter(Boolean).join(random.pick([",", ", "]))}]`;
    };
  }
}

/** @param {Draft} draft */
function newLists(draft) {
  const { random } = draft;
  const kind = random.pick(KINDS);
  const label =
    { itemize: tex`label=$\diamond$`, enumerate: tex`label=\arabic*)` }[kind] ?? tex`font=\itshape`;
  draft.preamble.push(
    tex`\newlist{steps}{${kind}}{6}`,
    tex`\setlist[steps]{${label}}`,
    tex`\setlist[steps,${random.int(1, 2)}]{${keys(random, kind).join(",")}}`,
  );
  draft.offer(
    "block",
    4,
    (place) =>
      draft.fits(place) &&
      list(draft, place, "steps", {
        kind: kind === "description" ? kind : "steps",
        args: random.maybe(0.4, `[${keys(random, kind)}]`),
      }),
  );
}

/** @param {Draft} draft */
function deeperLists(draft) {
  const { random } = draft;
  draft.preamble.push(
    tex`\setlistdepth{9}`,
    tex`\renewlist{itemize}{itemize}{9}`,
    tex`\setlist[itemize]{label=$\cdot$,leftmargin=${random.int(8, 16)}pt}`,
  );
  draft.offer("top", 2, () => {
    draft.room -= 12;
    return random
      .times(5, 9, () => words(draft, 1, 3))
      .reduce((inner, text) => environment("itemize", `\\item ${text}\n${inner}`), "");
  });
}

/** @param {Draft} draft */
function inlineLists(draft) {
  const { random } = draft;
  const joins = choices`itemjoin={{, }} | itemjoin={;\ } | itemjoin=\quad | itemjoin*={{, and }} | afterlabel=~ | afterlabel={\ }
    before=\unskip{: } | after={.} | mode=unboxed | font=\bfseries`;
  draft.offer("block", 4, (place) => {
    const kind = random.pick(KINDS);
    if (!draft.fits(place) || count(place, kind) >= 4) return false;
    const options = [
      ...random.some(joins, 0, 3),
      ...(kind === "enumerate" && random.chance(0.6) ? [tex`label=(\roman*)`] : []),
    ];
    const entries = random.times(
      1,
      4,
      () => `\\item${kind === "description" ? "[term]" : ""} ${words(draft, 1, 7)}`,
    );
    draft.room -= 2;
    return `${words(draft, 1, 6)}\n${environment(`${kind}*`, entries.join("\n"), options.length > 0 ? `[${options}]` : "")}`;
  });
}

/** @param {Draft} draft */
export function enumitem(draft) {
  const { random } = draft;
  if (draft.packages.has("paralist")) return;
  const [shortLabels, inline] = [random.chance(0.25), random.chance(0.2)];
  draft.use(
    "enumitem",
    [shortLabels && "shortlabels", inline && "inline"].filter(Boolean).join(","),
  );
  if (random.chance(0.06)) deeperLists(draft);
  draft.preamble.push(...random.times(0, 3, () => listWideSetting(draft)));
  optionalArguments(draft, shortLabels);
  if (random.chance(0.4)) resumedLists(draft);
  if (inline) inlineLists(draft);
  if (random.chance(0.25)) newLists(draft);
  draft.offer("block", 0.3, () => listWideSetting(draft));
}
