// The source editor. CodeMirror is large, so this module is loaded after the first picture.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { stex } from "@codemirror/legacy-modes/mode/stex";
import { Annotation, StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { DecorationSet, ViewUpdate } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Note, Place } from "../generated/listlens";
import { hangingIndent } from "./hanging-indent";

export interface EditorEvents {
  onInput(source: string): void;
  onCursor(offset: number): void;
  /** Cleans pasted text as a file would be cleaned. */
  clean(text: string): Promise<string>;
}

/** Marks a change that came from outside, and so must not be reported back. */
const external = Annotation.define<true>();

/** A byte-order mark, a combining accent or a Markdown fence. */
const MAY_NEED_CLEANING = /\ufeff|\p{Mn}|```|~~~/u;

const highlighting = HighlightStyle.define([
  { tag: tags.tagName, class: "tex-command" },
  { tag: [tags.atom, tags.keyword], class: "tex-argument" },
  { tag: tags.bracket, class: "tex-bracket" },
  { tag: tags.comment, class: "tex-comment" },
]);

/** A set of marked ranges that is replaced as a whole. */
function markLayer(): {
  field: StateField<DecorationSet>;
  replace(marks: DecorationSet): StateEffect<DecorationSet>;
} {
  const effect = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((each): each is StateEffect<DecorationSet> => each.is(effect))?.value ??
      marks.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { field, replace: (marks) => effect.of(marks) };
}

const linked = markLayer();
const problems = markLayer();

export class Editor {
  readonly #view: EditorView;
  #source: string;

  constructor(parent: HTMLElement, source: string, events: EditorEvents) {
    this.#source = source;
    this.#view = new EditorView({
      parent,
      doc: source,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        StreamLanguage.define(stex),
        syntaxHighlighting(highlighting),
        linked.field,
        problems.field,
        EditorView.lineWrapping,
        hangingIndent,
        EditorView.contentAttributes.of({ "aria-label": "LaTeX source", tabindex: "0" }),
        EditorView.updateListener.of((update) => this.#report(update, events)),
        EditorView.domEventHandlers({ paste: (event) => this.#paste(event, events) }),
      ],
    });
  }

  /** Changes only the part that differs, so that the cursor stays and Undo is small. */
  setSource(source: string): void {
    const old = this.#source;
    if (source === old) return;
    this.#source = source;
    const shorter = Math.min(old.length, source.length);
    let head = 0;
    while (head < shorter && old[head] === source[head]) head++;
    let tail = 0;
    while (tail < shorter - head && old.at(-1 - tail) === source.at(-1 - tail)) tail++;
    const insert = source.slice(head, source.length - tail);
    this.#view.dispatch({
      changes: { from: head, to: old.length - tail, insert },
      annotations: [external.of(true), isolateHistory.of("full")],
    });
  }

  /** Tints the source of what is explained. It never scrolls away from someone who is typing. */
  highlight(place: Place | undefined, mayScroll: boolean): void {
    if (!place && this.#view.state.field(linked.field).size === 0) return;
    const effects: StateEffect<unknown>[] = [
      linked.replace(this.#marks(place ? [[place, "tex-linked"]] : [])),
    ];
    // An editor that shows all its lines would scroll the page, away from the picture.
    const { scrollHeight, clientHeight } = this.#view.scrollDOM;
    if (place && mayScroll && !this.#view.hasFocus && scrollHeight > clientHeight + 1) {
      effects.push(EditorView.scrollIntoView(this.#clamp(place.from), { yMargin: 40 }));
    }
    this.#view.dispatch({ effects });
  }

  underline(notes: Note[]): void {
    if (notes.length + this.#view.state.field(problems.field).size === 0) return;
    const marks = this.#marks(notes.map(({ place, level }) => [place, `tex-${level}`]));
    this.#view.dispatch({ effects: problems.replace(marks) });
  }

  goTo({ from, to }: Place): void {
    this.#view.dispatch({
      selection: { anchor: this.#clamp(from), head: this.#clamp(to) },
      effects: EditorView.scrollIntoView(this.#clamp(from), { y: "center" }),
      annotations: external.of(true),
    });
    this.#view.focus();
  }

  #report(update: ViewUpdate, events: EditorEvents): void {
    if (update.transactions.some((transaction) => transaction.annotation(external))) return;
    if (update.docChanged) {
      this.#source = update.state.doc.toString();
      events.onInput(this.#source);
    } else if (update.selectionSet) {
      events.onCursor(update.state.selection.main.head);
    }
  }

  #paste(event: ClipboardEvent, events: EditorEvents): boolean {
    const text = event.clipboardData?.getData("text/plain");
    // Ordinary text goes in at once: the core may be busy, or still on its way.
    if (!text || !MAY_NEED_CLEANING.test(text)) return false;
    const insert = (cleaned: string): void =>
      this.#view.dispatch(this.#view.state.replaceSelection(cleaned), {
        annotations: Transaction.userEvent.of("input.paste"),
        scrollIntoView: true,
      });
    events.clean(text).then(insert, () => insert(text));
    return true;
  }

  #marks(places: [Place, className: string][]): DecorationSet {
    const marks = places.flatMap(([place, className]) => {
      if (place.file) return [];
      const [from, to] = [this.#clamp(place.from), this.#clamp(place.to)];
      return from < to ? Decoration.mark({ class: className }).range(from, to) : [];
    });
    return Decoration.set(marks, true);
  }

  /** An offset may come from a layout of text that has since been shortened. */
  #clamp(offset: number): number {
    return Math.min(offset, this.#view.state.doc.length);
  }
}
