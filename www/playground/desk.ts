// Looks after the draft: saves it, and never replaces it without a way back.
import { ALL_LEVELS, type Work, sameWork } from "../engine/work";
import type { Lens } from "../lens/lens";
import { withEveryEncoding } from "../project/encoding";
import { hasFiles } from "../project/project";
import { decodeFragment, isShareFragment } from "../share/link";
import { messageOf } from "../ui/dom";
import { keepAsEarlierDraft, loadDraft, saveDraft } from "./draft";
import { EXAMPLES, FIRST_SOURCE } from "./examples";
import type { Notice } from "./notice";

const SAVE_DELAY_MS = 300;

export class Desk {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wasSaved = true;

  static async firstWork(notice: Notice): Promise<Work> {
    const draft = await loadDraft().catch((error) =>
      notice.show(`Your project could not be brought back: ${messageOf(error)}.`),
    );
    return draft ?? { source: FIRST_SOURCE, set: {} };
  }

  static async linkedWork(): Promise<Work | undefined> {
    return isShareFragment(location.hash) ? decodeFragment(location.hash) : undefined;
  }

  constructor(
    readonly lens: Lens,
    readonly notice: Notice,
    readonly showExport: () => void,
  ) {
    lens.on("work", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.#save(), SAVE_DELAY_MS);
    });
    addEventListener("pagehide", () => void this.#save());
    addEventListener("beforeunload", (event) => {
      void this.#save();
      if (!this.#wasSaved && hasFiles(lens.work)) event.preventDefault();
    });
    document.addEventListener("visibilitychange", () => void this.#save());
  }

  /** `name` finishes the sentence "Opened …". */
  replace(work: Work, name: string): void {
    const previous = this.lens.work;
    const isWorthKeeping = !sameWork(previous, work) && !isPristine(previous);
    if (isWorthKeeping) void keepAsEarlierDraft(previous);
    this.#clearAttention();
    this.lens.setWork(work);
    this.#wasSaved = true; // The notice below replaces any warning, which is then due again.
    if (isWorthKeeping) {
      const run = (): void => this.replace(previous, "your draft again");
      this.notice.show(`Opened ${name}.`, { label: "Go back to what you had", run });
    } else this.notice.hide();
    void this.#save();
  }

  /** The work for a document that is pasted or typed over the source. A project keeps its files. */
  afresh(source: string): Work {
    const { work } = this.lens;
    this.#clearAttention();
    return hasFiles(work)
      ? { ...work, source, set: {} }
      : { source, set: {}, class: work.class, classOptions: work.classOptions };
  }

  /** The fragment is then dropped, so that a reload shows later edits and not the link again. */
  openLink(work: Work): void {
    this.replace(withEveryEncoding(work), "a shared link");
    history.replaceState(null, "", location.pathname + location.search);
  }

  #clearAttention(): void {
    this.lens.select(undefined);
    if (this.lens.level !== ALL_LEVELS) this.lens.setLevel(ALL_LEVELS);
  }

  /** Only after a change, so that closing an idle tab does not overwrite another tab's draft. */
  async #save(): Promise<void> {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const isSaved = await saveDraft(this.lens.work);
    if (!isSaved && this.#wasSaved) {
      this.notice.show("This browser will not store the draft, so a reload would lose it.", {
        label: "Keep a copy",
        run: this.showExport,
      });
    }
    this.#wasSaved = isSaved;
  }
}

/** An untouched example can be had again from the gallery. */
function isPristine(work: Work): boolean {
  return (
    (work.source.trim() === "" && !hasFiles(work)) ||
    EXAMPLES.some(({ source }) => sameWork(work, { source, set: {} }))
  );
}
