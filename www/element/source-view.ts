// The source above the picture: plain text, or a plain field. The playground's editor is too large.
import type { Place } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { element, fill } from "../ui/dom";
import type { Look } from "./look";

const MAX_ROWS = 20;

export function sourceView(lens: Lens, look: Look): HTMLElement {
  return look.isEditable ? editableSource(lens) : shownSource(lens, look.showsSource);
}

function editableSource(lens: Lens): HTMLElement {
  const field = element("textarea", {
    class: "source",
    "aria-label": "LaTeX source",
    autocapitalize: "off",
    autocomplete: "off",
    spellcheck: "false",
  });
  const update = (): void => {
    if (field.value !== lens.work.source) field.value = lens.work.source;
    field.rows = field.value.split("\n", MAX_ROWS).length;
  };
  field.addEventListener("input", () => lens.setWork({ ...lens.work, source: field.value }));
  field.addEventListener("input", (event) => {
    if ((event as InputEvent).inputType?.startsWith("insertFrom")) void cleanPasted(lens);
  });
  lens.on("work", update);
  lens.on("reveal", ({ from, to }) => {
    field.setSelectionRange(from, to);
    field.focus();
  });
  update();
  return field;
}

async function cleanPasted(lens: Lens): Promise<void> {
  const { work } = lens;
  const source = await lens.engine.call("clean", work.source).catch(() => work.source);
  if (work === lens.work && source !== work.source) lens.setWork({ ...work, source });
}

/** Hidden text appears when the reader follows a link to one of its lines. */
function shownSource(lens: Lens, isShown: boolean): HTMLElement {
  const text = element("pre", {
    class: "source",
    role: "group",
    "aria-label": "LaTeX source",
    tabindex: 0,
    hidden: !isShown,
  });
  const update = (): void => {
    if (text.textContent !== lens.work.source) fill(text, lens.work.source);
  };
  lens.on("work", update);
  lens.on("reveal", ({ from, to }: Place) => {
    const { source } = lens.work;
    const mark = element("mark", {}, source.slice(from, to));
    fill(text, source.slice(0, from), mark, source.slice(to));
    text.hidden = false;
    text.focus({ preventScroll: true });
    mark.scrollIntoView({ block: "nearest" });
  });
  update();
  return text;
}
