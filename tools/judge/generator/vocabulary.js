// Words chosen for what they make TeX do.
import { choices, spaced } from "./tex.js";

export const SHORT = spaced`a an and as at be but by for from if in is it no not of on one or our so
  the the the to two up we when with you apple cloud drum ferry glove hinge ink jar knot ledge
  moss nail oak plum quilt rope salt twig urn vine wax yarn zinc`;

export const HYPHENATING = spaced`abbreviation accompaniment acknowledgement administrator
  archaeological bibliography bookkeeper catastrophe circumference communication counterexample
  crystallography database democracy determination disappointment electromagnetic encyclopedia
  entrepreneur experimental geographical handwriting illustration incomprehensibility infrastructure
  internationalization irresistible justification knowledgeable lighthouse mathematician
  meteorological misunderstanding nonetheless organization parallelogram philanthropic preposterous
  pronunciation questionnaire recognizance recommendation reformation retribution simultaneously
  straightforward superintendent thermometer transcontinental uncharacteristically vocabulary
  wheelbarrow presents projects tables Wednesday Mediterranean UNIVERSITY`;

export const LIGATURES = spaced`affidavit affix bailiff briefly caffeine chiffon cliffhanger conflict
  daffodil defiant diffident firefly fluffiest giraffe inflexible muffled offline officially
  puffin raffle reshuffling scaffolding selfish stiffly sulfuric trafficking unaffiliated half{}life`;

export const KERNS = spaced`AWAY Avenue Fjord LAVA Pavlov PAYOUT Taxi Toyota Tweed Valve VOYAGE Wavy
  Wyoming Yacht Young avowal bookworm keyway okay savvy`;

export const PUNCTUATED = [
  ...spaced`it's o'clock (maybe) x[i] either/or mother-in-law up-to-date twenty-five 10--25 north--south
    wait---no 3.14 1,000 2049 7\% \$40 \#3 Q\&A snake\_case \{set\} Dr.~Who U.S.A. NASA\@. etc.) yes!
    why? dis\-cre\-tion\-ary input\slash{}output well\dots \ldots{} a+b=c 5* user@host re-examination`,
  ...choices`i.e.\ that | \LaTeX{} | \TeX\ too | cf.\@ this | said.'' Then | 5\,kg`,
  "``fluent''",
  "`single'",
  "``Yes,''",
  "!`Hola!",
  "?`Why?",
];

export const ACCENTED = [
  ...spaced`r\'esum\'e \'Ecole h\^otel Z\"urich co\"operation se\~nor fa\c{c}ade Dvo\v{r}\'ak Erd\H{o}s
    \AA{}ngstr\"om sm\o{}rrebr\o{}d Stra\ss{}e \ae{}ther \OE{}uvre \L{}\'od\'z ma\^{\i}tre T\=oky\=o
    \.Izmir do\u{g}a \d{h}a \b{b}ar \r{u}t`,
  "cr\\`eme",
];

export const SYMBOLS = spaced`\S3 \P{} \dag{} \ddag{} \pounds5 \copyright{} \textbullet{} \textendash{}
  \textemdash{} \textbackslash{} \textless{} \textgreater{} \textbar{} \textperiodcentered{}
  \textasteriskcentered{} \textquoteleft{} \textasciitilde{} \textregistered{} \textdegree{} \LaTeXe{}`;

export const UNICODE = spaced`déjà Müller größer señorita garçon naïveté Ångström smørbrød œuvre Łódź
  Škoda “curly” ‘single’ l’été 1990–99 so—then wait… §4 £9 ©2020 20°C ¿qué? €5 • Übergrößenträger`;
