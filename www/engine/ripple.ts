// How far the changes of one drag, or one burst of typing, spread over the pages in view.
// Once a step has left the later pages as they were, the next ones leave them out, for as long as
// the page before them ends as it did. That is only a preview's guess: the whole layout follows.
import type { PageRange } from "./calls";
import type { Typeset } from "./typeset";
import { commonEnds } from "./work";
import type { Page } from "../generated/listlens";

/** In characters, and enough to reach back past most footnotes. */
const LONGEST_ENDING = 1000;

const looksAlike = (one: Page, other: Page): boolean =>
  one.text === other.text && one.positions.every((at, index) => at === other.positions[index]);

export class Ripple {
  #known: { gesture: unknown; inView: string; last: number; ending: string } | undefined;

  pagesFor(gesture: unknown, inView: PageRange): PageRange {
    const known = this.#known;
    const goesOn = gesture && gesture === known?.gesture && String(inView) === known.inView;
    return goesOn ? [inView[0], known.last + 1] : inView;
  }

  /** Of a preview that has left pages out. If it says no, the next one leaves none out. */
  async hasDiedDown(preview: Typeset): Promise<boolean> {
    const known = this.#known;
    this.#known = undefined;
    if (!known || !preview.summary.sheets[known.last]) return false;
    if ((await preview.page(known.last)).text.endsWith(known.ending)) this.#known = known;
    return Boolean(this.#known);
  }

  /** From a preview of all the pages in view. */
  async learn(gesture: unknown, inView: PageRange, preview: Typeset): Promise<void> {
    const [{ whole }, [from, to]] = [preview, inView];
    this.#known = undefined;
    if (!whole?.summary.sheets[to - 1] || !preview.summary.sheets[to - 1]) return;
    // A slider for a level may begin to act on any page.
    if (whole.work.set !== preview.work.set) return;
    for (let last = to - 1; last >= from && to - from > 1; last--) {
      const [old, fresh] = await Promise.all([whole.page(last), preview.page(last)]);
      if (looksAlike(old, fresh)) continue;
      const length = old.text === fresh.text ? Infinity : commonEnds(old.text, fresh.text)[1];
      const ending = old.text.slice(-Math.min(length, LONGEST_ENDING));
      if (length > 0) this.#known = { gesture, inView: String(inView), last, ending };
      return;
    }
  }
}
