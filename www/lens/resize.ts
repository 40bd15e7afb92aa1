import type { Typeset } from "../engine/typeset";
import { withSetting } from "../engine/work";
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
  #isCancelled = false;
  #failure: Error | undefined;

  constructor(
    readonly lens: Lens,
    start: Typeset,
    readonly handle: Handle,
  ) {
    this.#start = start.retain();
    this.#sizes = new Latest((size) =>
      this.#solve(size).catch((error: Error) => void (this.#failure = error)),
    );
  }

  /** The size is a length in any unit. */
  to(size: string): void {
    this.#sizes.push(size);
  }

  cancel(): void {
    this.#isCancelled = true;
    this.lens.setWork({ ...this.lens.work, set: this.#start.work.set });
  }

  /** Rejects if a size could not be read or solved for. */
  async finish(): Promise<void> {
    await this.#sizes.idle();
    this.#start.close();
    if (this.#failure) throw this.#failure;
  }

  async #solve(size: string): Promise<void> {
    const { kind, page, index, length } = this.handle;
    const solution = await this.#start.ask("solve", kind, page, index, size, length);
    let { work } = this.#start;
    if (!solution || this.#isCancelled || work.source !== this.lens.work.source) return;
    for (const setting of solution.settings) {
      const [key = "", value] = setting.split("=");
      work = withSetting(work, key, value);
    }
    this.lens.setWork(work);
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
