// The view with the diagram. Its sliders move the diagram alone.
import { Controls } from "../../controls/controls";
import { settingKey } from "../../engine/work";
import { Lens } from "../../lens/lens";
import { Badge } from "../../notes/badge";
import { Theme } from "../../painter/palette";
import { button, element, fill, messageOf, prose } from "../../ui/dom";
import { download } from "../../ui/download";
import { Segmented } from "../../ui/segmented";
import { LENGTHS } from "../lengths";
import type { Printer } from "../printer";
import { openView } from "../view";
import "./diagram.css";
import { drawFigure } from "./drawing";
import { type Figure, readFigure } from "./figure";
import { KINDS, type Kind, type Specimen, specimenOf } from "./specimen";

const LEVELS = [1, 2, 3, 4, 5, 6];

/** Values at which no length is too small to see. */
const ROOMY = {
  topsep: 12,
  partopsep: 8,
  itemsep: 10,
  parsep: 8,
  parskip: 6,
  leftmargin: 50,
  rightmargin: 30,
  labelwidth: 30,
  labelsep: 12,
  itemindent: 14,
  listparindent: 28,
};

export function showDiagram(origin: Lens, printer: Printer): void {
  let specimen = specimenOf(origin.work, "itemize", origin.level >= 1 ? origin.level : 1);
  let figure: Figure | undefined;
  const lens = new Lens(origin.engine, specimen.work, origin.realLatex);
  lens.setLevel(specimen.level);
  const sheet = element("div", {
    class: "teach-sheet",
    role: "group",
    "aria-label": "Diagram",
    tabindex: 0,
  });
  const problem = element("p", { role: "alert" });

  const save = button("Save as SVG", () => saveFigure(figure!, specimen), { disabled: true });
  const print = button("Print", () => window.print(), { disabled: true });
  const draw = (): void => {
    save.disabled = print.disabled = !figure;
    fill(sheet, problem, figure && drawFigure(figure, Theme.of(sheet)));
  };
  lens.on("typeset", async (typeset) => {
    if (typeset.work.source !== specimen.work.source) return;
    try {
      figure = typeset.isDraft ? undefined : await readFigure(typeset, specimen);
      fill(problem);
    } catch (error) {
      if (typeset.summary.isPartial) return; // The list may be on a later page.
      figure = undefined;
      fill(problem, ...prose(messageOf(error)));
    }
    draw();
  });

  const choose = (kind: Kind, level: number): void => {
    specimen = specimenOf({ ...origin.work, set: lens.work.set }, kind, level);
    lens.setWork(specimen.work);
    lens.setLevel(level);
  };
  const kinds = new Segmented(
    "Kind of list",
    KINDS.map((kind): [Kind, string] => [kind, kind]),
    (kind) => choose(kind, specimen.level),
  );
  const levels = new Segmented(
    "Level",
    LEVELS.map((level): [number, string] => [level, String(level)]),
    (level) => choose(specimen.kind, level),
  );
  kinds.choose(specimen.kind);
  levels.choose(specimen.level);
  const exaggerate = (): void => {
    const roomy = Object.entries(ROOMY).map(([name, size]): [string, string] => [
      settingKey(name, specimen.level),
      `${size}pt`,
    ]);
    lens.setWork({ ...lens.work, set: { ...lens.work.set, ...Object.fromEntries(roomy) } });
  };
  const side = element(
    "div",
    { class: "teach-side" },
    element("div", { class: "teach-row" }, "List", kinds.element),
    element("div", { class: "teach-row" }, "Level", levels.element),
    new Controls(lens, { lengths: LENGTHS, levels: false }).element,
    element(
      "div",
      { class: "teach-tools" },
      button("Exaggerate", exaggerate, { title: "Make every length large enough to see" }),
      button("As in the document", () => lens.setWork({ ...lens.work, set: origin.work.set })),
    ),
  );

  const darkness = matchMedia("(prefers-color-scheme: dark)");
  darkness.onchange = draw;
  printer.figure = () => figure && drawFigure(figure, Theme.PRINT);
  openView({
    title: "Diagram of the lengths",
    kind: "teach-diagram",
    tools: [save, print],
    content: [sheet, side, new Badge(lens).element],
    onClose() {
      darkness.onchange = null;
      printer.figure = undefined;
      lens.dispose();
    },
  });
}

function saveFigure(figure: Figure, { kind, level }: Specimen): void {
  const text = new XMLSerializer().serializeToString(drawFigure(figure, Theme.PRINT));
  download(`${kind}-level-${level}.svg`, new Blob([text], { type: "image/svg+xml" }));
}
