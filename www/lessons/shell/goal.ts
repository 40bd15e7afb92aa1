// Checks the goal against each new layout, and gives the closing words when it is reached.
import type { Typeset } from "../../engine/typeset";
import type { Lens } from "../../lens/lens";
import { element, fill, prose } from "../../ui/dom";
import { type Check, holds } from "./checks";
import { type Reading, read } from "./reading";

export type Goal = (reading: Reading) => Check[];

export function watchGoal(lens: Lens, goal: Goal, onReached: () => void): void {
  const panel = document.getElementById("checks")!;
  const verdict = document.getElementById("verdict")!;
  const afterword = document.querySelector<HTMLTemplateElement>("template.afterword")!;

  lens.on("typeset", async (typeset) => {
    const checks = [...goal(await read(typeset)), ...faults(typeset)];
    const isReached = checks.every((check) => check.isMet);
    fill(panel.querySelector("ul")!, ...checks.map(row));
    panel.classList.toggle("reached", isReached);
    // The words stay once they are earned, so that the reader can go on playing while reading.
    if (!isReached || verdict.hasChildNodes()) return;
    verdict.append(element("h2", {}, "Done"), afterword.content.cloneNode(true));
    onReached();
  });
}

/** A picture that pdfLaTeX would not make reaches no goal. */
function faults({ summary }: Typeset): Check[] {
  if (summary.notes.some((note) => note.level === "error"))
    return [holds("A source without errors", false)];
  return summary.isExact ? [] : [holds("An exact picture", false)];
}

function row({ wish, now, isMet }: Check): HTMLElement {
  return element(
    "li",
    { class: isMet && "met" },
    element("span", { class: "tick", role: "img", "aria-label": isMet ? "Met:" : "Not met:" }),
    element("span", {}, ...prose(wish)),
    " ",
    element("span", { class: "now" }, element("span", { class: "ll-unseen" }, "now: "), now),
  );
}
