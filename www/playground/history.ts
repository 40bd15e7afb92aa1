// One history for every change to the work, whichever component made it.
import { type Work, sameWork, textIn } from "../engine/work";
import type { Lens } from "../lens/lens";
import { editedFiles } from "../project/project";

const MAX_STEPS = 500;

/** Characters. A step holds a whole copy of each file that it changed. */
const MAX_HELD = 100e6;

interface Step {
  work: Work;
  held: number;
  /** As `Lens.isTuned`: the selection can then follow its gap, in either direction. */
  isTuned: boolean;
}

export class History {
  onChange: (() => void) | undefined;
  readonly #past: Step[] = [];
  #future: Step[] = [];
  #present: Work;
  /** That of the step which is still growing. */
  #gesture: unknown;

  constructor(readonly lens: Lens) {
    this.#present = lens.work;
    lens.on("work", () => {
      if (!this.isTravelling) this.#record(lens.work, lens.gesture);
      this.onChange?.();
    });
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Whether the latest change was an Undo or a Redo. */
  get isTravelling(): boolean {
    return this.lens.gesture === this;
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    to.push({ ...step, work: this.#present });
    this.#present = step.work;
    this.#gesture = undefined;
    this.lens.setWork(step.work, this, step.isTuned);
  }

  #record(work: Work, gesture: unknown): void {
    const before = this.#present;
    this.#present = work;
    if (isSame(before, work)) return;
    this.#future = [];
    const continues = gesture !== undefined && gesture === this.#gesture;
    this.#gesture = gesture;
    if (!continues) return this.#push(before, work);
    // A drag that ends where it began leaves nothing to undo.
    if (isSame(this.#past.at(-1)!.work, work)) {
      this.#past.pop();
      this.#gesture = undefined;
    }
  }

  #push(before: Work, after: Work): void {
    const held = editedFiles(before, after).reduce(
      (sum, file) => sum + textIn(before, file)!.length,
      0,
    );
    const past = this.#past;
    past.push({ work: before, held, isTuned: this.lens.isTuned });
    let total = past.reduce((sum, step) => sum + step.held, 0);
    while (past.length > MAX_STEPS || (total > MAX_HELD && past.length > 1)) {
      total -= past.shift()!.held;
    }
  }
}

const isSame = (one: Work, other: Work): boolean =>
  one.saved === other.saved && sameWork(one, other);
