// One click for each of the looks that people ask for most.
import { withSettings } from "../engine/work";
import { button, element, fill, messageOf, prose } from "../ui/dom";
import type { ChosenList } from "./chosen-list";

const PRESETS = [
  ["compact", "Compact", "No space between items, and a little around the list"],
  ["none", "No space", "Items stand as close as the lines of a paragraph"],
  ["roomy", "Roomy", "More space between items, and around the list"],
  ["flush", "Flush", "Flush with the margin: labels begin where the text around them does"],
] as const;

export function presetButtons(chosen: ChosenList, message: HTMLElement): HTMLElement {
  const { lens } = chosen;

  async function apply(preset: string): Promise<void> {
    fill(message);
    if (chosen.isInScope) {
      await chosen.edit((typeset, where) => typeset.ask("setPreset", ...where, preset));
      return;
    }
    await lens.finished();
    const settings = await lens.typeset?.ask(
      "presetSettings",
      lens.level,
      lens.pagesInView[0],
      preset,
    );
    if (settings?.length) lens.setWork(withSettings(lens.work, settings));
    else fill(message, "There is nothing to change in these lists.");
  }

  const buttons = PRESETS.map(([preset, name, title]) =>
    button(
      name,
      () => void apply(preset).catch((error) => fill(message, ...prose(messageOf(error)))),
      { title },
    ),
  );
  return element("div", { class: "presets", role: "group", "aria-label": "Presets" }, ...buttons);
}
