// Checks the goal against each new layout, and gives the closing words when it is reached.
import type { Lens } from "../../lens/lens";
import { showChecks } from "../../teaching/checklist";
import { type Check, faults } from "../../teaching/checks";
import { isFinal } from "../../teaching/final-layout";
import { element, setText } from "../../ui/dom";
import { part } from "./bench";
import { type Reading, read } from "./reading";

export type Goal = (reading: Reading) => Check[];

export function watchGoal(lens: Lens, goal: Goal, onReached: () => void): void {
  const [panel, verdict] = [part("checks"), part("verdict")];
  const afterword = document.querySelector<HTMLTemplateElement>("template.afterword")!;

  lens.on("typeset", async (typeset) => {
    const { shortfall, summary } = typeset;
    const isLacking = shortfall && !summary.isExact;
    setText(
      part("lack"),
      isLacking ? `This lesson needs TeX Live’s real LaTeX, but ${shortfall}.` : "",
    );
    if (!isFinal(typeset)) return;
    const checks = [...goal(await read(typeset)), ...faults(summary)];
    // The words stay once they are earned, so that the reader can go on playing while reading.
    if (!showChecks(panel, checks, lens) || verdict.hasChildNodes()) return;
    verdict.append(element("h2", {}, "Done"), afterword.content.cloneNode(true));
    onReached();
  });
}
