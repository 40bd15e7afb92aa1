import type { Typeset } from "../engine/typeset";
import {
  ITS_MACRO,
  THIS_LIST,
  type Work,
  sameTexts,
  withEdits,
  withSettings,
} from "../engine/work";
import type { ListLength } from "../generated/listlens";
import { Latest } from "./latest";
import type { Lens } from "./lens";

/** A gap, with the length of the band that was grabbed, or the arrow of a horizontal length. */
export interface Handle {
  kind: "gap" | "arrow";
  page: number;
  index: number;
  length?: ListLength;
}

/**
 * Gives a gap or a margin the sizes that are wanted of it, one after another. Each is solved from
 * the layout at the start, so that dragging back undoes everything.
 */
export class Resize {
  readonly #start: Typeset;
  readonly #sizes: Latest<string>;
  /** The work as this has left it. */
  #latest: Work;
  #isCancelled = false;
  #failure: Error | undefined;

  constructor(
    readonly lens: Lens,
    start: Typeset,
    readonly handle: Handle,
  ) {
    this.#start = start.retain();
    this.#latest = start.work;
    this.#sizes = new Latest((size) =>
      this.#solve(size).catch((error: Error) => void (this.#failure = error)),
    );
  }

  /** The size is a length in any unit: a gap's extra space, or an arrow's length. */
  to(size: string): void {
    this.#sizes.push(size);
  }

  cancel(): void {
    this.#isCancelled = true;
    if (sameTexts(this.#latest, this.lens.work)) this.lens.setWork(this.#start.work, this, true);
  }

  /** Rejects if a size could not be read or solved for. */
  async finish(): Promise<void> {
    await this.#sizes.idle();
    this.#start.close();
    if (this.#failure) throw this.#failure;
  }

  async #solve(size: string): Promise<void> {
    const { kind, page, index, length } = this.handle;
    await this.lens.scoped();
    const { level } = this.lens;
    const scope = level === THIS_LIST ? "list" : level === ITS_MACRO ? "macro" : "level";
    const solution = await this.#start.ask("solve", kind, page, index, size, length, scope);
    if (!solution || this.#isCancelled || !sameTexts(this.#latest, this.lens.work)) return;
    const { work } = this.#start;
    const edits = scope !== "level" && solution.fix?.edits;
    // What needs a warning is offered, and not done.
    if (solution.warning || (edits && solution.fix?.warning)) this.#latest = work;
    else if (edits) [this.#latest, solution.fix] = [withEdits(work, edits), undefined];
    else this.#latest = withSettings(work, solution.settings);
    this.lens.setWork(this.#latest, this, true);
    this.lens.emit("solution", solution, this.#start.work);
    await this.lens.settled();
  }
}

export async function resizeOnce(lens: Lens, handle: Handle, size: string): Promise<void> {
  if (!lens.typeset) return;
  const resize = new Resize(lens, lens.typeset, handle);
  resize.to(size);
  await resize.finish();
}
