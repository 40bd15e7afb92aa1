// The presenter's view: the picture before and after, large, over the sliders and the difference.
import { Controls, MAIN_LENGTHS } from "../../controls/controls";
import { sameWork } from "../../engine/work";
import type { ListLength } from "../../generated/listlens";
import { Latest } from "../../lens/latest";
import { Lens } from "../../lens/lens";
import { Badge } from "../../notes/badge";
import { join } from "../../picture/extent";
import { Picture } from "../../picture/picture";
import { button, element, fill } from "../../ui/dom";
import { lengthPicker } from "../length-picker";
import { lengthsIn } from "../lengths";
import { openView } from "../view";
import { differences } from "./differences";
import "./presenter.css";
import { differenceTable } from "./table";

/** Pixels to the point. */
const MOST_SCALE = 6;

/** A tall text scrolls, rather than shrink until more than this many points fit across its picture. */
const MOST_WIDTH = 400;

/** The share of a picture's height that a short text takes at first, so that it has room to grow. */
const TEXT_SHARE = 0.8;

/** What the sliders say at the end goes back to the picture that it was opened from. */
export function present(origin: Picture): void {
  const { engine, realLatex, work } = origin.lens;
  const { overlays } = origin.view;
  const open = (set: typeof work.set): Lens => new Lens(engine, { ...work, set }, realLatex);
  const before = new Picture(open({}), { overlays, isStill: true }, "The page before");
  const after = new Picture(open(work.set), { overlays }, "The page after");
  const sliders = slidersFor(after.lens);
  const stopMatching = matchPictures(before, after, origin.currentPage);
  const keep = button("Keep as before", () => before.lens.setWork(after.lens.work), {
    title: "Compare further changes with the present picture",
  });
  const back = button("Back to before", () => after.lens.setWork(before.lens.work));
  const fullScreen = document.fullscreenEnabled && button("Full screen", toggleFullScreen);

  openView({
    title: "Before and after",
    kind: "teach-presenter",
    tools: [keep, back, fullScreen],
    content: [
      figure("Before", before),
      figure("After", after),
      sliders,
      comparison(before, after),
      new Badge(after.lens).element,
    ],
    onClose() {
      if (document.fullscreenElement) toggleFullScreen();
      if (!sameWork(after.lens.work, origin.lens.work)) origin.lens.setWork(after.lens.work);
      stopMatching();
      for (const picture of [before, after]) {
        picture.dispose();
        picture.lens.dispose();
      }
    },
  });
}

/** A dialog cannot itself fill the screen, but its content can. */
function toggleFullScreen(): void {
  const frame = document.querySelector(".teach-presenter > .teach-frame");
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : frame?.requestFullscreen();
  change?.catch(() => {}); // The view is as usable in a window.
}

function figure(caption: string, picture: Picture): HTMLElement {
  return element("figure", {}, element("figcaption", {}, caption), picture.element);
}

function slidersFor(lens: Lens): HTMLElement {
  const moved = lengthsIn(lens.work.set);
  const first = moved.length > 0 ? moved : MAIN_LENGTHS.slice(0, 4);
  const box = element("div");
  const show = (lengths: ListLength[]): void => fill(box, new Controls(lens, { lengths }).element);
  show(first);
  const chooser = element(
    "details",
    {},
    element("summary", {}, "Choose the sliders"),
    lengthPicker(first, show),
  );
  return element("div", { class: "teach-sliders" }, box, chooser);
}

function comparison(before: Picture, after: Picture): HTMLElement {
  const attributes = { role: "group", "aria-label": "The difference", tabindex: 0 };
  const box = element("div", { class: "teach-differences", ...attributes });
  const updates = new Latest<void>(async () => {
    const [one, other] = [before, after].map(({ lens }) => lens.typeset?.retain());
    try {
      if (!one || !other || one.isDraft || other.isDraft) return;
      fill(box, differenceTable(await differences(one, other, after.currentPage)));
    } catch (error) {
      after.lens.fail(error);
    } finally {
      one?.close();
      other?.close();
    }
  });
  for (const { lens } of [before, after]) lens.on("settled", () => updates.push());
  after.element.addEventListener("scroll", () => updates.push());
  return box;
}

/** Gives both pictures one scale and one place. Returns a function that stops it. */
function matchPictures(before: Picture, after: Picture, page: number): () => void {
  let hasScrolled = page === 0;
  const fit = async (): Promise<void> => {
    const { typeset } = before.lens;
    const sheet = typeset?.summary.sheets[0];
    if (!sheet || !before.extent || !after.extent) return;
    const { clientHeight, clientWidth } = after.element;
    const maxScale = typeset.summary.isWhole
      ? (clientHeight - 30) / sheet.paper.height
      : Math.max(
          (TEXT_SHARE * clientHeight) / (await typeset.page(0)).scene.bounds.height,
          clientWidth / MOST_WIDTH,
        );
    const view = {
      leastExtent: join(before.extent, after.extent),
      maxScale: Math.min(maxScale, MOST_SCALE),
      nameSize: clientWidth < 520 ? undefined : Math.min(Math.max(clientWidth / 52, 13), 20),
    };
    await Promise.all([before.setView(view), after.setView(view)]);
    if (hasScrolled || after.lens.progress) return;
    hasScrolled = true;
    await after.scrollTo({ kind: "gap", page, index: 0 });
  };
  const fits = new Latest<void>(() => fit().catch((error) => after.lens.fail(error)));
  const resizes = new ResizeObserver(() => fits.push());
  resizes.observe(after.element);
  for (const { lens } of [before, after]) lens.on("settled", () => fits.push());
  after.element.addEventListener("scroll", () => {
    before.element.scrollTo(after.element.scrollLeft, after.element.scrollTop);
  });
  return () => resizes.disconnect();
}
