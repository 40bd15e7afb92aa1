// Pointing, tapping and dragging in the picture.
import type { Lens } from "../lens/lens";
import { Resize } from "../lens/resize";
import { type Grip, type Hit, hitTest, knobOf } from "./hit";
import type { Shown } from "./shown";

/** Pixels that the pointer must travel before a click becomes a drag. */
const DRAG_THRESHOLD = 3;

/** Points. A drag changes a size in steps, so that the settings come out round. */
const STEP = 0.5;

interface Drag {
  grip: Grip;
  start: number;
  resize?: Resize;
}

export class Pointer {
  #drag: Drag | undefined;
  #hasDragged = false;

  /** A finger scrolls the picture, and so drags only by the knob. A mouse drags anything. */
  constructor(
    readonly lens: Lens,
    readonly stage: HTMLElement,
    readonly knob: HTMLElement,
    readonly shown: () => Shown | undefined,
  ) {
    stage.addEventListener("pointerdown", (event) => this.#press(event));
    stage.addEventListener("pointermove", (event) => this.#move(event));
    stage.addEventListener("pointerup", () => this.#release());
    stage.addEventListener("pointercancel", () => this.cancel());
    stage.addEventListener("pointerleave", () => lens.point(undefined));
    stage.addEventListener("click", (event) => this.#click(event));
  }

  /** Undoes a drag in progress, and says whether there was one. */
  cancel(): boolean {
    const resize = this.#drag?.resize;
    resize?.cancel();
    this.#release();
    return resize !== undefined;
  }

  #hit(event: MouseEvent): Hit | undefined {
    const shown = this.shown();
    const { selected } = this.lens;
    if (!shown) return undefined;
    if (event.target === this.knob && selected) {
      return { target: selected, grip: knobOf(shown, selected)?.grip };
    }
    const { left, top } = this.stage.getBoundingClientRect();
    const slack = (event as PointerEvent).pointerType === "touch" ? 7 : 3;
    return hitTest(shown, event.clientX - left, event.clientY - top, slack);
  }

  #press(event: PointerEvent): void {
    this.#hasDragged = false;
    if (event.button !== 0 || (event.pointerType === "touch" && event.target !== this.knob)) return;
    const hit = this.#hit(event);
    if (!hit?.grip) return;
    this.lens.select(hit.target);
    this.#drag = { grip: hit.grip, start: along(hit.grip, event) };
    this.stage.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    const [drag, shown] = [this.#drag, this.shown()];
    if (drag && shown) {
      const travel = along(drag.grip, event) - drag.start;
      if (!drag.resize && Math.abs(travel) < DRAG_THRESHOLD) return;
      const { handle, size, sign, scale } = drag.grip;
      drag.resize ??= new Resize(this.lens, shown.typeset, handle);
      drag.resize.to(inPoints(size + Math.round((sign * travel) / scale / STEP) * STEP));
    } else if (event.pointerType !== "touch") {
      const hit = this.#hit(event);
      this.lens.point(hit?.target);
      const resizing = hit?.grip && { x: "col-resize", y: "row-resize" }[hit.grip.axis];
      this.stage.style.cursor = resizing ?? (hit ? "pointer" : "");
    }
  }

  #release(): void {
    this.#hasDragged = this.#drag !== undefined;
    this.#drag?.resize?.finish().catch((error) => this.lens.fail(error));
    this.#drag = undefined;
  }

  #click(event: MouseEvent): void {
    // A click without a position comes from the keyboard or a screen reader, on a stop.
    if (this.#hasDragged || event.target instanceof HTMLButtonElement) return;
    this.lens.select(this.#hit(event)?.target);
  }
}

function along(grip: Grip, event: PointerEvent): number {
  return grip.axis === "x" ? event.clientX : event.clientY;
}

/** Five decimals tell any two scaled points apart. */
export function inPoints(points: number): string {
  return `${Number(points.toFixed(5))}pt`;
}
