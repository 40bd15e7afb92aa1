import { button, element, fill } from "../ui/dom";

/** One message at a time, above the picture. It stays until it is dismissed or replaced. */
export class Notice {
  constructor(readonly area: HTMLElement) {}

  show(message: string, action?: { label: string; run(): void }): void {
    const link = action && button(action.label, () => action.run(), { class: "ll-link" });
    const dismiss = button("×", () => this.hide(), { class: "ll-reset", "aria-label": "Dismiss" });
    fill(this.area, element("p", {}, message, " ", link), dismiss);
  }

  /** Hides this message, unless another has replaced it. */
  withdraw(message: string): void {
    if (this.area.textContent?.startsWith(message)) this.hide();
  }

  hide(): void {
    fill(this.area);
  }
}
