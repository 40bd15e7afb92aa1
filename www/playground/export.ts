import type { Export } from "../generated/listlens";
import type { Picture } from "../picture/picture";
import { titleOf } from "../project/project";
import { copyButton } from "../ui/copy";
import { type Child, button, element, messageOf, prose, setText } from "../ui/dom";
import { download } from "../ui/download";
import { showDialog } from "./dialog";
import { outcomeOf, ownFilesParts } from "./giving-back";
import type { Notice } from "./notice";

const WAITING = "Export opens when LaTeX has set the whole document.";

export async function showExport(picture: Picture, notice: Notice): Promise<void> {
  const { lens } = picture;
  const outcome = await outcomeOf(lens, () => notice.show(WAITING));
  notice.withdraw(WAITING);
  const { work, exported } = outcome;
  // Without a layout of this work, the source can still be saved.
  const typeset = exported && lens.typeset;
  const isNamed = work.name !== undefined;
  const stem = isNamed ? titleOf(work) : "list";
  const problem = element("p", { class: "ll-problem", role: "alert" });
  const save = (label: string, name: string, make: () => Promise<Blob> | Blob): HTMLElement => {
    const run = async (): Promise<void> => download(name, await make());
    return button(label, () => void run().catch((error) => setText(problem, messageOf(error))));
  };
  const tex = (): Blob =>
    new Blob([exported?.document ?? lens.work.source], { type: "text/x-tex" });
  const svg = async (): Promise<Blob> => {
    const text = await typeset!.ask("svg", picture.currentPage, picture.view.overlays.length > 0);
    return new Blob([text], { type: "image/svg+xml" });
  };
  const pages = typeset?.summary.sheets.length ?? 0;
  const which = pages > 1 ? ` of page ${picture.currentPage + 1}` : "";
  showDialog(
    "Export",
    "export",
    ...(exported && (!isNamed || Object.keys(work.set).length > 0) ? codeParts(exported) : []),
    lens.typeset?.isDraft && element("p", {}, "Code and pictures follow once LaTeX has finished."),
    ...(isNamed ? await ownFilesParts(lens.engine, outcome) : []),
    (!isNamed || pages > 0) && element("h3", {}, isNamed ? "The picture" : "Download"),
    element(
      "div",
      { class: "dialog-row" },
      !isNamed && save("LaTeX document", "list.tex", tex),
      pages > 0 && save(`SVG${which}`, `${stem}.svg`, svg),
      pages > 0 && save(`PNG${which}`, `${stem}.png`, () => picture.toPng()),
    ),
    problem,
  );
}

function codeParts({ code, note, unheeded }: Export): Child[] {
  const heading = element("h3", {}, "The sliders as LaTeX, for your preamble");
  const remarks = [note, ...unheeded].map((text) => text && element("p", {}, ...prose(text)));
  if (code.trim() === "") {
    const invitation = element(
      "p",
      {},
      "Move a slider for a level or for all lists, and its code appears here. What you change in one list is in the source already.",
    );
    return [heading, ...(remarks.some(Boolean) ? remarks : [invitation])];
  }
  const rows = Math.min(code.trimEnd().split("\n").length, 14);
  const field = element(
    "textarea",
    { readonly: true, rows, "aria-label": "LaTeX code" },
    code.trimEnd(),
  );
  return [
    heading,
    field,
    ...remarks,
    element("div", { class: "dialog-row" }, copyButton("Copy code", field)),
  ];
}
