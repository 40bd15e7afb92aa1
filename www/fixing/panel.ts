// The playground's sliders, with all that goes with fixing a list.
import { Controls, MAIN_LENGTHS, OTHER_LENGTHS } from "../controls/controls";
import { ITS_MACRO, THIS_LIST } from "../engine/work";
import type { Lens } from "../lens/lens";
import { fixButton } from "../notes/advice";
import { element, fill, prose } from "../ui/dom";
import { ChosenList } from "./chosen-list";
import { CodeBox } from "./code";
import "./fixing.css";
import { presetButtons } from "./presets";
import { savingFigure } from "./saving";

/** It names a third of the gaps in most pictures, so its slider is never hidden. */
const BESIDE_THE_FOUR = "parsep";

export function fixingPanel(lens: Lens): HTMLElement {
  const chosen = new ChosenList(lens);
  const controls = new Controls(lens, {
    lengths: MAIN_LENGTHS.flatMap((length) =>
      length === "itemsep" ? [length, BESIDE_THE_FOUR] : length,
    ),
    more: OTHER_LENGTHS.filter((length) => length !== BESIDE_THE_FOUR),
    scopes: {
      choices: [
        [THIS_LIST, "this list"],
        [ITS_MACRO, "its macro"],
      ],
      offers: (scope) => Boolean(scope === ITS_MACRO ? chosen.subject?.maker : chosen.subject),
      tuner: chosen,
    },
  }).element;
  const scope = element("p", { class: "scope" });
  const message = element("p", { class: "fixing-message", role: "alert" });
  let described = "";
  const describe = (): void => {
    if (described !== scopeOf(chosen)) fill(scope, ...prose((described = scopeOf(chosen))));
  };
  lens.on("level", describe);
  lens.on("work", () => fill(message));
  chosen.onWarning = (fix, work) => fill(message, fixButton(lens, fix, work));
  describe();
  controls.firstElementChild!.after(scope, presetButtons(chosen, message), message);
  return element(
    "div",
    { class: "fixing" },
    controls,
    savingFigure(lens),
    new CodeBox(chosen).element,
  );
}

function scopeOf({ lens: { level }, subject }: ChosenList): string {
  if (subject && level === THIS_LIST) return `Only ${subject.name}.`;
  if (subject && level === ITS_MACRO) return `Every list that uses ${subject.maker}.`;
  const lists = level > 0 ? `Every list at level ${level}` : "Every list";
  return subject ? `${lists}.` : `${lists}. Click one to change it alone.`;
}
