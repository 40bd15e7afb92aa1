// What the sliders act on.
import type { Typeset } from "../engine/typeset";
import { settingKey, withSetting } from "../engine/work";
import type { ListLength, SliderState } from "../generated/listlens";
import type { Lens } from "../lens/lens";

export interface Tuner {
  /** Nothing if the layout cannot tell. */
  states(typeset: Typeset): Promise<SliderState[] | undefined>;
  /** The value that the user has given it. Without one, the value in force is shown. */
  given(length: ListLength): string | undefined;
  canReset(length: ListLength): boolean;
  /** Rejects with a message for the user. */
  set(length: ListLength, value: string | undefined, gesture: unknown): Promise<void> | void;
}

/** Sets a length for the lens's level, as the class would. */
export function levelTuner(lens: Lens): Tuner {
  const key = (length: ListLength): string => settingKey(length, lens.level);
  return {
    states: (typeset) =>
      typeset.summary.isPartial ? Promise.resolve(undefined) : typeset.ask("sliders", lens.level),
    given: (length) => lens.work.set[key(length)] ?? lens.work.set[length],
    canReset: (length) => key(length) in lens.work.set,
    set: (length, value, gesture) =>
      lens.setWork(withSetting(lens.work, key(length), value), gesture),
  };
}
