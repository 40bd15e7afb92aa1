import type { Typeset } from "../engine/typeset";
import type { Lens } from "../lens/lens";

const IDLE_MS = 200;

/** Runs a job on each whole layout that the user pauses at, so that it never slows a drag. */
export function whenIdle(
  lens: Lens,
  job: (typeset: Typeset) => Promise<void>,
  isUrgent = (): boolean => false,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  lens.on("work", () => clearTimeout(timer));
  lens.on("typeset", (typeset) => {
    clearTimeout(timer);
    if (typeset.isDraft || typeset.summary.isPartial) return;
    const run = (): void => {
      typeset.retain();
      // A job that fails was for a layout that has since been lost.
      void job(typeset)
        .catch(() => {})
        .finally(() => typeset.close());
    };
    if (isUrgent()) run();
    else timer = setTimeout(run, IDLE_MS);
  });
}
