// Ties the editor to the picture: the text both ways, and the selection both ways.
import { Latest } from "../lens/latest";
import { partOf, sameTarget, targetAt } from "../lens/target";
import type { Picture } from "../picture/picture";

export async function linkSource(picture: Picture, parent: HTMLElement): Promise<void> {
  const { lens } = picture;
  const { Editor } = await import("./editor");

  const cursor = quietly(async (offset: number) => {
    await lens.settled();
    const target = lens.typeset && (await targetAt(lens.typeset, offset));
    if (sameTarget(target, lens.selected)) return;
    lens.select(target, { keepsScope: true });
    if (target) await picture.scrollTo(target);
  });

  const editor = new Editor(parent, lens.work.source, {
    onInput: (source) => lens.setWork({ ...lens.work, source }),
    onCursor: (offset) => cursor.push(offset),
    clean: (text) => lens.engine.call("clean", text),
  });

  const highlights = quietly(async (mayScroll: boolean) => {
    const { typeset, explained, selected } = lens;
    const part = typeset && explained && partOf(await typeset.page(explained.page), explained);
    if (typeset?.work.source !== lens.work.source) return;
    editor.highlight(part?.place, mayScroll && selected !== undefined && explained === selected);
  });

  const showProblems = (): void => {
    const { typeset } = lens;
    if (typeset?.work.source === lens.work.source) editor.underline(typeset.summary.notes);
  };

  let { selected } = lens;
  lens.on("work", () => editor.setSource(lens.work.source));
  lens.on("reveal", (place) => editor.goTo(place));
  lens.on("attention", () => {
    highlights.push(selected !== lens.selected);
    selected = lens.selected;
  });
  lens.on("settled", () => {
    highlights.push(false);
    showProblems();
  });
  showProblems();
}

/** A highlight that fails was for a layout that has since been replaced. */
function quietly<Value>(job: (value: Value) => Promise<void>): Latest<Value> {
  return new Latest((value) => job(value).catch(() => {}));
}
