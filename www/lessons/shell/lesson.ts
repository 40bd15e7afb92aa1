// Puts a lesson together from the playground's components.
import { Controls, MAIN_LENGTHS, OTHER_LENGTHS } from "../../controls/controls";
import { siteEngine } from "../../engine/site";
import type { Settings, Work } from "../../engine/work";
import type { ListLength } from "../../generated/listlens";
import { LedgerPanel } from "../../ledger/ledger";
import { Latest } from "../../lens/latest";
import { Lens } from "../../lens/lens";
import type { Target } from "../../lens/target";
import { Badge } from "../../notes/badge";
import { Notes } from "../../notes/notes";
import type { Overlay } from "../../painter/overlays";
import { setHue } from "../../painter/palette";
import { Picture } from "../../picture/picture";
import { linkSource } from "../../playground/source-link";
import { encodeFragment } from "../../share/link";
import { button, element } from "../../ui/dom";
import { adoptStyles } from "../../ui/styles";
import { type Goal, watchGoal } from "./goal";
import { keepWork, markDone, recallWork } from "./memory";
import { onProgress, showProgress } from "./progress";

export interface Lesson {
  source: string;
  set?: Settings;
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

const part = (id: string): HTMLElement => document.getElementById(id)!;

export function startLesson(lesson: Lesson): void {
  const folder = document.querySelector("main")!.dataset.folder!;
  const start: Work = { source: lesson.source.trimEnd(), set: lesson.set ?? {} };
  adoptStyles(document);
  const lens = new Lens(siteEngine(), recallWork(folder) ?? start);
  lens.on("work", () => keepWork(folder, lens.work));

  buildBench(lens, lesson, start);
  offerAnswer(lens, lesson, start);
  colorLengths();
  onProgress(showProgress);
  watchGoal(lens, lesson.goal, () => {
    markDone(folder);
    showProgress();
    colorLengths();
  });
}

function buildBench(lens: Lens, lesson: Lesson, start: Work): void {
  const { lengths, level, overlays = ["gaps"], selected } = lesson;
  if (level) lens.setLevel(level);
  const picture = new Picture(lens, { overlays, maxScale: 2.6 });
  const restart = button("Start again", () => lens.setWork(start), { class: "ll-link" });
  const tools = [new Badge(lens).element, element("span", {}, restart, playgroundLink(lens))];
  part("picture").append(picture.element);
  part("picture").parentElement!.classList.toggle("short", lesson.isShort ?? false);
  part("source").append(new Notes(lens).element, element("div", { class: "tools" }, ...tools));
  part("lengths").append(new Controls(lens, { lengths, levels: level !== undefined }).element);
  part("lengths").hidden = lengths.length === 0;
  part("why").append(new LedgerPanel(lens).element);
  linkSource(picture, part("editor")).catch((error) => lens.fail(error));

  const stop = lens.on("settled", () => {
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

/** A length has the same colour in the words as in the picture. */
function colorLengths(): void {
  for (const code of document.querySelectorAll<HTMLElement>(
    ":is(.words, #verdict) :is(p, dt) code",
  )) {
    const length = [...MAIN_LENGTHS, ...OTHER_LENGTHS].find((it) => code.textContent === `\\${it}`);
    if (!length) continue;
    code.classList.add("length");
    setHue(code, length);
  }
}
