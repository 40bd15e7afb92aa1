// Puts a lesson together from the playground's components.
import { siteEngine, siteLatex } from "../../hosting/engines";
import type { Settings, Work } from "../../engine/work";
import type { ListLength } from "../../generated/listlens";
import { Latest } from "../../lens/latest";
import { Lens } from "../../lens/lens";
import type { Target } from "../../lens/target";
import type { Overlay } from "../../painter/overlays";
import { encodeFragment } from "../../share/link";
import { button, element } from "../../ui/dom";
import { adoptStyles } from "../../theme/styles";
import { buildBench, colorLengths, part } from "./bench";
import { type Goal, watchGoal } from "./goal";
import { keepWork, markDone, recallWork } from "./memory";
import { onProgress, showProgress } from "./progress";

export interface Lesson {
  source: string;
  set?: Settings;
  /** Whether real LaTeX may take over from the built-in. */
  usesTexLive?: boolean;
  /** The sliders. */
  lengths: ListLength[];
  /** The level that they start at. Without one, no level can be chosen. */
  level?: number;
  overlays?: Overlay[];
  /** Whether the picture needs less height than most. */
  isShort?: boolean;
  /** What the ledger explains at first. Gap 0 is the one above the first line. */
  selected: [kind: Target["kind"], index: number];
  goal: Goal;
  /** One way from the start to the goal. */
  answer: { edits?: [old: string, replacement: string][]; set?: Settings };
}

export function startLesson(lesson: Lesson): void {
  const folder = document.querySelector("main")!.dataset.folder!;
  const start: Work = { source: lesson.source.trimEnd(), set: lesson.set ?? {} };
  adoptStyles(document);
  const latex = lesson.usesTexLive ? siteLatex() : undefined;
  const lens = new Lens(siteEngine(), recallWork(folder) ?? start, latex);
  lens.on("work", () => keepWork(folder, lens.work));

  equip(lens, lesson, start);
  offerAnswer(lens, lesson, start);
  colorLengths();
  onProgress(showProgress);
  watchGoal(lens, lesson.goal, () => {
    markDone(folder);
    showProgress();
    colorLengths();
  });
}

function equip(lens: Lens, lesson: Lesson, start: Work): void {
  const { lengths, level, overlays = ["gaps"], selected } = lesson;
  if (level) lens.setLevel(level);
  const restart = button("Start again", () => lens.setWork(start), { class: "ll-link" });
  const tools = element("span", {}, restart, playgroundLink(lens));
  buildBench(lens, { lengths, overlays, hasLevels: level !== undefined, isEditable: true, tools });
  part("picture").parentElement!.classList.toggle("short", lesson.isShort ?? false);

  const stop = lens.on("settled", () => {
    if (lens.progress) return;
    stop();
    const isUntouched = lens.work.source === start.source && !lens.selected;
    if (isUntouched) lens.select({ kind: selected[0], page: 0, index: selected[1] });
  });
}

function playgroundLink(lens: Lens): HTMLElement {
  const link = element("a", { class: "ll-link" }, "Open in the playground");
  const updates = new Latest<Work>(async (work) => {
    link.href = `../../#${await encodeFragment(work)}`;
  });
  updates.push(lens.work);
  lens.on("work", () => updates.push(lens.work));
  return link;
}

function offerAnswer(lens: Lens, { answer }: Lesson, start: Work): void {
  const source = (answer.edits ?? []).reduce(
    (text, [old, replacement]) => text.replace(old, () => replacement),
    start.source,
  );
  const apply = (): void => lens.setWork({ source, set: { ...start.set, ...answer.set } });
  document.querySelector(".answer p")!.append(" ", button("Show me", apply, { class: "ll-link" }));
}
