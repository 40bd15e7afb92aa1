// Space and breaks, vertical and horizontal.
import { count } from "../draft.js";
import { dimension, glue, signed } from "../lengths.js";
import { words } from "../prose.js";
import { choices, spaced, tex, withAtLetter } from "../tex.js";

/** @typedef {import("../draft.js").Draft} Draft */

/** @param {Draft} draft */
export function basicSpacing(draft) {
  const { random } = draft;
  const skip = () =>
    random.pick([
      ...spaced`\smallskip \medskip \bigskip`,
      tex`\vspace{${glue(random)}}`,
      tex`\vspace{${glue(random)}}`,
    ]);
  draft.preamble.push(withAtLetter(tex`\newcommand{\goodplace}{\par\addpenalty{-100}}`));
  draft.offer("block", 2, skip);
  draft.offer("block", 0.8, () => tex`\par\addvspace{${glue(random, 18)}}`);
  draft.offerAny("block", 0.3, [tex`\goodplace`]);
  draft.offer("inline", 0.4, skip);
  draft.offer("inline", 1.5, (place) => {
    draft.room -= 0.6;
    return (
      count(place, "argument") === 0 &&
      random.pick(choices`\\ | \\ | \\* | \newline | \\[${signed(random, 8)}]`)
    );
  });
  draft.offer("block", 0.3, () => `${words(draft, 1, 4)}\\\\`);
}

/** @param {Draft} draft */
export function fullSpacing(draft) {
  const { random } = draft;
  draft.offer("inline", 4, () =>
    random.pick(choices`\hspace{${glue(random, 25)}} | \hspace*{${dimension(random, 25)}}
    \hfill | \hspace{\fill} | \hspace{\stretch{2}} | \hspace*{\fill} | \quad | \qquad | \enspace | \enskip | \thinspace
    a\,b | a\negthinspace b | A\@. | x~y | \index{entry} | \index{a}\index{b} | \dotfill | \hrulefill | \hfil
    \nolinebreak | \nolinebreak[2] | \linebreak[${random.int(0, 3)}] | \nobreak | \allowbreak | \hskip 1em plus 2pt\relax | \kern3pt`),
  );
  draft.offer(
    "inline",
    1,
    (place) =>
      count(place, "argument") === 0 &&
      random.pick(choices`\linebreak | \\*[${glue(random)}]
    \vspace*{${glue(random)}} | \vspace{${glue(random)}}`),
  );
  draft.offer("block", 1.5, () =>
    random.pick(choices`\vspace*{${glue(random, 20)}} | \vskip ${glue(random)}\relax
    \par\smallbreak | \par\medbreak | \par\bigbreak | \index{between} | \vspace{-\baselineskip} | \par\nointerlineskip`),
  );
  draft.offer("top", 0.3, () =>
    random.pick(choices`\vfill | \vspace{\fill} | \vspace*{\stretch{1}}`),
  );
  draft.offer(
    "top",
    0.2,
    () => `{\\obeycr ${random.times(2, 4, () => words(draft, 1, 5)).join("\n")}\\restorecr}`,
  );
}
