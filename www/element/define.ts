// The element's life: where its source comes from, when it runs, and what it tells the page.
import { loadScript } from "virtual:listlens-files";
import { checkFiles } from "../api/checking";
import { packageLatex } from "../api/engine";
import { publicNote } from "../api/notes";
import type { Settings } from "../api/types";
import type { Engine } from "../engine/engine";
import { fetchBytes } from "../engine/fetching";
import { type Files, type Work, sameWork } from "../engine/work";
import { Lens } from "../lens/lens";
import { messageOf } from "../ui/dom";
import { PANEL_ATTRIBUTES, SOURCE_ATTRIBUTES, WORK_ATTRIBUTES, readChoices } from "./attributes";
import type * as Extras from "./extras";
import { readLook } from "./look";
import { Panel } from "./panel";
import { Shell } from "./shell";
import { dedent, sourceInside } from "./source";
import type { ListLensElement, ListLensEvents } from "./types";

/** How far outside the window an element starts to work. */
const NEAR = "600px";

/** Cleaning changes nothing else, and a plain source need not wait for it. */
const MAY_BE_UNCLEAN = /[^\t\n -~]|```|~~~/;

/** A server that renders pages has no HTMLElement, and may still import this module. */
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

let sharedEngine: () => Engine;
let extras: typeof Extras | undefined;

/** Defines `<list-lens>`. All its instances share one engine, made when the first needs it. */
export function defineListLens(makeEngine: () => Engine): void {
  if (!globalThis.customElements || customElements.get("list-lens")) return;
  let engine: Engine | undefined;
  sharedEngine = () => (engine ??= makeEngine());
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
  #assignedFiles: Files = {};
  /** What the page gives, without the reader's changes. */
  #given: Work | undefined;

  get source(): string {
    const given = this.#givenSource() ?? "";
    return this.#edited?.from === given ? this.#edited.source : given;
  }

  set source(source: string | null) {
    this.#assigned = source == null ? undefined : dedent(String(source));
    this.#edited = undefined;
    this.#schedule();
  }

  get files(): Files {
    return this.#assignedFiles;
  }

  set files(files: Files | null | undefined) {
    checkFiles(files ?? {});
    this.#assignedFiles = { ...files };
    this.#schedule();
  }

  get settings(): Settings {
    return { ...(this.#moved ?? readChoices(this.#attribute).set) };
  }

  connectedCallback(): void {
    // What was assigned before the element was defined hides the accessors.
    for (const name of ["source", "files"] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#shell.dress();
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#nearness.observe(this);
  }

  disconnectedCallback(): void {
    this.#children.disconnect();
    this.#nearness.disconnect();
    this.#schedule(); // It may only be moving.
  }

  /** The picture watches the window in which it was made. */
  adoptedCallback(): void {
    this.#restart();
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
      const given = await this.#givenWork();
      if (turn === this.#turn) this.#run(given);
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

  async #givenWork(): Promise<Work> {
    const [addresses, source] = [this.getAttribute("files"), this.#givenSource() ?? ""];
    if (addresses || this.hasAttribute("goals"))
      extras ??= await loadScript<typeof Extras>("extras");
    const fetched = addresses && (await extras!.fetchFiles(addresses, this.baseURI));
    const files = { ...(fetched as Files), ...this.#assignedFiles };
    return {
      ...readChoices(this.#attribute),
      source: MAY_BE_UNCLEAN.test(source) ? await sharedEngine().call("clean", source) : source,
      ...(Object.keys(files).length > 0 && { files }),
    };
  }

  #run(given: Work): void {
    if (this.#edited?.from !== this.#givenSource()) this.#edited = undefined;
    const work = { ...given, source: this.#edited?.source ?? given.source, set: this.settings };
    // An exercise's goals are gaps of what was given.
    const isNewTask = this.hasAttribute("goals") && this.#given && !sameWork(given, this.#given);
    this.#given = given;
    if (this.#isPanelStale || isNewTask) this.#stop();
    if (this.#panel && sameWork(work, this.#panel.lens.work)) return;
    this.#work = work;
    if (this.#panel) this.#panel.lens.setWork(work);
    else this.#start(work, given);
  }

  #start(work: Work, start: Work): void {
    const look = readLook(this.#attribute);
    const [packs, goals] = [this.getAttribute("texlive"), this.getAttribute("goals")];
    const realLatex = packs ? packageLatex(packs) : undefined;
    const open = (work: Work): Lens => new Lens(sharedEngine(), work, realLatex);
    const { lens, element } = (this.#panel = new Panel(open(work), look));
    this.#isPanelStale = false;
    if (work.files && !packs) look.problems.push("Only real LaTeX reads files: add texlive.");
    if (goals !== null) {
      this.#shell.dress(extras!.EXERCISE_STYLES);
      element.prepend(extras!.exerciseOn(lens, goals, { ...look, start }, open));
    }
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
