/**
 * Runs a job for the newest value only, one at a time. Values that arrive while it runs
 * overwrite one another, so fast input never builds a queue.
 */
export class Latest<Value> {
  readonly #job: (value: Value) => Promise<void>;
  #next: [Value] | undefined;
  #running: Promise<void> | undefined;

  /** The job must deal with its own failures. */
  constructor(job: (value: Value) => Promise<void>) {
    this.#job = job;
  }

  push(value: Value): void {
    this.#next = [value];
    this.#running ??= this.#drain();
  }

  get isWaiting(): boolean {
    return this.#next !== undefined;
  }

  get isBusy(): boolean {
    return this.#running !== undefined;
  }

  async idle(): Promise<void> {
    await this.#running;
  }

  async #drain(): Promise<void> {
    try {
      while (this.#next) {
        const [value] = this.#next;
        this.#next = undefined;
        await this.#job(value);
      }
    } finally {
      this.#running = undefined;
    }
  }
}
