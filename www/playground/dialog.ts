import { type Child, button, element, uniqueId } from "../ui/dom";

/** Shows a modal dialog, which removes itself when it is closed. */
export function showDialog(title: string, kind: string, ...children: Child[]): HTMLDialogElement {
  const id = uniqueId();
  const close = button("×", () => dialog.close(), { class: "ll-reset", "aria-label": "Close" });
  const head = element("div", { class: "dialog-head" }, element("h2", { id }, title), close);
  const dialog = element(
    "dialog",
    { class: kind, "aria-labelledby": id },
    element("div", {}, head, ...children),
  );
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("pointerdown", (event) => {
    if (event.target === dialog) dialog.close(); // The backdrop.
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
