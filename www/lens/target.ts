// The things in a picture that can be pointed at and explained.
import type { Typeset } from "../engine/typeset";
import { sameTexts } from "../engine/work";
import type { Page, Place, Rect } from "../generated/listlens";

export interface Target {
  kind: "gap" | "item" | "break";
  page: number;
  /** Into the page's gaps, items or breaks. */
  index: number;
}

export function sameTarget(one?: Target, other?: Target): boolean {
  return one?.kind === other?.kind && one?.page === other?.page && one?.index === other?.index;
}

export function partOf(page: Page, target: Target): { rect: Rect; place?: Place } | undefined {
  const { gaps, items, breaks } = page.scene;
  return { gap: gaps, item: items, break: breaks }[target.kind][target.index];
}

/** Finds a target again after a change, which may have pushed it on to another page. */
export async function follow(
  target: Target,
  from: Typeset,
  to: Typeset,
  isTuned: boolean,
): Promise<Target | undefined> {
  const near = [target.page, target.page + 1, target.page - 1].filter(
    (page) => to.summary.sheets[page],
  );
  const isKnown = sameTexts(from.work, to.work) || (isTuned && target.kind === "gap");
  if (target.kind === "break" || !isKnown) {
    const stays = near[0] === target.page && partOf(await to.page(target.page), target);
    return stays ? target : undefined;
  }
  const identities = ({ scene }: Page): (number | undefined)[] =>
    target.kind === "gap"
      ? scene.gaps.map((gap) => gap.paragraph)
      : scene.items.map((item) => item.place?.from);
  const identity = identities(await from.page(target.page))[target.index];
  for (const page of near) {
    const candidates = identities(await to.page(page));
    const isUnmoved = page === target.page && candidates[target.index] === identity;
    const index = isUnmoved ? target.index : candidates.indexOf(identity);
    if (index >= 0) return { ...target, page, index };
  }
  return undefined;
}

/** The smallest gap or item whose source holds the offset. */
export async function targetAt(
  typeset: Typeset,
  offset: number,
  file?: string,
): Promise<Target | undefined> {
  const page = await (file ? typeset.ask("pageIn", file, offset) : typeset.ask("pageOf", offset));
  if (page === undefined) return undefined;
  const { gaps, items } = (await typeset.page(page)).scene;
  const candidates = [
    ...gaps.map(({ place }, index) => ({ kind: "gap" as const, index, place })),
    ...items.map(({ place }, index) => ({ kind: "item" as const, index, place })),
  ].filter(
    ({ place }) => place && place.file === file && place.from <= offset && offset <= place.to,
  );
  const length = ({ place }: { place?: Place }): number => place!.to - place!.from;
  const [best] = candidates.sort((one, other) => length(one) - length(other));
  return best && { kind: best.kind, page, index: best.index };
}
