// What differs on one page between two layouts of a document.
import type { Typeset } from "../../engine/typeset";
import type { Gap, ListLength, Scene } from "../../generated/listlens";
import { points } from "../checks";
import { extraOf } from "../lengths";

export interface Difference {
  name: string;
  /** The length that gives it its colour. */
  length: ListLength | undefined;
  /** How many places on the page changed alike. */
  count: number;
  before: number;
  after: number;
}

/** Points. What rounds to the same two decimals has not changed. */
const VISIBLE = 0.005;

export async function differences(
  before: Typeset,
  after: Typeset,
  page: number,
): Promise<Difference[]> {
  if (!after.summary.sheets[page]) return [];
  const { scene } = await after.page(page);
  // A change may have moved the text from a page nearby.
  const near = [page, page - 1, page + 1].filter((index) => before.summary.sheets[index]);
  const earlier = await Promise.all(near.map(async (index) => (await before.page(index)).scene));
  const found = new Map<string, Difference>();
  const gapsBefore = earlier.flatMap(({ gaps }) => gaps);
  for (const [index, gap] of scene.gaps.entries()) {
    const was = siblingsOf(gap, gapsBefore)[siblingsOf(gap, scene.gaps).indexOf(gap)];
    if (!was || Math.abs(extraOf(was) - extraOf(gap)) < VISIBLE) continue;
    const [ledger] = await after.ask("ledgers", "gap", page, index);
    const name = ledger?.title ?? "A gap";
    const sizes = { before: extraOf(was), after: extraOf(gap) };
    const key = [name.replace(/ on line .*/, ""), points(sizes.before), points(sizes.after)].join();
    const alike = found.get(key);
    if (alike) alike.count++;
    else found.set(key, { name, length: mostChanged(was, gap), count: 1, ...sizes });
  }
  return [...found.values(), ...(earlier[0] ? marginDifferences(earlier[0], scene) : [])];
}

/** A paragraph has a gap above it, and more around its displays. */
function siblingsOf({ paragraph, hasLineAbove }: Gap, gaps: Gap[]): Gap[] {
  return gaps.filter((gap) => gap.paragraph === paragraph && gap.hasLineAbove === hasLineAbove);
}

function mostChanged(before: Gap, after: Gap): ListLength | undefined {
  const share = (gap: Gap, length?: ListLength): number =>
    extraOf({ ...gap, bands: gap.bands.filter((band) => band.length === length) });
  const change = (length?: ListLength): number =>
    Math.abs(share(after, length) - share(before, length));
  const bands = [...before.bands, ...after.bands];
  return bands.sort((one, other) => change(other.length) - change(one.length))[0]?.length;
}

/** Goes by the first list of each level. A length that is zero has no arrow. */
function marginDifferences(before: Scene, after: Scene): Difference[] {
  const found = new Map<string, Difference>();
  for (const { length, level } of [...after.arrows, ...before.arrows]) {
    const [was, now] = [before, after].map(({ arrows }) => {
      const item = arrows.find((arrow) => arrow.level === level)?.item;
      const arrow = arrows.find((it) => it.item === item && it.length === length);
      return item === undefined ? NaN : (arrow?.value ?? 0);
    }) as [number, number];
    const name = `\\${length} at level ${level}`;
    if (Math.abs(now - was) >= VISIBLE)
      found.set(name, { name, length, count: 1, before: was, after: now });
  }
  return [...found.values()];
}
