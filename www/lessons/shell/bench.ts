// The picture, the sliders, the source and the ledger of a lesson or an exercise.
import { Controls } from "../../controls/controls";
import type { ListLength } from "../../generated/listlens";
import { LedgerPanel } from "../../ledger/ledger";
import type { Lens } from "../../lens/lens";
import { Badge } from "../../notes/badge";
import { Notes } from "../../notes/notes";
import type { Overlay } from "../../painter/overlays";
import { setHue } from "../../painter/palette";
import { Picture } from "../../picture/picture";
import { linkSource } from "../../playground/source-link";
import { LENGTHS } from "../../teaching/lengths";
import { element } from "../../ui/dom";

export interface Bench {
  lengths: ListLength[];
  overlays: Overlay[];
  hasLevels: boolean;
  isEditable: boolean;
  /** They stand beside the badge. */
  tools?: HTMLElement;
}

export const part = (id: string): HTMLElement => document.getElementById(id)!;

export function buildBench(lens: Lens, bench: Bench): void {
  const { lengths, overlays, hasLevels, isEditable, tools } = bench;
  const picture = new Picture(lens, { overlays, maxScale: 2.6 });
  part("picture").append(picture.element);
  if (isEditable) {
    part("source").append(new Notes(lens).element);
    linkSource(picture, part("editor")).catch((error) => lens.fail(error));
  } else part("editor").append(element("pre", {}, lens.work.source));
  part("source").append(element("div", { class: "tools" }, new Badge(lens).element, tools));
  part("lengths").append(new Controls(lens, { lengths, levels: hasLevels }).element);
  part("lengths").hidden = lengths.length === 0;
  part("why").append(new LedgerPanel(lens).element);
}

/** A length has the same colour in the words as in the picture. */
export function colorLengths(): void {
  for (const code of document.querySelectorAll<HTMLElement>(
    ":is(.words, #verdict) :is(p, dt) code",
  )) {
    const length = LENGTHS.find((it) => code.textContent === `\\${it}`);
    if (!length) continue;
    code.classList.add("length");
    setHue(code, length);
  }
}
