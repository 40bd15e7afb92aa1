import { button, setText } from "./dom";

/** Where the clipboard is refused, as on a plain http page, the text is selected instead. */
export function copyButton(
  label: string,
  field: HTMLInputElement | HTMLTextAreaElement,
): HTMLButtonElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(field.value);
      setText(node, "Copied");
    } catch {
      field.select();
      setText(node, "Selected: now copy it");
    }
  };
  const node = button(label, () => void copy(), {
    class: "ll-button primary",
    "aria-live": "polite",
    autofocus: true,
  });
  return node;
}
