// How a reader gets through each lesson with the keyboard alone.
import { settled } from "./harness.js";

/** Presses Tab until the focus is on what the selector names. */
export async function tabTo(page, selector) {
  for (let presses = 0; presses < 120; presses++) {
    if (await page.evaluate((it) => document.activeElement.matches(it), selector)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`The Tab key does not reach ${selector}.`);
}

const slide = (length, key) => async (page) => {
  await tabTo(page, `[name="${length}"]`);
  await page.keyboard.press(key);
};

const enter = (length, value) => async (page) => {
  await tabTo(page, `[name="${length}-value"]`);
  await page.keyboard.press("Control+A");
  await page.keyboard.type(`${value}\n`);
};

/** Replaces a line of the source, or deletes a blank one. */
const rewrite = (line, text) => async (page) => {
  await tabTo(page, ".cm-content");
  await page.keyboard.press("Control+Home");
  // End twice, since the first stops where a long line wraps.
  const keys = Array(line - 1)
    .fill(["End", "End", "ArrowRight"])
    .flat();
  for (const key of [...keys, "Shift+End", "Shift+End"]) await page.keyboard.press(key);
  await (text ? page.keyboard.insertText(text) : page.keyboard.press("Delete"));
};

const tex = String.raw;

/** No move but a lesson's last may reach its goal. */
export const MOVES = {
  "four-lengths": [slide("itemsep", "Home"), slide("parsep", "Home")],
  "blank-line": [rewrite(8), slide("partopsep", "Home"), rewrite(2)],
  bottomsep: [enter("topsep", "2pt"), rewrite(6, tex`\end{itemize}\vspace{10pt}`)],
  parskip: [slide("topsep", "Home"), slide("itemsep", "Home"), enter("parsep", "6pt")],
  "nested-lists": [enter("topsep", "7pt"), enter("topsep", "12pt")],
  heading: [
    slide("topsep", "End"),
    rewrite(1, "Look up."),
    rewrite(1, tex`\section*{Sky} Look up.`),
  ],
  "wide-labels": [
    slide("labelwidth", "End"),
    slide("leftmargin", "End"),
    enter("leftmargin", "54pt"),
  ],
  description: [
    enter("leftmargin", "45pt"),
    rewrite(6, tex`\begin{description}[labelwidth=20pt, leftmargin=!]`),
    rewrite(6, tex`\begin{description}[labelwidth=40pt, leftmargin=!]`),
  ],
  setlength: [
    rewrite(7, tex`\setlength{\itemsep}{10pt}`),
    rewrite(6, tex`\begin{itemize}[topsep=0pt]`),
  ],
  templates: [
    rewrite(5, tex`\begin{enumerate}[{Case} 1:]`),
    rewrite(2, tex`\usepackage{enumitem}`),
    rewrite(5, tex`\begin{enumerate}[label=Case \arabic*:, noitemsep]`),
  ],
  listparskip: [
    slide("partopsep", "End"),
    rewrite(1, tex`\documentclass{article}\usepackage{listparskip}`),
  ],
  "page-breaks": [
    rewrite(12, tex`Take with you:\nopagebreak`),
    rewrite(5, tex`\@beginparpenalty=10000`),
  ],
  "formula-or-box": [
    rewrite(3, tex`\item $\displaystyle 2x + 3 = 11$`),
    rewrite(4, tex`\item \begin{minipage}[b]{3.5cm}`),
    rewrite(4, tex`\item \parbox[t]{3.5cm}{Halve it and add six.} \begin{minipage}{1cm}`),
  ],
  "table-cells": [
    slide("topsep", "Home"),
    slide("partopsep", "Home"),
    rewrite(2, tex`Monday & \begin{minipage}[t]{3cm}`),
    rewrite(6, tex`\end{itemize}\end{minipage}`),
  ],
  slides: [enter("itemsep", "8pt"), rewrite(7, tex`\item Choose a new pot:\par`)],
};

/** Where the code of a lesson's closing words goes. It must reach the goal too, with no slider. */
const asOption = (source, code) => source.replace(/\\begin\{(itemize|description)\}/, `$&${code}`);
export const CLOSING_CODE = {
  "four-lengths": [
    "\\begin{itemize}[noitemsep]",
    (source, code) => source.replace("\\begin{itemize}", code),
  ],
  bottomsep: [tex`[topsep=2pt, after=\vspace{10pt}]`, asOption],
  "wide-labels": [tex`[labelwidth=\widthof{Wednesday}, leftmargin=!]`, asOption],
  description: ["[leftmargin=45pt, style=nextline]", asOption],
  setlength: [
    tex`\setlist{topsep=0pt, itemsep=10pt}`,
    (source, code) => source.replace("{enumitem}", `$&${code}`),
  ],
  "page-breaks": ["[beginpenalty=10000]", asOption],
  slides: [
    tex`\setlength{\itemsep}{8pt}`,
    (source, code) => asOption(source, code).replace("new pot:", "$&\n"),
  ],
};

export async function openLesson(open, t, folder, options = {}) {
  const page = await open(t, { path: `lessons/${folder}/`, deviceScaleFactor: 1, ...options });
  await page.locator(".cm-content").waitFor();
  await settled(page);
  await page.locator("#checks li").first().waitFor();
  return page;
}
