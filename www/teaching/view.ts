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
  const tools = element("div", { class: "teach-tools" }, ...(parts.tools ?? []), close);
  const view = element(
    "dialog",
    { class: `teach-view ${parts.kind}`, "aria-labelledby": id },
    element(
      "div",
      { class: "teach-head" },
      element("h2", { id, tabindex: -1, autofocus: true }, parts.title),
      tools,
    ),
    element("div", { class: "teach-body" }, ...parts.content),
  );
  view.addEventListener("close", () => {
    view.remove();
    parts.onClose();
  });
  document.body.append(view);
  view.showModal();
  return view;
}
