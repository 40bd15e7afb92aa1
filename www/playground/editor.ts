// The source editor. CodeMirror is large, so this module is loaded after the first picture.
import { defaultKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { stex } from "@codemirror/legacy-modes/mode/stex";
import { Annotation, EditorState, StateEffect, StateField, Transaction } from "@codemirror/state";
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { DecorationSet } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { commonEnds } from "../engine/work";
import type { Note, Place } from "../generated/listlens";
import { Bursts } from "./bursts";
import { directTyping } from "./direct-typing";
import { hangingIndent } from "./hanging-indent";

export interface Input {
  text: string;
  /** The cursor's. */
  offset: number;
  /** The same value for keystrokes that are undone together. */
  burst: object;
  /** Whether nothing but white space is left of the text before. */
  replacesAll: boolean;
}

export interface EditorEvents {
  /** What it does before it calls `show` need not wait for the editor's own work. */
  onInput(input: Input, show: () => void): void;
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
  readonly #laggingView: EditorView;
  /** What has been reported as typed, and is not shown yet. */
  #owed: readonly Transaction[] | undefined;
  readonly #extensions: Extension;
  readonly #bursts = new Bursts();
  /** Where the user was in each file that is not shown. */
  readonly #left = new Map<string | undefined, { cursor: number; top: number }>();
  #file: string | undefined;
  #text: string;

  /** Here and below, the main file is `undefined`, as in a `Place`. */
  constructor(parent: HTMLElement, file: string | undefined, text: string, events: EditorEvents) {
    [this.#file, this.#text] = [file, text];
    this.#extensions = [
      lineNumbers(),
      keymap.of(defaultKeymap),
      StreamLanguage.define(stex),
      syntaxHighlighting(highlighting),
      linked.field,
      problems.field,
      EditorView.lineWrapping,
      hangingIndent,
      EditorView.contentAttributes.of({ "aria-label": "LaTeX source", tabindex: "0" }),
      directTyping(),
      EditorView.domEventHandlers({ paste: (event) => this.#paste(event, events) }),
    ];
    this.#laggingView = new EditorView({
      parent,
      doc: text,
      extensions: this.#extensions,
      dispatchTransactions: (transactions) => this.#dispatch(transactions, events),
    });
  }

  /** Whoever hears of typing may call back at once, and must find it in the view. */
  get #view(): EditorView {
    this.#catchUp();
    return this.#laggingView;
  }

  #catchUp(): void {
    const owed = this.#owed;
    this.#owed = undefined;
    if (owed) this.#laggingView.update(owed);
  }

  get hasFocus(): boolean {
    return this.#view.hasFocus;
  }

  open(file: string | undefined, text: string): void {
    const view = this.#view;
    const top = view.lineBlockAtHeight(view.scrollDOM.scrollTop).from;
    this.#left.set(this.#file, { cursor: view.state.selection.main.head, top });
    [this.#file, this.#text] = [file, text];
    this.#bursts.end();
    const left = this.#left.get(file) ?? { cursor: 0, top: 0 };
    view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
    view.dispatch({
      selection: { anchor: this.#clamp(left.cursor) },
      effects: this.#scrollTo(left.top, { y: "start" }),
      annotations: external.of(true),
    });
  }

  /** Changes only the part that differs, so that the cursor stays. */
  setText(text: string): void {
    if (text === this.#text) return;
    const changes = changeBetween(this.#text, text);
    this.#text = text;
    this.#bursts.end();
    this.#view.dispatch({ changes, annotations: external.of(true) });
  }

  /** Brings into view where the text differs from `before`. */
  showChange(before: string, movesCursor: boolean): void {
    const { from, insert } = changeBetween(before, this.#text);
    this.#view.dispatch({
      selection: movesCursor ? { anchor: this.#clamp(from + insert.length) } : undefined,
      effects: this.#scrollTo(from, { yMargin: 40 }),
      annotations: external.of(true),
    });
  }

  /** Tints the source of what is explained. It never scrolls away from someone who is typing. */
  highlight(place: Place | undefined, mayScroll: boolean): void {
    if (!place && this.#view.state.field(linked.field).size === 0) return;
    const effects: StateEffect<unknown>[] = [
      linked.replace(this.#marks(place ? [[place, "tex-linked"]] : [])),
    ];
    if (place && place.file === this.#file && mayScroll && !this.hasFocus) {
      effects.push(...this.#scrollTo(place.from, { yMargin: 40 }));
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

  #dispatch(transactions: readonly Transaction[], events: EditorEvents): void {
    const last = transactions.at(-1);
    const isOwn = last && !transactions.some((transaction) => transaction.annotation(external));
    const changes = transactions.filter((transaction) => transaction.docChanged);
    if (!isOwn) return this.#view.update(transactions);
    const offset = last.newSelection.main.head;
    if (changes.length > 0) {
      const replacesAll = changes.some(leavesNothing);
      this.#text = last.newDoc.toString();
      const input = { text: this.#text, offset, burst: this.#bursts.of(changes), replacesAll };
      this.#owed = transactions;
      try {
        events.onInput(input, () => this.#catchUp());
      } finally {
        this.#catchUp();
      }
      return;
    }
    this.#view.update(transactions);
    if (transactions.some((transaction) => transaction.selection)) {
      this.#bursts.end();
      events.onCursor(offset);
    }
  }

  /** An editor that shows all its lines would scroll the page, away from the picture. */
  #scrollTo(offset: number, how: { y?: "start"; yMargin?: number }): StateEffect<unknown>[] {
    const { scrollHeight, clientHeight } = this.#view.scrollDOM;
    const scrolls = scrollHeight > clientHeight + 1;
    return scrolls ? [EditorView.scrollIntoView(this.#clamp(offset), how)] : [];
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
      if (place.file !== this.#file) return [];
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

function changeBetween(old: string, text: string): { from: number; to: number; insert: string } {
  const [head, tail] = commonEnds(old, text);
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

function leavesNothing({ changes, startState: { doc } }: Transaction): boolean {
  let isBlank = true;
  changes.iterGaps(
    (from, _, length) => (isBlank &&= !/\S/.test(doc.sliceString(from, from + length))),
  );
  return isBlank;
}
