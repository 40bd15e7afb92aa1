// How much a project may hold. All of it is kept in memory, and handed to each LaTeX.

export const MAX_PROJECT_BYTES = 100 << 20;
const MAX_FILES = 5000;

/** Well above the core's limit on a source, which it reports itself; this one spares the editor. */
export const MAX_TEXT_BYTES = 32 << 20;

/** Counts files before they are read, and throws as soon as there is too much. */
export class Allowance {
  #files = 0;
  #bytes = 0;

  take(bytes: number): void {
    if (++this.#files > MAX_FILES) throw new Error(`a project holds at most ${MAX_FILES} files`);
    if ((this.#bytes += bytes) > MAX_PROJECT_BYTES) {
      throw new Error(`a project holds at most ${MAX_PROJECT_BYTES >> 20} MB, unpacked`);
    }
  }
}
