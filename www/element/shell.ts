// The element's shadow root: the fallback until there is a picture, then the panel; and messages.
import { button, element, fill } from "../ui/dom";
import { adoptSheet } from "../ui/sheets";
import { adoptStyles } from "../theme/styles";
import styles from "./element.css?inline";

export class Shell {
  readonly #root: ShadowRoot;
  readonly #frame: HTMLElement;
  readonly #fallback: HTMLElement;
  readonly #failure = element("p", { class: "message", role: "alert" });
  readonly #problems = element("div");
  readonly #retry: HTMLElement;

  constructor(host: HTMLElement, onRetry: () => void) {
    const root = (this.#root = host.attachShadow({ mode: "open" }));
    const waiting = element("p", { class: "waiting" }, "Setting the list…");
    this.#fallback = element(
      "div",
      { class: "fallback" },
      element("slot", { name: "fallback" }, waiting),
    );
    this.#retry = button("Try again", onRetry, { class: "ll-link" });
    this.#frame = element("div", { class: "frame" }, this.#problems, this.#failure, this.#fallback);
    root.append(this.#frame);
    this.wait();
  }

  /** A shadow root loses its styles when it moves to another document. */
  dress(more?: string): void {
    adoptStyles(this.#root);
    adoptSheet(this.#root, styles);
    if (more) adoptSheet(this.#root, more);
  }

  /** Only the fallback is shown. */
  wait(): void {
    this.#frame.dataset.state = "waiting";
    fill(this.#failure);
  }

  /** Takes a panel in unseen, since its picture needs a width before it can be painted. */
  prepare(panel: HTMLElement, problems: string[]): void {
    this.wait();
    fill(this.#problems, ...problems.map((text) => element("p", { class: "message" }, text)));
    this.#frame.append(panel);
  }

  reveal(): void {
    this.#frame.dataset.state = "ready";
    fill(this.#failure);
  }

  /** A panel that is on show stays, with the reader's text and the last picture. */
  fail(message: string): void {
    if (this.#frame.dataset.state !== "ready") this.#frame.dataset.state = "failed";
    fill(this.#failure, message, this.#retry);
  }
}
