// How the picture is shown: overlays, cropping and zoom.
import { OVERLAYS, type Overlay } from "../painter/overlays";
import type { Picture } from "../picture/picture";
import { button, element, setText } from "../ui/dom";
import { Segmented } from "../ui/segmented";
import type { Comparison } from "./compare";
import { dropDown } from "./menu";
import { outlineMenu } from "./outline";

const ZOOMS = [0.5, 0.75, 1, 1.5, 2, 3, 5, 8];

const OVERLAY_NAMES: Record<Overlay, string> = {
  gaps: "Gaps",
  margins: "Margins",
  boxes: "Boxes",
  penalties: "Penalties",
};

export function viewTools(pictures: Comparison): HTMLElement[] {
  const choices: ["text" | "paper", string][] = [
    ["text", "Text"],
    ["paper", "Paper"],
  ];
  const crop = new Segmented("Show the text or the whole paper", choices, (choice) =>
    pictures.setView({ wholePaper: choice === "paper" }),
  );
  crop.choose("text");
  return [
    crop.element,
    overlayMenu(pictures),
    outlineMenu(pictures.picture),
    zoomButtons(pictures),
  ];
}

function overlayMenu(pictures: Comparison): HTMLElement {
  const boxes = OVERLAYS.map((overlay) => {
    const checked = pictures.picture.view.overlays.includes(overlay);
    return element("input", { type: "checkbox", value: overlay, checked });
  });
  const labels = OVERLAYS.map((overlay, index) =>
    element("label", { class: "ll-check" }, boxes[index], OVERLAY_NAMES[overlay]),
  );
  const menu = dropDown("Overlays", ...labels);
  menu.addEventListener("change", () =>
    pictures.setView({ overlays: OVERLAYS.filter((_, index) => boxes[index]!.checked) }),
  );
  return menu;
}

function zoomButtons(pictures: Comparison): HTMLElement {
  const zoomTo = (zoom: number | undefined): void => {
    if (zoom === undefined) return;
    pictures.setView({ zoom });
    setText(fit, zoom === 1 ? "Fit" : `${zoom}×`);
  };
  const step = (by: number): void => zoomTo(ZOOMS[ZOOMS.indexOf(pictures.picture.view.zoom) + by]);
  const fit = button("Fit", () => zoomTo(1), { title: "Fit the width" });
  return element(
    "div",
    { class: "zoom", role: "group", "aria-label": "Zoom" },
    button("−", () => step(-1), { "aria-label": "Zoom out" }),
    fit,
    button("+", () => step(1), { "aria-label": "Zoom in" }),
  );
}

export function pageCounter(picture: Picture): HTMLElement {
  const counter = element("p", { class: "counter" });
  const update = (): void => {
    const pages = picture.lens.typeset?.summary.sheets.length ?? 0;
    setText(counter, pages > 1 ? `page ${picture.currentPage + 1} of ${pages}` : "");
  };
  // Asking where the picture is scrolled to would have the whole page laid out ahead of its frame.
  picture.lens.on("settled", () => void requestAnimationFrame(update));
  picture.element.addEventListener("scroll", update);
  return counter;
}
