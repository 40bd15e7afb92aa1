// The scrolling picture. One canvas the size of the window stays put while the pages pass
// under it, so neither zoom nor the length of the document costs memory.
import type { Typeset } from "../engine/typeset";
import type { Page } from "../generated/listlens";
import { Latest } from "../lens/latest";
import type { Lens } from "../lens/lens";
import { type Target, partOf } from "../lens/target";
import type { Attention } from "../painter/overlays";
import { Theme } from "../painter/palette";
import { type Box, boxOf } from "../painter/surface";
import { element, setIfNew } from "../ui/dom";
import { type Arrangement, arrange, pageAt, pagesBetween, sameHeightIn } from "./arrange";
import { Easel } from "./easel";
import { type Extent, extentOf, join } from "./extent";
import { knobOf } from "./hit";
import { pageAsPng } from "./paint";
import { Pointer } from "./pointer";
import type { Shown, View } from "./shown";
import { Stops } from "./stops";

const DEFAULT_VIEW: View = {
  overlays: ["gaps", "margins", "boxes"],
  wholePaper: false,
  zoom: 1,
  maxScale: 4.5,
};

/** Pixels beyond the window in which pages are loaded, for scrolling and for the Tab key. */
const LOOKAHEAD = 300;

export class Picture {
  readonly element: HTMLElement;
  readonly #easel = new Easel();
  readonly #knob = element("div", { class: "ll-knob", hidden: true });
  readonly #stage: HTMLElement;
  readonly #stops: Stops;
  readonly #refreshes = new Latest<void>(() => this.#refresh());
  readonly #resizes = new ResizeObserver(() => this.#refreshes.push());
  readonly #disposal = new AbortController();
  #view: View;
  #shown: Shown | undefined;
  /** What the window shows of the stage. To ask after a change would have the page laid out twice a frame. */
  #room!: Box;
  #theme: { key: string; value: Theme } | undefined;
  #alsoMoved: number[] = [];

  constructor(
    readonly lens: Lens,
    view: Partial<View> = {},
    label = "The typeset page",
  ) {
    this.#view = { ...DEFAULT_VIEW, ...view };
    this.#stops = new Stops(lens);
    this.#stage = element(
      "div",
      { class: "ll-stage" },
      this.#easel.canvas,
      this.#stops.element,
      this.#knob,
    );
    const attributes = { class: "ll-picture", role: "group", "aria-label": label, tabindex: 0 };
    this.element = element("div", attributes, this.#stage);
    this.#stage.inert = this.#view.isStill ?? false;
    this.#listenToLens();
    this.#listenToPage();
  }

  get view(): View {
    return this.#view;
  }

  get extent(): Extent | undefined {
    return this.#shown?.extent;
  }

  setView(changes: Partial<View>): Promise<void> {
    this.#view = { ...this.#view, ...changes };
    return this.#refreshed();
  }

  async scrollTo(target: Target): Promise<void> {
    const shown = this.#shown;
    const frame = shown?.arrangement.pages[target.page];
    const part = frame && partOf(await shown.typeset.page(target.page), target);
    if (!part) return;
    const { top } = boxOf(frame, part.rect);
    const { scrollTop, clientHeight } = this.element;
    if (top < scrollTop || top > scrollTop + clientHeight - 30) {
      this.element.scrollTop = top - clientHeight / 3;
    }
  }

  /** The page being read, counted from zero: the first at the top, and the last at the bottom. */
  get currentPage(): number {
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    if (!this.#shown) return 0;
    const y = scrollTop + (clientHeight * scrollTop) / Math.max(scrollHeight - clientHeight, 1);
    return pageAt(this.#shown.arrangement, y);
  }

  async toPng(): Promise<Blob> {
    if (!this.#shown?.pages.has(this.currentPage)) throw new Error("There is no picture yet.");
    return pageAsPng(this.#shown, this.currentPage);
  }

  dispose(): void {
    this.#disposal.abort();
    this.#resizes.disconnect();
    this.#stops.dispose();
    this.#shown?.typeset.close();
    this.#shown = undefined;
  }

  #listenToLens(): void {
    const { lens } = this;
    const subscriptions = [
      lens.on("typeset", () => this.#refreshed()),
      lens.on("work", () => {
        this.#alsoMoved = [];
        this.element.ariaBusy = "true";
      }),
      lens.on("settled", () => void (this.element.ariaBusy = String(Boolean(lens.progress)))),
      lens.on("solution", ({ alsoMoved }) => void (this.#alsoMoved = alsoMoved)),
      lens.on("attention", () => this.#repaint()),
    ];
    this.#disposal.signal.onabort = () => subscriptions.forEach((stop) => stop());
  }

  #listenToPage(): void {
    const pointer = new Pointer(this.lens, this.#stage, this.#knob, () => this.#shown);
    this.element.addEventListener("keydown", (event) => {
      const { key } = event;
      if (key === "Escape" && !pointer.cancel()) this.lens.select(undefined);
      if (key.toLowerCase() !== "s" || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      this.lens.emit("sizing");
    });
    this.element.addEventListener("scroll", () => this.#look());
    // The style sheet gives colours a transition for the sake of this event, which thus
    // reports a change of theme however the host made it.
    this.element.addEventListener("transitionend", () => this.#repaint());
    // A change of pixel ratio, by zoom or by another screen, resizes the window.
    addEventListener("resize", () => this.#repaint(), { signal: this.#disposal.signal });
    this.#easel.canvas.addEventListener("contextrestored", () => {
      this.#easel.forget();
      this.#repaint();
    });
    this.#resizes.observe(this.element);
  }

  #look(): void {
    this.#measure();
    this.#paintAndLoad();
  }

  #paintAndLoad(): void {
    const shown = this.#shown;
    this.#paint();
    if (shown && !shown.view.isStill) {
      const seen = pagesBetween(shown.arrangement, this.#room.top, this.#room.bottom);
      this.lens.pagesInView = [seen[0] ?? 0, (seen.at(-1) ?? 0) + 1];
      if (seen.some((index) => shown.carried?.has(index))) this.#refreshes.push();
    }
    if (shown && this.#near(shown.arrangement).some((index) => !shown.pages.has(index))) {
      this.#refreshes.push();
    }
  }

  #near(arrangement: Arrangement): number[] {
    const room = this.#room;
    // A picture that grows with its pages has no height at first.
    const height = Math.max(room.bottom - room.top, this.#shown ? 0 : innerHeight);
    const top = Math.max(0, Math.min(room.top, arrangement.height - height));
    return pagesBetween(arrangement, top - LOOKAHEAD, top + height + LOOKAHEAD);
  }

  #refreshed(): Promise<void> {
    this.#refreshes.push();
    return this.#refreshes.idle();
  }

  async #refresh(): Promise<void> {
    const typeset = this.lens.typeset?.retain();
    if (!typeset) return;
    try {
      this.#measure();
      const shown = await this.#prepare(typeset, this.#view);
      if (!this.#disposal.signal.aborted) this.#show(shown);
    } catch (error) {
      this.lens.fail(error);
    } finally {
      typeset.close();
    }
  }

  async #prepare(typeset: Typeset, wanted: View): Promise<Shown> {
    const { sheets, isWhole } = typeset.summary;
    const view = isWhole ? { ...wanted, wholePaper: true } : wanted;
    // While only the settings change the crop never narrows, so a slider does not rock the scale.
    const before = this.#shown?.typeset;
    const isSameSource =
      (this.lens.isTuned || before?.work.source === typeset.work.source) && !before?.isDraft;
    let extent = (isSameSource && this.#shown?.extent) || { left: 0, right: 0 };
    if (sheets.length > 1) extent = join(extent, { left: 0, right: sheets[0]!.body.width });
    const arranged = (lastBottom?: number): Arrangement =>
      arrange(sheets, {
        ...view,
        width: this.#room.right - this.#room.left,
        isPaperTaken: isWhole,
        hasCaptions: view.overlays.length > 0,
        extent: join(view.leastExtent, extent),
        lastBottom,
      });
    const near = this.#near(arranged());
    const carried = this.#carried(typeset);
    const [pages, ghosts] = await Promise.all([
      loadPages(typeset, near, carried),
      loadPages(view.ghost, near),
    ]);
    for (const [index, page] of [...pages, ...ghosts]) {
      extent = join(extent, extentOf(sheets[index]!, page, sheets.length === 1));
    }
    const ends = [pages, ghosts].flatMap((some) => some.get(sheets.length - 1)?.scene.bounds ?? []);
    const lastBottom =
      ends.length > 0 ? Math.max(...ends.map(({ y, height }) => y + height)) : undefined;
    return { typeset, view, extent, pages, carried, ghosts, arrangement: arranged(lastBottom) };
  }

  /** A preview does not wait for the pages that are out of sight. Their last state stands in. */
  #carried(typeset: Typeset): Map<number, Page> {
    const [from, to] = this.lens.pagesInView;
    const known = typeset.summary.isPartial && !this.#view.isStill ? this.#shown?.pages : undefined;
    return new Map([...(known ?? [])].filter(([index]) => index < from || index >= to));
  }

  #show(shown: Shown): void {
    const { width, height, pages } = shown.arrangement;
    const before = this.#shown;
    const old = before?.arrangement;
    // Otherwise the window may move or change its size.
    const isSteady =
      old?.width === width &&
      old.pages[0]?.scale === pages[0]?.scale &&
      (old.height === height || Math.min(old.height, height) > this.#room.bottom + 1);
    const scrollTop = isSteady ? 0 : this.element.scrollTop;
    shown.typeset.retain();
    before?.typeset.close();
    this.#shown = shown;
    // Writing on a canvas has the page's styles worked out, so it is best done before they change.
    if (isSteady) this.#paintAndLoad();
    Object.assign(this.#stage.style, { width: `${width}px`, height: `${height}px` });
    this.#stage.dataset.scale = String(pages[0]?.scale ?? 0);
    this.element.classList.toggle("ll-on-desk", shown.view.wholePaper || pages.length > 1);
    this.element.classList.toggle("ll-draft", shown.typeset.isDraft);
    this.element.classList.toggle("ll-empty", pages.length === 0);
    if (old && scrollTop > 0 && old.pages[0]?.scale !== pages[0]?.scale) {
      this.element.scrollTop = sameHeightIn(shown.arrangement, old, scrollTop);
    }
    if (!isSteady) this.#look();
    this.#stops.update(shown);
  }

  #repaint(): void {
    this.#measure();
    this.#paint();
  }

  #paint(): void {
    const shown = this.#shown;
    if (!shown) return;
    this.#easel.paint(shown, this.#room, this.#theme!.value, (page) => this.#attention(page));
    const knob = this.lens.selected && knobOf(shown, this.lens.selected);
    setIfNew(this.#knob, { hidden: !knob });
    if (!knob) return;
    this.#knob.dataset.axis = knob.grip.axis;
    Object.assign(this.#knob.style, { left: `${knob.x}px`, top: `${knob.y}px` });
  }

  #attention(page: number): Attention {
    const { explained, emphasis, selected } = this.lens;
    const chosen = explained?.page === page ? { [explained.kind]: explained.index } : {};
    return { ...chosen, length: emphasis, alsoMoved: selected ? this.#alsoMoved : [] };
  }

  #measure(): void {
    const { scrollLeft: left, scrollTop: top, clientWidth, clientHeight } = this.element;
    this.#room = { left, top, right: left + clientWidth, bottom: top + clientHeight };
    const { color, backgroundColor } = getComputedStyle(this.#stops.element);
    const key = color + backgroundColor;
    if (this.#theme?.key !== key) this.#theme = { key, value: Theme.of(this.#stops.element) };
  }
}

async function loadPages(
  typeset: Typeset | undefined,
  indices: number[],
  known?: Map<number, Page>,
): Promise<Map<number, Page>> {
  const present = indices.filter((index) => typeset?.summary.sheets[index]);
  return new Map(
    await Promise.all(
      present.map(
        async (index) => [index, known?.get(index) ?? (await typeset!.page(index))] as const,
      ),
    ),
  );
}
