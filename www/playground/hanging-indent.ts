// A line that wraps goes on under its own text, so that the nesting of lists stays visible.
import { Decoration, EditorView } from "@codemirror/view";

/** Characters. A deeper indent would leave no room in a narrow editor. */
const DEEPEST = 12;
const HANG = 2;

const indents = Array.from({ length: DEEPEST + 1 }, (_, spaces) =>
  Decoration.line({ attributes: { style: `--indent: ${spaces + HANG}ch` } }),
);

export const hangingIndent = EditorView.decorations.of((view) => {
  const { state, viewport } = view;
  const marks = [];
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    marks.push(indents[/^ */.exec(text.slice(0, DEEPEST))![0].length]!.range(from));
    at = to + 1;
  }
  return Decoration.set(marks);
});
