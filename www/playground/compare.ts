// Pins the picture, and shows it as a ghost under the current one or beside it.
import type { Typeset } from "../engine/typeset";
import { Lens } from "../lens/lens";
import { join } from "../picture/extent";
import { Picture } from "../picture/picture";
import type { View } from "../picture/shown";
import { button, element, setText } from "../ui/dom";
import { Segmented } from "../ui/segmented";

type Mode = "ghost" | "beside";

const PINNED = "Pinned. Now change something: this picture stays, to show how it was.";

export class Comparison {
  readonly tools: HTMLElement;
  readonly #pin = button("Pin", () => void this.#togglePin(), {
    "aria-describedby": "pin-purpose",
    title: "Keep this picture, to compare it with the next ones",
  });
  readonly #purpose = element(
    "span",
    { id: "pin-purpose" },
    "Compare",
    element("span", {}, " before and after"),
    ":",
  );
  readonly #hint = element("p", { class: "pin-hint", role: "status" });
  readonly #modes: Segmented<Mode>;
  #mode: Mode = "ghost";
  #pinned: Typeset | undefined;
  #beside: { picture: Picture; figure: HTMLElement } | undefined;

  constructor(
    readonly picture: Picture,
    readonly area: HTMLElement,
  ) {
    const choices: [Mode, string][] = [
      ["ghost", "Ghost"],
      ["beside", "Beside"],
    ];
    this.#modes = new Segmented("Show the pinned picture", choices, (mode) => {
      this.#mode = mode;
      void this.#arrange();
    });
    this.#modes.choose(this.#mode);
    this.#modes.element.hidden = true;
    const tools = [this.#purpose, this.#modes.element, this.#pin];
    this.tools = element("div", { class: "compare" }, ...tools);
    area.append(figure("Now", picture));
    area.after(this.#hint);
    picture.lens.on("work", () => setText(this.#hint, ""));
    picture.lens.on("settled", () => this.#matchScales());
    picture.element.addEventListener("scroll", () => {
      const { scrollLeft, scrollTop } = picture.element;
      this.#beside?.picture.element.scrollTo(scrollLeft, scrollTop);
    });
  }

  /** Changes the view of both pictures. */
  setView(changes: Partial<View>): void {
    void this.picture.setView(changes);
    void this.#beside?.picture.setView(changes);
  }

  async #togglePin(): Promise<void> {
    if (!this.#pinned && this.picture.lens.progress) await this.picture.lens.finished();
    const previous = this.#pinned;
    this.#pinned = previous ? undefined : this.picture.lens.typeset?.retain();
    this.#modes.element.hidden = !this.#pinned;
    this.#purpose.hidden = Boolean(this.#pinned);
    setText(this.#hint, this.#pinned ? PINNED : "");
    setText(this.#pin, this.#pinned ? "Unpin" : "Pin");
    await this.#arrange();
    previous?.close();
  }

  async #arrange(): Promise<void> {
    this.#beside?.picture.dispose();
    this.#beside?.picture.lens.dispose();
    this.#beside?.figure.remove();
    this.#beside = undefined;
    const ghost = this.#mode === "ghost" ? this.#pinned : undefined;
    const shown = this.picture.setView({ ghost, leastExtent: undefined });
    if (this.#pinned && !ghost) {
      const { engine, realLatex } = this.picture.lens;
      const lens = new Lens(engine, this.#pinned.work, realLatex);
      const picture = new Picture(lens, { ...this.picture.view, isStill: true }, "The pinned page");
      lens.on("settled", () => this.#matchScales());
      this.#beside = { picture, figure: figure("Pinned", picture) };
      this.area.prepend(this.#beside.figure);
    }
    await shown;
  }

  #matchScales(): void {
    const other = this.#beside?.picture.extent;
    if (other) this.setView({ leastExtent: join(this.picture.extent, other) });
  }
}

function figure(caption: string, picture: Picture): HTMLElement {
  return element("figure", {}, element("figcaption", {}, caption), picture.element);
}
