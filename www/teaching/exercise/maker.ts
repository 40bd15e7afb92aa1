// The view in which a teacher makes an exercise, beside a picture in which to try it.
import { Controls } from "../../controls/controls";
import type { Typeset } from "../../engine/typeset";
import { Latest } from "../../lens/latest";
import { Lens } from "../../lens/lens";
import { sameTarget } from "../../lens/target";
import { Badge } from "../../notes/badge";
import { Picture } from "../../picture/picture";
import { type Child, button, element, fill, messageOf, setText } from "../../ui/dom";
import "../checklist.css";
import { type Check, faults, within } from "../checks";
import { isFinal } from "../final-layout";
import { lengthPicker } from "../length-picker";
import { lengthOf } from "../lengths";
import { openView } from "../view";
import { draftFor, keepDraft } from "./draft";
import { examine, forbidResizing, surveyStart } from "./examiner";
import { GoalList } from "./goal-list";
import { type Goal, sameGap } from "./goals";
import { Handout } from "./handout";
import "./maker.css";
import type { Exercise } from "./stored";
import { MAX_PAGES, type Survey, survey } from "./survey";

const HOW_TO_ADD = "Move the sliders until a gap looks right, and click it in the picture.";

export function makeExercise(origin: Lens): void {
  new Maker(origin).open();
}

class Maker {
  #exercise: Exercise;
  #start: Survey | undefined;
  /** The goal that the selected gap would give. */
  #candidate: Goal | undefined;
  readonly #lens: Lens;
  readonly #goals = new GoalList((goals) => this.#change({ goals }));
  readonly #handout = new Handout();
  readonly #sliders = element("div", { class: "teach-trial-sliders" });
  readonly #hint = element("p", {}, HOW_TO_ADD);
  readonly #warning = element("p", { role: "alert", class: "ll-problem" });
  readonly #add = button("Add the selected gap", () => void this.#addGoal(), { disabled: true });
  readonly #updates = new Latest<void>(() => this.#update());

  constructor(readonly origin: Lens) {
    this.#exercise = draftFor(origin.work);
    this.#lens = this.#lensOnStart();
  }

  open(): void {
    const lens = this.#lens;
    const picture = new Picture(lens, { overlays: ["gaps"] }, "The exercise’s page");
    forbidResizing(lens);
    lens.on("typeset", () => this.#updates.push());
    lens.on("attention", () => this.#updates.push());
    lens.on("failure", () => this.#handout.withhold(lens.failure!));
    this.#showSliders();
    const trial = element(
      "div",
      { class: "teach-trial" },
      picture.element,
      this.#sliders,
      new Badge(lens).element,
    );
    openView({
      title: "Make an exercise",
      kind: "teach-maker",
      content: [trial, this.#form()],
      onClose() {
        picture.dispose();
        lens.dispose();
      },
    });
  }

  #lensOnStart(): Lens {
    return new Lens(this.origin.engine, this.#exercise.start, this.origin.realLatex);
  }

  #form(): HTMLElement {
    const { title, text, lengths, isEditable } = this.#exercise;
    const name = element("input", { "aria-label": "Title", placeholder: "Title", value: title });
    const words = element(
      "textarea",
      { "aria-label": "Task", placeholder: "What should the student do?", rows: 3 },
      text,
    );
    const editable = element("input", { type: "checkbox", checked: isEditable });
    name.oninput = () => this.#change({ title: name.value });
    words.oninput = () => this.#change({ text: words.value });
    editable.onchange = () => this.#change({ isEditable: editable.checked });
    const picker = lengthPicker(lengths, (chosen) => {
      this.#change({ lengths: chosen });
      this.#showSliders();
    });
    const step = (heading: string, ...parts: Child[]): HTMLElement =>
      element("li", {}, element("h3", {}, heading), ...parts);
    return element(
      "ol",
      { class: "teach-steps" },
      step("Say what to do", name, words),
      step(
        "Choose what may be changed",
        picker,
        element("label", { class: "ll-check" }, editable, "The source too"),
      ),
      step(
        "Take goals from the picture",
        element("div", { class: "checks" }, this.#goals.element),
        this.#hint,
        this.#add,
      ),
      step("Hand it out", this.#handout.element, this.#warning),
    );
  }

  /** A slider that is taken away takes its value with it. */
  #showSliders(): void {
    const { lengths, start } = this.#exercise;
    const { work } = this.#lens;
    const isOffered = ([key]: [string, string]): boolean =>
      lengths.some((it) => it === lengthOf(key));
    const kept = Object.entries(start.set).filter((entry) => !isOffered(entry));
    const set = Object.fromEntries([...kept, ...Object.entries(work.set).filter(isOffered)]);
    fill(this.#sliders, lengths.length > 0 && new Controls(this.#lens, { lengths }).element);
    this.#lens.setWork({ ...work, set });
  }

  #change(changes: Partial<Exercise>): void {
    this.#exercise = { ...this.#exercise, ...changes };
    const isKept = keepDraft(this.#exercise);
    setText(
      this.#warning,
      isKept ? "" : "This browser cannot keep the draft, so copy the link before you leave.",
    );
    this.#updates.push();
  }

  async #addGoal(): Promise<void> {
    await this.#updates.idle();
    const goal = this.#candidate;
    if (!goal) return;
    const others = this.#exercise.goals.filter((it) => !sameGap(it, goal));
    const goals = [...others, goal].sort(
      (one, other) => one.line - other.line || one.nth - other.nth,
    );
    this.#goals.show(goals, this.#start!);
    this.#change({ goals });
  }

  async #update(): Promise<void> {
    if (!this.#lens.typeset || !isFinal(this.#lens.typeset)) return;
    const typeset = this.#lens.typeset.retain();
    try {
      if (!this.#start) {
        this.#start = await surveyStart(this.#lensOnStart());
        this.#goals.show(this.#exercise.goals, this.#start);
      }
      await this.#offerSelection(typeset, this.#start);
      const checks = await examine(this.#exercise, this.#start, typeset);
      this.#goals.mark(checks);
      const obstacle = obstacleTo(this.#exercise, this.#start, typeset);
      if (obstacle) this.#handout.withhold(obstacle);
      else await this.#handout.offer(this.#exercise, remarkOn(checks), typeset.summary.isReal);
    } catch (error) {
      this.#handout.withhold(messageOf(error));
    } finally {
      typeset.close();
    }
  }

  async #offerSelection(typeset: Typeset, start: Survey): Promise<void> {
    const { spots } = await survey(typeset);
    const { selected } = this.#lens;
    const spot = spots.find(({ target }) => sameTarget(target, selected));
    const origin = start.spots.find(({ key, line }) => key === spot?.key && line > 0);
    this.#candidate = origin && {
      line: origin.line,
      nth: origin.nth,
      extra: Number(spot!.extra.toFixed(2)),
    };
    this.#add.disabled = !origin;
    const refusal = `A goal is a gap between two lines of the main file, on its first ${MAX_PAGES} pages.`;
    setText(this.#hint, selected && !origin ? refusal : HOW_TO_ADD);
  }
}

/** Why a student could not be given it yet. */
function obstacleTo(
  { goals, lengths, isEditable }: Exercise,
  start: Survey,
  { summary }: Typeset,
): string | undefined {
  const origins = goals.map((goal) => start.spots.find((spot) => sameGap(spot, goal)));
  if (faults(summary).length > 0) {
    return "An exercise needs an exact picture without errors. It carries a project’s texts, but not its pictures.";
  }
  if (goals.length === 0) return "The link appears here once there is a goal.";
  if (origins.includes(undefined))
    return "A goal’s gap is no longer in the source. Remove that goal.";
  if (lengths.length === 0 && !isEditable)
    return "Allow a slider or the source, or nothing can be changed.";
  const isMet = goals.every(({ extra }, index) => within("", origins[index]!.extra, extra).isMet);
  return isMet ? "The start already meets every goal. Change a goal’s size." : undefined;
}

function remarkOn(checks: Check[]): string {
  return checks.every((check) => check.isMet)
    ? "Your sliders solve it. The student starts without them."
    : "Meet the goals yourself, to be sure that it can be solved.";
}
