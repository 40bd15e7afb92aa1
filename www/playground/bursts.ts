// Decides which keystrokes are undone together.
import type { Transaction } from "@codemirror/state";

const PAUSE_MS = 1000;

/** Anything else, such as a paste or a new line, is a step of its own. */
const RUNNING_KINDS = ["input.type", "delete.backward", "delete.forward"];

export class Bursts {
  #burst: { kind: string | undefined; time: number } | undefined;

  /** The same value for an update that goes on from the last one. */
  of(transactions: Transaction[]): object {
    const kind = RUNNING_KINDS.find((each) => transactions.some((it) => it.isUserEvent(each)));
    const [last, time] = [this.#burst, Date.now()];
    const goesOn = kind && last?.kind === kind && time - last.time < PAUSE_MS;
    return (this.#burst = goesOn ? Object.assign(last, { time }) : { kind, time });
  }

  end(): void {
    this.#burst = undefined;
  }
}
