// Running text, fonts and sizes.
import { inside } from "../draft.js";
import { argument, contents, paragraph, title } from "../prose.js";
import { choices, command, environment, spaced, tex } from "../tex.js";
import {
  ACCENTED,
  HYPHENATING,
  KERNS,
  LIGATURES,
  PUNCTUATED,
  SHORT,
  SYMBOLS,
} from "../vocabulary.js";

/** @typedef {import("../draft.js").Draft} Draft */

const COMMANDS = spaced`emph emph emph textbf textbf textit textsl textsc textsf texttt textrm textup textmd textnormal`;
const SHAPES = spaced`\itshape \bfseries \slshape \scshape \sffamily \ttfamily \em \normalfont \upshape \bf \it \tt \sc`;
const SIZES = spaced`\tiny \scriptsize \footnotesize \footnotesize \small \small \small \normalsize \large \Large`;

/** @param {Draft} draft */
export function text(draft) {
  draft.offerAny("word", 10, SHORT);
  draft.offerAny("word", draft.random.int(2, 8), HYPHENATING);
  draft.offerAny("word", 2, LIGATURES);
  draft.offerAny("word", 1, KERNS);
  draft.offerAny("inline", 2, PUNCTUATED);
  draft.offer(
    "block",
    8,
    (place) => draft.random.maybe(0.1, tex`\noindent `) + paragraph(draft, place),
  );
  draft.offer("top", 7, (place) => draft.draw("block", place));
  draft.offer("top", 3, (place) => paragraph(draft, place));
}

/** @param {Draft} draft */
export function richWords(draft) {
  draft.offerAny("word", 1.5, PUNCTUATED);
  draft.offerAny("word", 1, ACCENTED);
  draft.offerAny("inline", 1, SYMBOLS);
  draft.preamble.push(
    draft.random.maybe(0.15, tex`\hyphenation{data-base wheel-bar-row lighthouse book-keep-er}`),
    draft.random.maybe(
      0.25,
      draft.random.pick(choices`\frenchspacing | \sloppy | \tolerance=1000 | \hyphenpenalty=500
      \emergencystretch=1em | \pretolerance=-1 | \exhyphenpenalty=10000`),
    ),
  );
}

/** @param {Draft} draft */
export function fonts(draft) {
  const { random } = draft;
  draft.offer(
    "inline",
    5,
    (place) =>
      command(random.pick(COMMANDS), argument(draft, place)) + random.pick(["", "", ",", "."]),
  );
  draft.offer(
    "inline",
    2,
    (place) => `{${random.pick(SHAPES)} ${argument(draft, place)}${random.maybe(0.3, "\\/")}}`,
  );
  draft.offer("inline", 1, (place) => {
    const size = random.pick([...SIZES, ...spaced`\LARGE \huge \Huge`]);
    return `{${size}${random.maybe(0.3, random.pick(SHAPES))} ${argument(draft, place)}}`;
  });
  draft.offer("label", 2, () => command(random.pick(COMMANDS), title(draft, 2)));
  draft.offerAny("opening", 1, [...SIZES, ...SHAPES]);
  draft.offer("block", 1.5, (place) => {
    if (!draft.fits(place)) return false;
    const declaration = random.pick([...SIZES, ...SIZES, ...SHAPES]);
    const body = draft.draw("block", inside(place, "group"));
    return `{${declaration}\n${body}${random.maybe(0.7, "\\par")}}`;
  });
  draft.offer(
    "block",
    0.4,
    (place) =>
      draft.fits(place) &&
      environment(
        random.pick(spaced`small footnotesize large itshape em`),
        contents(draft, inside(place, "group")),
      ),
  );
}
