// What a running element shows: the playground's components, put together around one lens.
import { Controls } from "../controls/controls";
import { LedgerPanel } from "../ledger/ledger";
import type { Lens } from "../lens/lens";
import { Badge } from "../notes/badge";
import { Notes } from "../notes/notes";
import { Picture } from "../picture/picture";
import { encodeFragment } from "../share/link";
import { element } from "../ui/dom";
import type { Look } from "./look";
import { sourceView } from "./source-view";

/** Pixels to the point: from what a phone's reader can read, to a little more than a page's text. */
const SCALES = { minScale: 1.2, maxScale: 2.1 };

export class Panel {
  readonly element: HTMLElement;
  readonly #picture: Picture;

  constructor(
    readonly lens: Lens,
    look: Look,
  ) {
    // Gaps are not dragged here, whichever LaTeX set them.
    lens.on("typeset", ({ summary }) => void (summary.canResize = false));
    if (look.level) lens.setLevel(look.level);
    this.#picture = new Picture(lens, { overlays: look.overlays, ...SCALES });
    const link = look.playground && playgroundLink(lens, look.playground);
    // The sliders stand above the picture, so that they stay put while it grows.
    this.element = element(
      "div",
      { class: "panel" },
      sourceView(lens, look),
      look.lengths.length > 0 && controls(lens, look),
      element("div", { class: "picture" }, this.#picture.element),
      ledger(lens),
      new Notes(lens).element,
      element("div", { class: "footer" }, new Badge(lens).element, link),
    );
  }

  dispose(): void {
    this.element.remove();
    this.#picture.dispose();
    this.lens.dispose();
  }
}

function controls(lens: Lens, { lengths, level }: Look): HTMLElement {
  const sliders = new Controls(lens, { lengths }).element;
  const box = element("div", { class: "controls" }, sliders);
  lens.on("typeset", ({ summary }) => {
    const hasLevels = summary.deepestLevel > 1 || level !== undefined || lens.level > 0;
    box.classList.toggle("has-levels", hasLevels);
  });
  return box;
}

/** The account of what is merely pointed at floats, so that a passing mouse never moves the page. */
function ledger(lens: Lens): HTMLElement {
  const box = element(
    "div",
    { class: "ledger" },
    element("p", { class: "ll-hint", "aria-hidden": "true" }, "Point at or tap a gap to see why."),
    new LedgerPanel(lens).element,
  );
  const update = (): void => {
    box.dataset.state = lens.selected ? "pinned" : lens.explained ? "floating" : "idle";
  };
  lens.on("attention", update);
  lens.on("typeset", update);
  update();
  return box;
}

function playgroundLink(lens: Lens, playground: URL): HTMLElement {
  const attributes = { class: "ll-link", href: playground.href, target: "_blank", rel: "noopener" };
  const link = element("a", attributes, "Open in the playground");
  lens.on("typeset", async ({ work }) => {
    // Files may be too large for a link.
    const fragment = await encodeFragment(work).catch(() => undefined);
    link.hidden = !fragment;
    link.href = new URL(`#${fragment}`, playground).href;
  });
  return link;
}
