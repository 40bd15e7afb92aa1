// Ties the editor to the picture: the text both ways, and the selection both ways.
import { type Work, isEdit, sameTexts, textIn, withText } from "../engine/work";
import { Latest } from "../lens/latest";
import { partOf, sameTarget, targetAt } from "../lens/target";
import type { Picture } from "../picture/picture";
import { editedFiles } from "../project/project";
import type { Tabs } from "../project/tabs";
import type { Input } from "./editor";
import { History } from "./history";
import { listenForUndo } from "./undo";

export interface SourceOptions {
  /** Without the page's own, the editor has one that its keys alone reach. */
  history?: History;
  /** Without them, only the main file is shown. */
  tabs?: Tabs;
  /** Gives the work for a document that was pasted or typed over the whole source. */
  startAfresh?: (source: string) => Work;
}

/** During a drag that edits the source, the editor follows this often. Each time costs it as much as the picture. */
const FOLLOW_EVERY_MS = 120;

export async function linkSource(
  picture: Picture,
  parent: HTMLElement,
  options: SourceOptions = {},
): Promise<void> {
  const { lens } = picture;
  const { tabs, startAfresh, history = new History(lens) } = options;
  if (!options.history) listenForUndo(history, parent);
  const { Editor } = await import("./editor");

  const shownText = (): string => textIn(lens.work, tabs?.file) ?? "";
  let lag: ReturnType<typeof setTimeout> | undefined;
  const isCurrent = (): boolean =>
    Boolean(!lag && lens.typeset && sameTexts(lens.typeset.work, lens.work));

  const cursor = quietly(async ({ offset, selects }: { offset: number; selects: boolean }) => {
    const file = tabs?.file;
    await lens.settled();
    const target = lens.typeset && (await targetAt(lens.typeset, offset, file));
    if (selects && sameTarget(target, lens.selected)) return;
    if (selects) lens.select(target, { keepsScope: true });
    if (target) await picture.scrollTo(target);
  });

  // A preview lacks the pages out of sight, so what was typed is looked for again in the whole layout.
  let typedAt: number | undefined;
  const forgetTyping = (): void => (typedAt = undefined);
  for (const name of ["wheel", "pointerdown", "keydown"]) {
    picture.element.addEventListener(name, forgetTyping, { passive: true });
  }

  let known = lens.work;
  const type = ({ text, offset, burst, replacesAll }: Input, show: () => void): void => {
    const file = tabs?.file;
    const isAnother = replacesAll && file === undefined && !isEdit(lens.work.source, text);
    known = (isAnother && startAfresh?.(text)) || withText(lens.work, file, text);
    lens.setWork(known, burst, undefined, show);
    if (!replacesAll) cursor.push({ offset, selects: false });
    typedAt = lens.progress && !replacesAll ? offset : undefined;
  };

  const editor = new Editor(parent, tabs?.file, shownText(), {
    onInput: type,
    onCursor(offset) {
      forgetTyping();
      cursor.push({ offset, selects: true });
    },
    clean: (text) => lens.engine.call("clean", text),
  });

  // Owed until it is done, because the pointer's next move replaces a highlight that is waiting.
  let owesScroll = false;
  const highlights = quietly<void>(async () => {
    const { typeset, explained, selected } = lens;
    const part = typeset && explained && partOf(await typeset.page(explained.page), explained);
    if (typeset !== lens.typeset || !isCurrent()) return;
    const mayScroll = owesScroll && selected !== undefined && explained === selected;
    if (mayScroll && selected === lens.selected) owesScroll = false;
    if (mayScroll && part?.place && !editor.hasFocus) tabs?.show(part.place.file);
    editor.highlight(part?.place, mayScroll);
  });

  const showProblems = (): void => {
    if (isCurrent()) editor.underline(lens.typeset!.summary.notes);
  };

  const follow = (): void => {
    lag = void clearTimeout(lag);
    const before = known;
    if (before === lens.work) return;
    known = lens.work;
    forgetTyping();
    const edited = editedFiles(before, known);
    if (edited.length > 0 && !edited.includes(tabs?.file)) tabs?.show(edited[0]);
    editor.setText(shownText());
    if (edited.includes(tabs?.file)) {
      editor.showChange(textIn(before, tabs?.file)!, history.isTravelling);
    }
  };
  const catchUp = (): void => {
    if (!lag) return;
    follow();
    highlights.push();
    showProblems();
  };
  let { gesture } = lens;
  lens.on("work", () => {
    const goesOn = lens.gesture !== undefined && lens.gesture === gesture && !history.isTravelling;
    gesture = lens.gesture;
    // Typing into an editor that lags would undo the drag's last steps.
    if (!goesOn || editor.hasFocus || sameTexts(known, lens.work)) follow();
    else lag ??= setTimeout(catchUp, FOLLOW_EVERY_MS);
  });
  parent.addEventListener("focusin", catchUp);
  lens.on("reveal", (place) => {
    catchUp();
    tabs?.show(place.file);
    if (place.file === tabs?.file) editor.goTo(place);
  });
  let { selected } = lens;
  lens.on("attention", () => {
    owesScroll ||= selected !== lens.selected;
    selected = lens.selected;
    highlights.push();
  });
  lens.on("settled", () => {
    selected = lens.selected;
    highlights.push();
    showProblems();
    if (typedAt === undefined || lens.progress) return;
    cursor.push({ offset: typedAt, selects: false });
    forgetTyping();
  });
  tabs?.onShow(() => {
    forgetTyping();
    editor.open(tabs.file, shownText());
    highlights.push();
    showProblems();
  });
  showProblems();
}

/** A highlight that fails was for a layout that has since been replaced. */
function quietly<Value>(job: (value: Value) => Promise<void>): Latest<Value> {
  return new Latest((value) => job(value).catch(() => {}));
}
