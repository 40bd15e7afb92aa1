// Boxes and rules.
import { count, inside } from "../draft.js";
import { dimension, signed } from "../lengths.js";
import { contents, title, words } from "../prose.js";
import { choices, environment, spaced, tex } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

/** @param {Draft} draft */
function lineBox(draft) {
  const { random } = draft;
  const text = words(draft, 1, 3);
  const frame = `[${dimension(random, 80)}]${random.maybe(0.7, `[${random.pick([..."lcrs"])}]`)}`;
  return random.pick(choices`\mbox{${text}} | \fbox{${text}} | \underline{${text}} | \makebox${frame}{${text}}
    \framebox${frame}{${text}} | \makebox[1.5\width]{${text}} | \raisebox{${signed(random, 6)}}{${text}}
    \rule{${dimension(random, 40)}}{${dimension(random, 8)}} | \rule[${signed(random, 4)}]{1cm}{0.4pt} | \phantom{${text}}
    \strut | \textsuperscript{${text}} | \mbox{} | \underline{\hspace{2cm}}`);
}

/** @param {Draft} draft @param {import("../draft.js").Place} place @param {number} share of the line */
function paragraphBox(draft, place, share) {
  const { random } = draft;
  const position = random.maybe(0.75, `[${random.pick([..."ttcb"])}]`);
  const height = random.maybe(
    position ? 0.15 : 0,
    `[${random.int(40, 90)}pt][${random.pick([..."tcbs"])}]`,
  );
  const args = `${position}${height}{${share}\\linewidth}`;
  // A box cannot break across pages, so it gets only a few lines.
  const roomAfter = draft.room - 6;
  draft.room = 4;
  const form = random.pick(spaced`minipage minipage minipage parbox framed`);
  const body = contents(
    draft,
    form === "minipage" ? inside(place, "box") : inside(place, "box", "argument"),
  );
  draft.room = roomAfter;
  if (form === "parbox") return tex`\parbox${args}{${body}}`;
  const minipage = environment("minipage", body, args);
  return form === "framed" ? tex`\fbox{${minipage}}` : minipage;
}

/** @param {Draft} draft */
export function boxes(draft) {
  const { random } = draft;
  draft.preamble.push(
    random.maybe(0.2, tex`\setlength{\fboxsep}{${dimension(random, 6)}}\setlength{\fboxrule}{1pt}`),
  );
  draft.offer("inline", 3, () => lineBox(draft));
  draft.offer("label", 1, () =>
    random.pick(
      choices`\fbox{${title(draft, 1)}} | \rule{4pt}{4pt} | \underline{${title(draft, 1)}}`,
    ),
  );
  draft.offer("block", 0.4, () =>
    random.pick(choices`\par\noindent\rule{\linewidth}{0.4pt} | \par\noindent\hrulefill\par`),
  );
  draft.offerAny("top", 0.2, [tex`\par\hrule\relax`]);
  draft.offer("block", 2, (place) => {
    if (!draft.fits(place) || count(place, "box") > 1) return false;
    const row = random.chance(0.3)
      ? `${paragraphBox(draft, place, 0.45)}\\hfill\n${paragraphBox(draft, place, 0.45)}`
      : paragraphBox(draft, place, random.pick([0.6, 0.8, 0.9, 1]));
    return random.maybe(0.4, "\\noindent\n") + row;
  });
}
