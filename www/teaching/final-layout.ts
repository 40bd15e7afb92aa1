import type { Typeset } from "../engine/typeset";
import type { Lens } from "../lens/lens";

/** Waits for the layout of the lens's present work, and not for a draft of it. */
export async function finalLayout(lens: Lens): Promise<Typeset> {
  await lens.settled();
  while (lens.progress) {
    await new Promise<void>((resolve) => {
      const stop: () => void = lens.on("settled", () => resolve(stop()));
    });
  }
  if (lens.failure || !lens.typeset) throw new Error(lens.failure ?? "There is no picture.");
  return lens.typeset;
}
