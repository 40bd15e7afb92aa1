import type { Typeset } from "../engine/typeset";
import type { Advice } from "../generated/listlens";
import type { Lens } from "../lens/lens";

const PAUSE_MS = 250;

/** Real LaTeX's advice cannot be cancelled and would hold up the next keystroke, so it waits for a pause. */
export function whenAdvised(lens: Lens, show: (typeset: Typeset, advice: Advice[]) => void): void {
  async function advise(typeset: Typeset): Promise<void> {
    const advice = await typeset.advice();
    if (typeset === lens.typeset) show(typeset, advice);
  }
  lens.on("typeset", (typeset) => {
    if (typeset.summary.isPartial) return;
    if (!typeset.summary.isReal || !lens.gesture) return advise(typeset);
    const isCurrent = (): boolean => typeset === lens.typeset && typeset.work === lens.work;
    setTimeout(() => isCurrent() && advise(typeset).catch((error) => lens.fail(error)), PAUSE_MS);
  });
  if (lens.typeset) advise(lens.typeset).catch((error) => lens.fail(error));
}
