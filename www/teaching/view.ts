import { type Child, button, element, uniqueId } from "../ui/dom";
import "./view.css";

export interface ViewParts {
  title: string;
  /** Its class. */
  kind: string;
  tools?: Child[];
  content: Child[];
  onClose(): void;
}

/** Covers the whole window, until Close or Escape. */
export function openView(parts: ViewParts): HTMLDialogElement {
  const id = uniqueId();
  const close = button("Close", () => view.close());
  const head = element(
    "div",
    { class: "teach-head" },
    element("h2", { id, tabindex: -1, autofocus: true }, parts.title),
    element("div", { class: "teach-tools" }, ...(parts.tools ?? [])),
    close,
  );
  const body = element("div", { class: "teach-body" }, ...parts.content);
  const view = element(
    "dialog",
    { class: `teach-view ${parts.kind}`, "aria-labelledby": id },
    element("div", { class: "teach-frame" }, head, body),
  );
  view.addEventListener("close", () => {
    view.remove();
    parts.onClose();
  });
  document.body.append(view);
  view.showModal();
  return view;
}
