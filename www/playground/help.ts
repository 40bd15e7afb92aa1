import { type Child, element } from "../ui/dom";
import { showDialog } from "./dialog";

const STEPS: [title: string, text: string][] = [
  [
    "Bring your LaTeX.",
    "Paste a list or a document, or drop files, a folder or a zip from Overleaf. Nothing leaves your browser.",
  ],
  ["Click a gap.", "“Why this gap?” shows the lengths that add up to it, and where each was set."],
  [
    "Drag it, or move a slider.",
    "That list alone changes, in your source, and Undo takes any step back.",
  ],
  [
    "Take it with you.",
    "Export gives the LaTeX that does the same, or your own files with the change in them.",
  ],
];

const KEYS: [keys: string[], effect: string][] = [
  [["↓", "↑"], "in the picture, the next or previous gap or item"],
  [["+", "−"], "the selected gap grows or shrinks by 1pt"],
  [["S"], "type the selected gap’s size"],
  [["Esc"], "takes back a drag, or clears the selection"],
  [["Ctrl+Z"], "undoes, and with Shift redoes; ⌘Z on a Mac"],
];

export function showHelp(): void {
  const steps = STEPS.map(([title, text]) => element("li", {}, element("b", {}, title), " ", text));
  const keys = KEYS.flatMap(([names, effect]) => [
    element("dt", {}, ...names.map((name) => element("kbd", {}, name))),
    element("dd", {}, effect),
  ]);
  const link = (label: string, href: string): Child =>
    element("a", { class: "ll-link", href }, label);
  showDialog(
    "Help",
    "help",
    element("ol", {}, ...steps),
    element("h3", {}, "Keys"),
    element("dl", {}, ...keys),
    element(
      "p",
      {},
      "The ",
      link("lessons", "./lessons/"),
      " teach one length at a time, and the ",
      link("manual", "./manual/"),
      " has the rest.",
    ),
  );
}
