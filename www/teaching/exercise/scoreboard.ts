import type { Typeset } from "../../engine/typeset";
import type { Work } from "../../engine/work";
import { Latest } from "../../lens/latest";
import type { Lens } from "../../lens/lens";
import { button, element, messageOf, setText } from "../../ui/dom";
import { showChecks } from "../checklist";
import { isFinal } from "../final-layout";
import { type Task, examine, forbidResizing, surveyStart } from "./examiner";
import type { Survey } from "./survey";

/** A student's goals, checked against each new picture. `open` makes another lens like this one. */
export function scoreboard(lens: Lens, task: Task, open: (work: Work) => Lens): HTMLElement {
  const outcome = element("span", { role: "status" }, "Setting the exercise…");
  const restart = button("Start again", () => lens.setWork(task.start), { class: "ll-link" });
  const panel = element(
    "div",
    { class: "checks" },
    element("ul", { "aria-label": "Goals" }),
    element("div", { class: "outcome" }, outcome, restart),
  );
  let start: Promise<Survey> | undefined;

  async function mark(typeset: Typeset): Promise<void> {
    const checks = await examine(task, await (start ??= surveyStart(open(task.start))), typeset);
    const met = checks.filter((check) => check.isMet).length;
    setText(outcome, showChecks(panel, checks, lens) ? "Solved" : `${met} of ${checks.length} met`);
  }

  const updates = new Latest<void>(async () => {
    if (!lens.typeset || !isFinal(lens.typeset)) return;
    const typeset = lens.typeset.retain();
    try {
      await mark(typeset);
    } catch (error) {
      start = undefined; // The network may come back.
      panel.classList.remove("reached");
      setText(outcome, messageOf(error));
    } finally {
      typeset.close();
    }
  });
  forbidResizing(lens);
  lens.on("typeset", () => updates.push());
  updates.push();
  return panel;
}
