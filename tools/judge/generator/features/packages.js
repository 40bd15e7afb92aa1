// The packages of an everyday preamble.
import { count, inside } from "../draft.js";
import { list } from "../items.js";
import { dimension } from "../lengths.js";
import { argument, contents, words } from "../prose.js";
import { choices, environment, spaced, tex } from "../tex.js";
import { UNICODE } from "../vocabulary.js";

/** @typedef {import("../draft.js").Draft} Draft */

/** @param {Draft} draft */
export function encodings(draft) {
  const { random } = draft;
  if (random.chance(0.7)) draft.use("inputenc", "utf8");
  if (random.chance(0.7)) draft.use("fontenc", "T1");
  if (random.chance(0.45)) draft.use("lmodern");
  if (random.chance(0.3))
    draft.use("babel", random.pick(spaced`english english english american USenglish`));
  if (random.chance(0.1)) draft.use("textcomp");
  draft.offerAny("word", 1.5, UNICODE);
  if (draft.packages.has("fontenc"))
    draft.offerAny("inline", 1, spaced`«oui» „so“ <tag> "plain" a|b \k{a} þorn \DH{} ,,low`);
}

/** @param {Draft} draft */
export function geometry(draft) {
  const { random } = draft;
  const margin = () => random.pick(spaced`1in 0.75in 0.5in 2cm 2.5cm 15mm 3cm 60pt 1.25in`);
  const layout =
    random.pick(choices`margin=${margin()} | margin=${margin()} | left=${margin()},right=${margin()},top=${margin()},bottom=${margin()}
    hmargin=${margin()},vmargin=${margin()} | hmargin={${margin()},${margin()}} | scale=0.8 | textwidth=11cm,textheight=16cm
    top=${margin()},left=${margin()} | total={10cm,15cm},centering | inner=${margin()},outer=${margin()} | width=0.7\paperwidth`);
  const extras = random.some(
    spaced`a4paper a4paper letterpaper a5paper landscape includehead includefoot includeheadfoot
    heightrounded footskip=1cm headsep=10pt bindingoffset=5mm twoside nohead`,
    0,
    2,
  );
  const options = random.maybe(0.95, [...extras, layout].join(","));
  const late = random.chance(0.25);
  draft.use("geometry", late ? "" : options);
  if (late) draft.preamble.push(tex`\geometry{${options}}`);
}

/** @param {Draft} draft */
export function parskip(draft) {
  draft.use(
    "parskip",
    draft.random.maybe(
      0.4,
      draft.random.pick(
        choices`skip=8pt | skip=1em plus 2pt | indent | indent=1em,skip=4pt | parfill`,
      ),
    ),
  );
}

/** @param {Draft} draft */
export function setspace(draft) {
  const { random } = draft;
  const switches = spaced`\onehalfspacing \doublespacing \singlespacing \setstretch{1.15}`;
  draft.use("setspace", random.maybe(0.2, random.pick(spaced`onehalfspacing doublespacing`)));
  draft.preamble.push(random.maybe(0.7, random.pick(switches)));
  draft.offerAny("top", 0.5, switches);
  draft.offerAny("opening", 0.7, switches);
  draft.offer("block", 1.5, (place) => {
    const name = random.pick(
      spaced`spacing spacing singlespace singlespace* onehalfspace doublespace`,
    );
    const args = name === "spacing" ? `{${random.pick([0.9, 1, 1.2, 1.8])}}` : "";
    return draft.fits(place) && environment(name, contents(draft, inside(place, "group")), args);
  });
}

/** @param {Draft} draft */
export function calc(draft) {
  const { random } = draft;
  const length = () => dimension(random, 12);
  const expression = () =>
    random.pick(choices`${length()} + ${length()} | \baselineskip / 3 | (${length()} + 2pt) * 2 | \parindent - 2pt
    ${length()} * \real{1.4} | \widthof{Wide} | \heightof{A} + \depthof{g} | 1em * \ratio{2pt}{3pt} | \maxof{${length()}}{4pt}`);
  draft.use("calc");
  draft.offer(
    "opening",
    3,
    () => tex`\setlength{${random.pick(spaced`\itemsep \labelsep \itemindent`)}}{${expression()}}`,
  );
  draft.offer("inline", 1, () => tex`\hspace{${expression()}}`);
  draft.offer(
    "block",
    2,
    (place) =>
      draft.fits(place) &&
      list(draft, place, "list", {
        kind: "custom",
        args: tex`{--}{\setlength{\labelwidth}{${expression()}}\setlength{\leftmargin}{\labelwidth+\labelsep}\addtolength{\topsep}{${expression()}}}`,
      }),
  );
}

/** @param {Draft} draft */
export function colors(draft) {
  const { random } = draft;
  const extended = random.chance(0.7);
  const named = extended && random.chance(0.3);
  const palette = [
    ...spaced`red blue accent`,
    ...(extended ? spaced`gray teal blue!60 red!40!black` : []),
    ...(named ? ["NavyBlue"] : []),
  ];
  const color = () => random.pick(palette);
  draft.use(extended ? "xcolor" : "color", named ? "dvipsnames" : "");
  draft.preamble.push(
    tex`\definecolor{accent}${random.pick(["{rgb}{0.1,0.4,0.7}", "{gray}{0.4}", "{cmyk}{0,0.8,0.8,0.1}", extended ? "{HTML}{2B6CB0}" : "{RGB}{43,108,176}"])}`,
  );
  draft.offer("inline", 3, (place) =>
    random.pick([
      () => tex`\textcolor{${color()}}{${argument(draft, place)}}`,
      () => tex`{\color{${color()}} ${argument(draft, place)}}`,
      () => tex`\colorbox{${color()}}{${words(draft, 1, 2)}}`,
      () => tex`\fcolorbox{${color()}}{yellow}{${words(draft, 1, 2)}}`,
    ])(),
  );
  draft.offer("label", 3, () => tex`\textcolor{${color()}}{\textbullet}`);
  draft.offer("opening", 1, () => tex`\color{${color()}}`);
  draft.offer(
    "block",
    1,
    (place) =>
      draft.fits(place) && `{\\color{${color()}}\n${draft.draw("block", inside(place, "group"))}}`,
  );
}

/** @param {Draft} draft */
export function links(draft) {
  const { random } = draft;
  const addresses = spaced`https://example.org/a/long/path/to/the-file.html http://example.com/~me/x_y?q=1&r=2 example.net`;
  const hyper = random.chance(0.7);
  draft.use(
    hyper ? "hyperref" : "url",
    hyper
      ? random.pick(["", "hidelinks", "colorlinks=true,urlcolor=blue"])
      : random.maybe(0.2, "hyphens"),
  );
  draft.preamble.push(random.maybe(0.25, tex`\urlstyle{${random.pick(spaced`same rm sf`)}}`));
  draft.offer(
    "inline",
    2,
    (place) => count(place, "argument") === 0 && tex`\url{${random.pick(addresses)}}`,
  );
  if (!hyper) return;
  draft.preamble.push(random.maybe(0.3, tex`\hypersetup{pdftitle={Notes},linkcolor=black}`));
  draft.offer("inline", 2, () => tex`\href{https://example.org}{${words(draft, 1, 3)}}`);
}
