// A small thesis with what real ones have: a class, chapters, pictures, and untidy files.
import { readFileSync } from "node:fs";
import { join } from "node:path";

const picture = (name) => readFileSync(join(import.meta.dirname, "drawn", name));

const CLASS = String.raw`\NeedsTeXFormat{LaTeX2e}
\ProvidesClass{harbour}
\LoadClass[11pt]{report}
\RequirePackage{graphicx}
\setlength{\parskip}{3pt}
\renewcommand{\labelitemi}{--}
\let\ps@plain\ps@empty
\pagestyle{empty}
`;

const MAIN = String.raw`\documentclass{harbour}
\begin{document}
\include{chapters/tides}
\input{chapters/marée basse}
\include{chapters/findings}
\end{document}
`;

const TIDES = String.raw`\chapter{Tides}
The harbour empties twice a day, for two reasons:
\begin{enumerate}
  \item The moon pulls the water.
  \item The sun helps a little.
\end{enumerate}
\includegraphics[width=3cm]{figures/gauge}
`;

const LOW_WATER = String.raw`\chapter{Low water}
At the café on the quay we noted
\begin{itemize}
  \item the hour, and
  \item the depth.
\end{itemize}
\includegraphics[width=3cm]{figures/quay.jpg}
`;

const FINDINGS = String.raw`\chapter{Findings}
Three things surprised us.
\begin{itemize}
  \item Silt gathers behind the north wall.
  \item Dredging in spring is wasted.
  \item The old charts were right.
\end{itemize}
Two questions remain.
\begin{itemize}
  \item Where does the silt come from?
  \item Who should pay to move it?
\end{itemize}
That is for another thesis.
`;

export const THESIS = {
  "thesis.tex": Buffer.from(MAIN),
  "harbour.cls": Buffer.from(CLASS),
  "chapters/tides.tex": Buffer.from(`\ufeff${TIDES}`),
  "chapters/marée basse.tex": Buffer.from(LOW_WATER),
  "chapters/findings.tex": Buffer.from(FINDINGS.replaceAll("\n", "\r\n")),
  "figures/gauge.png": picture("clear.png"),
  "figures/quay.jpg": picture("turned.jpg"),
};
