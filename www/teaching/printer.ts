// Prints a document's pages in place of the app. A browser does not wait while they are drawn, so
// those of a short document are kept ready for its own Print command.
import type { Typeset } from "../engine/typeset";
import type { Lens } from "../lens/lens";
import { element } from "../ui/dom";
import { finalLayout } from "./final-layout";

const MAX_PAGES_KEPT_READY = 12;

/** Pages are drawn only once the work has rested this long. */
const REST_MS = 800;

/** CSS's point is the big point. */
const POINTS_TO_THE_INCH = 72.27;

const NOT_READY = "The pages were not ready. Choose “Print the pages” in the Teach menu.";

export class Printer {
  /** While a view has a figure of its own, that is printed instead. */
  figure: (() => SVGElement | undefined) | undefined;
  #ready: { typeset: Typeset; pages: string[] } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #printout = element("div", { class: "teach-printout" });
  readonly #paper = new CSSStyleSheet();

  constructor(readonly lens: Lens) {
    document.adoptedStyleSheets.push(this.#paper);
    lens.on("work", () => {
      clearTimeout(this.#timer);
      this.#ready = undefined;
    });
    lens.on("settled", () => this.#keepReady());
    addEventListener("beforeprint", () => this.#mount());
    addEventListener("afterprint", () => {
      this.#printout.replaceChildren();
      this.#printout.remove();
    });
  }

  /** Rejects, with a message for the user, if there is nothing to print. */
  async prepare(report: (progress: string) => void): Promise<void> {
    if (this.figure) return;
    if (this.lens.progress) report("Waiting for real LaTeX…");
    const typeset = await finalLayout(this.lens);
    const { length } = typeset.summary.sheets;
    if (length === 0) throw new Error("This document has no pages.");
    await this.#draw(typeset, (page) => {
      if (length > MAX_PAGES_KEPT_READY) report(`Drawing page ${page + 1} of ${length}…`);
    });
    if (!this.#ready) throw new Error("The document changed meanwhile. Print it again.");
  }

  #keepReady(): void {
    const { typeset, progress, failure } = this.lens;
    clearTimeout(this.#timer);
    if (!typeset || progress || failure) return;
    if (typeset.summary.sheets.length > MAX_PAGES_KEPT_READY) return;
    // A failure shows if the user does print.
    this.#timer = setTimeout(() => void this.#draw(typeset).catch(() => {}), REST_MS);
  }

  async #draw(typeset: Typeset, onPage?: (page: number) => void): Promise<void> {
    if (this.#ready?.typeset === typeset) return;
    const pages: string[] = [];
    for (const page of typeset.summary.sheets.keys()) {
      onPage?.(page);
      pages.push((await typeset.ask("sheetSvg", page))!);
      if (typeset.work !== this.lens.work) return;
    }
    this.#ready = { typeset, pages };
  }

  #mount(): void {
    const figure = this.figure?.();
    const ready = figure ? undefined : this.#ready;
    const paper = ready?.typeset.summary.sheets[0]?.paper;
    const size = paper && [paper.width, paper.height].map((it) => `${it / POINTS_TO_THE_INCH}in`);
    this.#paper.replaceSync(
      `@page { ${size ? `size: ${size.join(" ")}; margin: 0` : "margin: 15mm"} }`,
    );
    const parser = new DOMParser();
    const pages = ready?.pages.map(
      (svg) => parser.parseFromString(svg, "image/svg+xml").documentElement,
    );
    this.#printout.replaceChildren(...(pages ?? [figure ?? NOT_READY]));
    document.body.append(this.#printout);
  }
}
