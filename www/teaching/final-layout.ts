import type { Typeset } from "../engine/typeset";
import type { Lens } from "../lens/lens";

/** Waits for the layout of the lens's present work, and not for a draft of it. */
export async function finalLayout(lens: Lens): Promise<Typeset> {
  await lens.finished();
  if (lens.failure || !lens.typeset) throw new Error(lens.failure ?? "There is no picture.");
  return lens.typeset;
}

/** Neither a draft, nor the first pages of a layout that is still to come. */
export function isFinal({ isDraft, summary }: Typeset): boolean {
  return !isDraft && !summary.isPartial;
}
