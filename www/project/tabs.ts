// A tab for each text of the project, with a dot on those that have changed.
import { textIn } from "../engine/work";
import { Latest } from "../lens/latest";
import type { Lens } from "../lens/lens";
import { button, element, fill, uniqueId, setIfNew } from "../ui/dom";
import { changedPaths } from "./encoding";
import { baseOf } from "./paths";
import { contentsOf, mainOf } from "./project";

export class Tabs {
  /** Empty for a source that has no name. */
  readonly element = element("div", { class: "tabs", role: "tablist", "aria-label": "Files" });
  readonly #listeners: (() => void)[] = [];
  readonly #dots = new Latest<void>(() => this.#markChanged().catch(() => {}));
  #tabs = new Map<string, HTMLElement>();
  #file: string | undefined;

  constructor(
    readonly lens: Lens,
    readonly panel: HTMLElement,
  ) {
    this.element.addEventListener("keydown", (event) => this.#step(event));
    this.element.addEventListener(
      "wheel",
      ({ deltaX, deltaY }) => void (deltaX === 0 && (this.element.scrollLeft += deltaY)),
      { passive: true },
    );
    lens.on("work", () => this.#update());
    this.#update();
  }

  /** The file that is shown. The main one is `undefined`, as in a `Place`. */
  get file(): string | undefined {
    return this.#file;
  }

  /** Does nothing for a file that is not a text of the project, such as one of TeX Live's. */
  show(path: string | undefined): void {
    const file = path === mainOf(this.lens.work) ? undefined : path;
    if (file === this.#file || textIn(this.lens.work, file) === undefined) return;
    this.#file = file;
    this.#markShown();
    for (const listener of this.#listeners) listener();
  }

  onShow(listener: () => void): void {
    this.#listeners.push(listener);
  }

  #update(): void {
    const { work } = this.lens;
    const texts = [...contentsOf(work)].filter(([, content]) => typeof content === "string");
    const paths = work.name === undefined ? [] : texts.map(([path]) => path);
    if (paths.join("\0") !== [...this.#tabs.keys()].join("\0")) {
      this.#tabs = new Map(paths.map((path) => [path, this.#tab(path, paths)]));
      fill(this.element, ...this.#tabs.values());
      this.#markShown();
    }
    if (textIn(work, this.#file) === undefined) this.show(undefined);
    setIfNew(this.element, { hidden: paths.length === 0 });
    if (paths.length > 0) this.#dots.push();
  }

  #tab(path: string, paths: string[]): HTMLElement {
    const isAmbiguous = paths.some((other) => other !== path && baseOf(other) === baseOf(path));
    return button(isAmbiguous ? path : baseOf(path), () => this.show(path), {
      class: "tab",
      role: "tab",
      id: uniqueId(),
      title: path,
      "aria-controls": this.panel.id,
    });
  }

  #markShown(): void {
    const shown = this.#tabs.get(this.#file ?? mainOf(this.lens.work));
    for (const tab of this.#tabs.values()) {
      tab.ariaSelected = String(tab === shown);
      tab.tabIndex = tab === shown ? 0 : -1;
    }
    this.panel.role = shown ? "tabpanel" : null;
    if (!shown) return this.panel.removeAttribute("aria-labelledby");
    this.panel.setAttribute("aria-labelledby", shown.id);
    this.element.scrollLeft = shown.offsetLeft - (this.element.clientWidth - shown.offsetWidth) / 2;
  }

  async #markChanged(): Promise<void> {
    const changed = new Set(await changedPaths(this.lens.engine, this.lens.work));
    for (const [path, tab] of this.#tabs) {
      tab.classList.toggle("changed", changed.has(path));
      tab.title = changed.has(path) ? `${path}, changed` : path;
    }
  }

  #step(event: KeyboardEvent): void {
    const tabs = [...this.#tabs.values()];
    const at = tabs.indexOf(event.target as HTMLElement);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    tabs.at(to)!.click();
    tabs.at(to)!.focus();
  }
}
