import type { Export } from "../generated/listlens";
import type { Picture } from "../picture/picture";
import { type Child, button, element, messageOf, prose, setText } from "../ui/dom";
import { copyButton, showDialog } from "./dialog";
import { download } from "./files";

export async function showExport(picture: Picture): Promise<void> {
  const { lens } = picture;
  await lens.settled();
  // Without a layout of this work, the source can still be saved.
  const typeset = lens.failure || lens.typeset?.isDraft ? undefined : lens.typeset;
  const exported = await typeset?.ask("export");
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
    ...(exported ? codeParts(exported) : []),
    lens.typeset?.isDraft && element("p", {}, "Code and pictures follow once LaTeX has finished."),
    element("h3", {}, "Download"),
    element(
      "div",
      { class: "dialog-row" },
      save("LaTeX document", "list.tex", tex),
      pages > 0 && save(`SVG${which}`, "list.svg", svg),
      pages > 0 && save(`PNG${which}`, "list.png", () => picture.toPng()),
    ),
    problem,
  );
}

function codeParts({ code, note }: Export): Child[] {
  const heading = element("h3", {}, "The sliders as LaTeX, for your preamble");
  if (code.trim() === "")
    return [heading, element("p", {}, "Move a slider, and its code appears here.")];
  const rows = Math.min(code.trimEnd().split("\n").length, 14);
  const field = element(
    "textarea",
    { readonly: true, rows, "aria-label": "LaTeX code" },
    code.trimEnd(),
  );
  return [
    heading,
    field,
    note && element("p", {}, ...prose(note)),
    element("div", { class: "dialog-row" }, copyButton("Copy code", field)),
  ];
}
