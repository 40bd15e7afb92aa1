// Looks after the draft: saves it, and never replaces it without a way back.
import { type Work, sameWork } from "../engine/work";
import type { Lens } from "../lens/lens";
import { decodeFragment, isShareFragment } from "../share/link";
import { messageOf } from "../ui/dom";
import { keepAsEarlierDraft, loadDraft, saveDraft } from "./draft";
import { EXAMPLES, FIRST_SOURCE } from "./examples";
import type { Notice } from "./notice";

const SAVE_DELAY_MS = 300;

/** Well above the core's limit on a source, which it reports itself; this one spares the editor. */
const MAX_FILE_BYTES = 32 << 20;

export class Desk {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wasSaved = true;

  static firstWork(): Work {
    return loadDraft() ?? { source: FIRST_SOURCE, set: {} };
  }

  static async linkedWork(): Promise<Work | undefined> {
    return isShareFragment(location.hash) ? decodeFragment(location.hash) : undefined;
  }

  constructor(
    readonly lens: Lens,
    readonly notice: Notice,
  ) {
    lens.on("work", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#save(), SAVE_DELAY_MS);
    });
    addEventListener("pagehide", () => this.#save());
    document.addEventListener("visibilitychange", () => this.#save());
  }

  /** `name` finishes the sentence "Opened …". */
  replace(work: Work, name: string): void {
    const previous = this.lens.work;
    const isWorthKeeping = !sameWork(previous, work) && !isPristine(previous);
    if (isWorthKeeping) keepAsEarlierDraft(previous);
    this.lens.select(undefined);
    this.lens.setWork(work);
    if (isWorthKeeping) {
      const run = (): void => this.replace(previous, "your draft again");
      this.notice.show(`Opened ${name}.`, { label: "Go back to what you had", run });
    } else this.notice.hide();
    this.#save();
  }

  async openFile(file: File): Promise<void> {
    try {
      if (file.size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES >> 20} MB`);
      const source = await this.lens.engine.call(
        "decode",
        new Uint8Array(await file.arrayBuffer()),
      );
      this.replace({ source, set: {} }, file.name);
    } catch (cause) {
      throw new Error(`Could not open ${file.name}: ${messageOf(cause)}`, { cause });
    }
  }

  /** The fragment is then dropped, so that a reload shows later edits and not the link again. */
  openLink(work: Work): void {
    this.replace(work, "a shared link");
    history.replaceState(null, "", location.pathname + location.search);
  }

  /** Only after a change, so that closing an idle tab does not overwrite another tab's draft. */
  #save(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const isSaved = saveDraft(this.lens.work);
    if (!isSaved && this.#wasSaved) {
      this.notice.show(
        "This browser will not store the draft, so a reload would lose it. Export keeps a copy.",
      );
    }
    this.#wasSaved = isSaved;
  }
}

/** An untouched example can be had again from the gallery. */
function isPristine(work: Work): boolean {
  return (
    work.source.trim() === "" || EXAMPLES.some(({ source }) => sameWork(work, { source, set: {} }))
  );
}
