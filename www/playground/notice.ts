import { button, element, fill } from "../ui/dom";

/** One message at a time, above the picture. It stays until it is dismissed or replaced. */
export class Notice {
  constructor(readonly area: HTMLElement) {}

  show(message: string, action?: { label: string; run(): void }): void {
    const link = action && button(action.label, () => action.run(), { class: "ll-link" });
    const dismiss = button("×", () => this.hide(), { class: "ll-reset", "aria-label": "Dismiss" });
    fill(this.area, element("p", {}, message, " ", link), dismiss);
  }

  hide(): void {
    fill(this.area);
  }
}
