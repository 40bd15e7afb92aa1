// Titles, abstracts and bibliographies.
import { BODY, inside } from "../draft.js";
import { paragraph, sentence, title } from "../prose.js";
import { environment, spaced, tex } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

/** @param {Draft} draft */
function titleBlock(draft) {
  const { random } = draft;
  const thanks = () => random.maybe(0.2, tex`\thanks{${title(draft, 8)}.}`);
  const author = () => title(draft, 2) + thanks() + random.maybe(0.3, tex`\\ ${title(draft, 3)}`);
  // The date is always given, since today's would change the marks.
  return [
    tex`\title{${title(draft, 9)}${random.maybe(0.2, tex`\\ ${title(draft)}`)}${thanks()}}`,
    tex`\author{${random.times(0, 3, author).join(tex` \and `)}}`,
    tex`\date{${random.maybe(0.7, "3 March 1999")}}`,
    tex`\maketitle`,
  ].join("\n");
}

/** @param {Draft} draft */
export function titles(draft) {
  const { random } = draft;
  if (random.chance(0.3)) draft.classOptions.push(random.pick(spaced`titlepage notitlepage`));
  const ownPage = () =>
    environment(
      "titlepage",
      tex`\centering\vspace*{2cm}{\Huge ${title(draft)}\par}\vfill ${title(draft)}`,
    );
  draft.front.push(random.chance(0.85) ? () => titleBlock(draft) : ownPage);
  if (draft.className !== "book" && random.chance(0.6)) {
    draft.front.push(() =>
      environment(
        "abstract",
        random.times(1, 2, () => paragraph(draft, inside(BODY, "list"))).join("\n\n"),
      ),
    );
  }
}

/** @param {Draft} draft */
export function bibliography(draft) {
  const { random } = draft;
  const keys = random.times(1, 11, (index) => `work${index}`);
  const named = random.chance(0.3);
  if (random.chance(0.3)) draft.classOptions.push("openbib");
  draft.offer(
    "inline",
    2,
    () => tex`\cite${random.maybe(0.25, "[p.~12]")}{${random.some(keys, 1, 3)}}`,
  );
  /** @param {string} key */
  const entry = (key) => {
    const blocks = random.times(1, 3, () => sentence(draft, inside(BODY, "list", "argument")));
    return `\\bibitem${named ? `[Ab${random.int(10, 99)}]` : ""}{${key}} ${blocks.join("\n\\newblock ")}`;
  };
  draft.back.unshift(() =>
    environment(
      "thebibliography",
      keys.map(entry).join("\n"),
      `{${named ? "Ab99" : random.pick([9, 99])}}`,
    ),
  );
}
