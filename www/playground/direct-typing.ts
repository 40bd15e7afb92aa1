// A letter from a real keyboard goes straight into the document. Otherwise the browser first puts it
// into the page and CodeMirror reads it back, which takes as long as setting the page does.
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

export function directTyping(): Extension {
  let pressed = "";
  return EditorView.domEventHandlers({
    keydown: ({ key }) => void (pressed = key),
    keyup: () => void (pressed = ""),
    beforeinput({ inputType, data, cancelable, isComposing }, view) {
      // Keyboards on screens, input methods and corrections need the browser's own editing.
      const isPlain = inputType === "insertText" && data === pressed && cancelable && !isComposing;
      if (!isPlain || !matchMedia("(pointer: fine)").matches) return false;
      const change = view.state.replaceSelection(data);
      view.dispatch(change, { userEvent: "input.type", scrollIntoView: true });
      return true;
    },
  });
}
