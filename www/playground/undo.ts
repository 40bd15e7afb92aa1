// The keys and buttons that move through the history.
import { button, element, setIfNew } from "../ui/dom";
import type { History } from "./history";
import { icon } from "./icons";

type Way = "undo" | "redo";

function wayOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Way | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // A layout without Latin letters has its shortcuts where QWERTY does.
  const letter = /^\p{ASCII}+$/u.test(key) ? key.toLowerCase() : code.slice(3).toLowerCase();
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" && ctrlKey ? "redo" : undefined;
}

export function listenForUndo(history: History, area: HTMLElement): void {
  /** A field keeps its own Undo while it holds typing that has not yet changed the work. */
  let unfinished: EventTarget | null = null;
  const noteTyping = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement && target.type === "text") unfinished = target;
  };
  area.addEventListener("input", noteTyping, true);
  area.addEventListener("focusout", () => (unfinished = null));
  history.lens.on("work", () => void (unfinished = null));

  const go = (event: Event, way: Way | undefined): void => {
    const target = event.target as Element;
    if (!way || target === unfinished || target.closest("dialog, textarea")) return;
    event.preventDefault();
    history[way]();
  };
  area.addEventListener("keydown", (event) => go(event, wayOf(event)));
  // The browser's Edit menu, and a shake of the phone.
  const ways: Record<string, Way> = { historyUndo: "undo", historyRedo: "redo" };
  area.addEventListener("beforeinput", (event) => go(event, ways[event.inputType]));
}

export function undoButtons(history: History): HTMLElement {
  const modifier = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl+";
  const make = (way: Way, label: string, keys: string): HTMLElement =>
    button(icon(way), () => history[way](), {
      class: "icon-button",
      "aria-label": label,
      title: `${label} (${modifier}${keys})`,
    });
  const [undo, redo] = [make("undo", "Undo", "Z"), make("redo", "Redo", "Shift+Z")];
  // Not `disabled`, which would drop the focus at the last step.
  history.onChange = () => {
    setIfNew(undo, { ariaDisabled: String(!history.canUndo) });
    setIfNew(redo, { ariaDisabled: String(!history.canRedo) });
  };
  history.onChange();
  return element("div", { class: "undo" }, undo, redo);
}
