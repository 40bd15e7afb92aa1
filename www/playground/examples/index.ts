import blankLine from "./blank-line.tex?raw";
import cv from "./cv.tex?raw";
import description from "./description.tex?raw";
import enumitem from "./enumitem.tex?raw";
import exercises from "./exercises.tex?raw";
import heading from "./heading.tex?raw";
import listparskip from "./listparskip.tex?raw";
import nested from "./nested.tex?raw";
import pageBreak from "./page-break.tex?raw";
import paper from "./paper.tex?raw";
import slide from "./slide.tex?raw";
import tooEarly from "./too-early.tex?raw";
import wideLabels from "./wide-labels.tex?raw";

export interface Example {
  title: string;
  about: string;
  source: string;
}

export const FIRST_SOURCE = nested;

export const EXAMPLES: Example[] = [
  { title: "Nested lists", about: "Each of the four main lengths at work.", source: nested },
  { title: "A CV", about: "Three lists, and one is looser.", source: cv },
  { title: "A slide", about: "beamer has lengths of its own.", source: slide },
  { title: "A paper", about: "Contributions, and a numbered formula.", source: paper },
  { title: "The blank line", about: "What it adds above and below.", source: blankLine },
  { title: "Under a heading", about: "Where \\topsep is skipped.", source: heading },
  { title: "A description", about: "Labels that run into the text.", source: description },
  { title: "Margins and labels", about: "The horizontal lengths.", source: wideLabels },
  { title: "Too early, too late", about: "A \\setlength that does nothing.", source: tooEarly },
  { title: "enumitem", about: "Keys, and the gap that nosep leaves.", source: enumitem },
  { title: "An exercise sheet", about: "Label templates and formulas.", source: exercises },
  { title: "listparskip", about: "Different space above and below.", source: listparskip },
  { title: "A page break", about: "Glue that stretches, and penalties.", source: pageBreak },
];
