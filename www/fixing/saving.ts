// How much room the user's changes to lengths have saved. Typing neither saves nor costs any.
import type { Typeset } from "../engine/typeset";
import { type Work, isEdit } from "../engine/work";
import type { Lens } from "../lens/lens";
import { element, fill } from "../ui/dom";
import { whenIdle } from "./idle";

interface Room {
  points: number;
  pages: number;
}

const NOTHING: Room = { points: 0, pages: 0 };

const sum = (one: Room, other: Room, sign = 1): Room => ({
  points: one.points + sign * other.points,
  pages: one.pages + sign * other.pages,
});

const count = (number: number, unit: string): string =>
  `${Number(number.toFixed(1))} ${unit}${Number(number.toFixed(1)) === 1 ? "" : "s"}`;

export function savingFigure(lens: Lens): HTMLElement {
  const figure = element("p", { class: "saving", role: "status" });
  /** Undo brings a work back, and with it what had been saved. */
  const savedBy = new WeakMap<Work, Room>();
  let last: { work: Work; room: Room; saved: Room } | undefined;
  let isTyped = false;

  async function measure(typeset: Typeset): Promise<void> {
    const { work } = typeset;
    const { length, line } = await typeset.ask("measure");
    const room = { points: length, pages: typeset.summary.sheets.length };
    let saved = savedBy.get(work);
    if (last && !isTyped) saved ??= sum(last.saved, sum(last.room, room, -1));
    saved ??= last && isEdit(last.work.source, work.source) ? last.saved : NOTHING;
    savedBy.set(work, saved);
    [last, isTyped] = [{ work, room, saved }, isTyped && work !== lens.work];
    const [points, pages] = [Math.abs(saved.points), Math.abs(saved.pages)];
    const fewer = saved.pages > 0 ? "fewer" : "more";
    const paper = pages ? `${count(pages, "page")} ${fewer}` : `Still ${count(room.pages, "page")}`;
    const amount = `${saved.points > 0 ? "Saves" : "Adds"} ${Number(points.toFixed(1))}pt`;
    if (points < 0.05 && pages === 0) fill(figure);
    else fill(figure, element("b", {}, amount), ` (${count(points / line, "line")}). ${paper}.`);
  }

  lens.on("work", () => void (isTyped ||= !lens.isTuned));
  // The room before the first change of a length must be known, however soon that comes.
  whenIdle(lens, measure, () => !last || isTyped);
  return figure;
}
