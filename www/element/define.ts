// The element's life: where its source comes from, when it runs, and what it tells the page.
import { publicNote } from "../api/notes";
import type { Settings } from "../api/types";
import type { Engine } from "../engine/engine";
import { fetchBytes } from "../engine/fetching";
import type { RealLatex } from "../engine/real";
import { type Work, sameWork } from "../engine/work";
import { messageOf } from "../ui/dom";
import { PANEL_ATTRIBUTES, SOURCE_ATTRIBUTES, WORK_ATTRIBUTES, readChoices } from "./attributes";
import { readLook } from "./look";
import { Panel } from "./panel";
import { Shell } from "./shell";
import { dedent, sourceInside } from "./source";
import type { ListLensElement, ListLensEvents } from "./types";

/** How far outside the window an element starts to work. */
const NEAR = "600px";

/** A server that renders pages has no HTMLElement, and may still import this module. */
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

let sharedEngine: () => Engine;
let latexAt: ((address: string) => RealLatex) | undefined;

/** Defines `<list-lens>`. All its instances share one engine, made when the first needs it. */
export function defineListLens(makeEngine: () => Engine, makeLatex?: typeof latexAt): void {
  if (!globalThis.customElements || customElements.get("list-lens")) return;
  let engine: Engine | undefined;
  sharedEngine = () => (engine ??= makeEngine());
  latexAt = makeLatex;
  customElements.define("list-lens", ListLens);
}

class ListLens extends Base implements ListLensElement {
  static observedAttributes = [...SOURCE_ATTRIBUTES, ...WORK_ATTRIBUTES, ...PANEL_ATTRIBUTES];

  readonly #shell = new Shell(this, () => this.#restart());
  readonly #children = new MutationObserver(() => this.#schedule());
  readonly #nearness = new IntersectionObserver((entries) => this.#approach(entries), {
    rootMargin: NEAR,
  });
  readonly #attribute = (name: string): string | null => this.getAttribute(name);
  #panel: Panel | undefined;
  #isAwake = false;
  #isScheduled = false;
  #isPanelStale = false;
  /** Counts updates, so that one which waits for a file can tell that it has been overtaken. */
  #turn = 0;
  #assigned: string | undefined;
  #file: { address: string; text?: string; loading: Promise<string> } | undefined;
  /** What the reader has changed. It outlives the panel, until the page changes the same thing. */
  #edited: { source: string; from: string } | undefined;
  #moved: Settings | undefined;
  #work: Work | undefined;

  get source(): string {
    const given = this.#givenSource() ?? "";
    return this.#edited?.from === given ? this.#edited.source : given;
  }

  set source(source: string | null) {
    this.#assigned = source == null ? undefined : dedent(String(source));
    this.#edited = undefined;
    this.#schedule();
  }

  get settings(): Settings {
    return { ...(this.#moved ?? readChoices(this.#attribute).set) };
  }

  connectedCallback(): void {
    // A source that was assigned before the element was defined hides the accessor.
    if (Object.hasOwn(this, "source")) {
      const { source } = this;
      Reflect.deleteProperty(this, "source");
      this.source = source;
    }
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#nearness.observe(this);
  }

  disconnectedCallback(): void {
    this.#children.disconnect();
    this.#nearness.disconnect();
    this.#schedule(); // It may only be moving.
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (SOURCE_ATTRIBUTES.includes(name)) this.#assigned = undefined;
    if (name === "set") this.#moved = undefined;
    this.#isPanelStale ||= PANEL_ATTRIBUTES.includes(name);
    this.#schedule();
  }

  #approach(entries: IntersectionObserverEntry[]): void {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    this.#nearness.disconnect();
    this.#isAwake = true;
    this.#schedule();
  }

  #restart(): void {
    this.#isPanelStale = true;
    this.#schedule();
  }

  /** Changes that are made together cause one layout. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      void this.#update(++this.#turn);
    });
  }

  async #update(turn: number): Promise<void> {
    this.#isAwake &&= this.isConnected;
    if (!this.#isAwake) return this.#stop();
    try {
      if (this.#givenSource() === undefined) await this.#load(this.getAttribute("src")!);
      if (turn === this.#turn) this.#run();
    } catch (error) {
      if (turn !== this.#turn) return;
      this.#stop();
      this.#fail(messageOf(error));
    }
  }

  /** Undefined while the file that `src` names is still to come. */
  #givenSource(): string | undefined {
    const [written, address] = [this.getAttribute("source"), this.getAttribute("src")];
    if (this.#assigned !== undefined) return this.#assigned;
    if (written !== null) return dedent(written);
    if (!address) return sourceInside(this);
    return this.#file?.address === address ? this.#file.text : undefined;
  }

  async #load(address: string): Promise<void> {
    if (this.#file?.address !== address) {
      const bytes = fetchBytes(new URL(address, this.baseURI), "the source");
      this.#file = { address, loading: bytes.then((it) => sharedEngine().call("decode", it)) };
    }
    const file = this.#file;
    try {
      file.text = await file.loading;
    } catch (error) {
      if (this.#file === file) this.#file = undefined; // So that it can be tried again.
      throw error;
    }
  }

  #run(): void {
    if (this.#edited?.from !== this.#givenSource()) this.#edited = undefined;
    const work = { ...readChoices(this.#attribute), source: this.source, set: this.settings };
    if (this.#isPanelStale) this.#stop();
    if (this.#panel && sameWork(work, this.#panel.lens.work)) return;
    this.#work = work;
    if (this.#panel) this.#panel.lens.setWork(work);
    else this.#start(work);
  }

  #start(work: Work): void {
    const look = readLook(this.#attribute);
    const packs = this.getAttribute("texlive");
    const realLatex = packs ? latexAt?.(packs) : undefined;
    const { lens, element } = (this.#panel = new Panel(sharedEngine(), work, look, realLatex));
    this.#isPanelStale = false;
    this.#shell.prepare(element, look.problems);
    lens.on("work", () => this.#noteChange(lens.work));
    lens.on("failure", () => this.#fail(lens.failure!));
    lens.on("settled", () => {
      if (lens.failure || !lens.typeset) return;
      const { isExact, notes } = lens.typeset.summary;
      this.#shell.reveal();
      if (lens.progress) return; // This is a draft.
      this.#emit("listlens-render", { exact: isExact, notes: notes.map(publicNote) });
    });
  }

  #stop(): void {
    this.#panel?.dispose();
    this.#panel = undefined;
    this.#shell.wait();
  }

  #noteChange(work: Work): void {
    const before = this.#work;
    this.#work = work;
    if (work === before) return; // The page made this change, not the reader.
    if (work.source !== before?.source) {
      this.#edited = { source: work.source, from: this.#givenSource() ?? "" };
    }
    this.#moved = work.set;
    this.#emit("listlens-change", { source: work.source, settings: this.settings });
  }

  #fail(message: string): void {
    this.#shell.fail(message);
    this.#emit("listlens-error", { message });
  }

  #emit<Type extends keyof ListLensEvents>(
    type: Type,
    detail: ListLensEvents[Type]["detail"],
  ): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
