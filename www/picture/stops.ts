// The picture for keyboards and screen readers: each page's text, and an invisible button on
// each gap, item and break, in reading order.
import type { Gap, Page, Rect } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { resizeOnce } from "../lens/resize";
import { type Target, sameTarget } from "../lens/target";
import { breakLine } from "../painter/overlays";
import { type Frame, boxOf } from "../painter/surface";
import { element, hasFocus, setText } from "../ui/dom";
import { knobOf } from "./hit";
import { inPoints } from "./pointer";
import type { Shown } from "./shown";

interface Stop {
  target: Target;
  rect: Rect;
  name: string;
}

const GROWTH: Record<string, number> = { "+": 1, "=": 1, "-": -1 };
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };
const PAUSE_MS = 100;

export class Stops {
  readonly element = element("div", { class: "ll-stops" });
  readonly #pages = new Map<number, HTMLElement>();
  readonly #targets = new WeakMap<EventTarget, Target>();
  /** Where each button is, since setting a style anew costs even if nothing changes. */
  readonly #boxes = new WeakMap<HTMLElement, string>();
  #shown: Shown | undefined;
  #gesture: unknown;
  #delay: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly lens: Lens) {
    for (const type of ["focusin", "click"]) {
      this.element.addEventListener(type, (event) => lens.select(this.#targets.get(event.target!)));
    }
    this.element.addEventListener("keydown", (event) => this.#key(event));
  }

  /** During a drag or a burst of typing they stay where they are, since nobody can use them then. */
  update(shown: Shown): void {
    const { gesture } = this.lens;
    const goesOn = gesture !== undefined && gesture === this.#gesture;
    const isLater = shown.typeset.work !== this.#shown?.typeset.work;
    [this.#shown, this.#gesture] = [shown, gesture];
    clearTimeout(this.#delay);
    if (!goesOn || !isLater || hasFocus(this.element)) this.#move(shown);
    else this.#delay = setTimeout(() => this.#move(shown), PAUSE_MS);
  }

  dispose(): void {
    clearTimeout(this.#delay);
  }

  /** Buttons are reused, so the one with the focus keeps it while the picture changes. */
  #move(shown: Shown): void {
    const hadFocus = hasFocus(this.element);
    for (const [index, section] of this.#pages) {
      if (shown.pages.has(index)) continue;
      section.remove();
      this.#pages.delete(index);
    }
    for (const [index, page] of shown.pages) {
      this.#fill(this.#section(index), index, page, shown.arrangement.pages[index]!);
    }
    if (!hadFocus) return;
    const selected = this.#buttons().find((each) =>
      sameTarget(this.#targets.get(each), this.lens.selected),
    );
    selected?.focus({ preventScroll: true });
  }

  #buttons(): HTMLButtonElement[] {
    return [...this.element.querySelectorAll("button")];
  }

  #section(index: number): HTMLElement {
    let section = this.#pages.get(index);
    if (!section) {
      const text = element("p", { class: "ll-unseen" });
      section = element("div", { role: "group", "aria-label": `Page ${index + 1}` }, text);
      const next = Math.min(...[...this.#pages.keys()].filter((other) => other > index));
      this.element.insertBefore(section, this.#pages.get(next) ?? null);
      this.#pages.set(index, section);
    }
    return section;
  }

  #fill(section: HTMLElement, index: number, page: Page, frame: Frame): void {
    const text = section.firstElementChild as HTMLElement;
    setText(text, page.text);
    text.style.top = `${frame.top}px`;
    const stops = stopsOf(page, index);
    while (section.children.length > stops.length + 1) section.lastElementChild!.remove();
    stops.forEach(({ target, rect, name }, position) => {
      const button = (section.children[position + 1] ??
        section.appendChild(element("button", { type: "button" }))) as HTMLElement;
      const { left, top, right, bottom } = boxOf(frame, rect);
      const [width, height] = [`${right - left}px`, `${Math.max(bottom - top, 1)}px`];
      const box = [left, top, width, height].join();
      if (this.#boxes.get(button) !== box) {
        Object.assign(button.style, { left: `${left}px`, top: `${top}px`, width, height });
        this.#boxes.set(button, box);
      }
      if (button.ariaLabel !== name) button.setAttribute("aria-label", name);
      this.#targets.set(button, target);
    });
  }

  #key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [step, growth] = [STEPS[event.key], GROWTH[event.key]];
    if (step) {
      const buttons = this.#buttons();
      buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
    } else if (growth) this.#grow(growth).catch((error) => this.lens.fail(error));
    else return;
    event.preventDefault();
  }

  async #grow(points: number): Promise<void> {
    await this.lens.settled();
    const { selected } = this.lens;
    const grip = selected && this.#shown && knobOf(this.#shown, selected)?.grip;
    if (grip) await resizeOnce(this.lens, grip.handle, inPoints(grip.size + points));
  }
}

const endsIn = ({ to, rect }: Gap, { x, y, width, height }: Rect): boolean =>
  to >= y && to <= y + height && rect.x < x + width && x < rect.x + rect.width;

function stopsOf({ scene }: Page, page: number): Stop[] {
  const gaps = scene.gaps.map(({ rect, bands, place, hasLineAbove }, index) => {
    const made = bands.map((band) => band.caption).join(", ") || "no extra space";
    const name = `${hasLineAbove ? "Gap" : "Top of the text"}${place ? ` at line ${place.line}` : ""}: ${made}`;
    return { target: { kind: "gap", page, index } as const, rect, name, order: index };
  });
  let order = 0;
  const items = scene.items.map(({ rect, level, place }, index) => {
    const name = `Item${place ? ` on line ${place.line}` : ""}, level ${level}`;
    // The source's order would mix up files and floats, so an item follows the gap above its first line.
    const above = scene.gaps.findIndex((gap) => endsIn(gap, rect));
    order = Math.max(order, above);
    return { target: { kind: "item", page, index } as const, rect, name, order };
  });
  const breaks = scene.breaks.map((mark, index) => {
    const name = `End of page: ${mark.caption}`;
    return { target: { kind: "break", page, index } as const, rect: breakLine(mark), name };
  });
  return [...[...gaps, ...items].sort((one, other) => one.order - other.order), ...breaks];
}
