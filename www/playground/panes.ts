// A narrow screen has room for the picture and one pane. This switch chooses which.
import type { Lens } from "../lens/lens";
import { whenAdvised } from "../notes/advised";
import { Segmented } from "../ui/segmented";

type Pane = "source" | "lengths" | "why";

export function paneSwitch(lens: Lens, main: HTMLElement): HTMLElement {
  const show = (pane: Pane): void => {
    main.dataset.pane = pane;
    panes.choose(pane);
  };
  const choices: [Pane, string][] = [
    ["source", "Source"],
    ["lengths", "Lengths"],
    ["why", "Why this gap?"],
  ];
  const panes = new Segmented("Pane", choices, show);
  show("lengths");
  main.querySelector("#pictures")!.addEventListener("click", () => {
    if (lens.selected) show("why");
  });
  lens.on("reveal", () => show("source"));
  whenAdvised(lens, (typeset, advice) => {
    const count = typeset.summary.notes.length + advice.length;
    panes.mark((pane) => pane === "source" && count > 0);
  });
  return panes.element;
}
