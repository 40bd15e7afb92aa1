// Takes files from the user, and says what became of them.
import { type Offer, readOffer } from "../project/arrival";
import { missingNames } from "../project/missing";
import { type Wishes, openingOf, readFiles } from "../project/opening";
import { hasFiles } from "../project/project";
import { button, element, messageOf } from "../ui/dom";
import type { Desk } from "./desk";
import { showDialog } from "./dialog";

/** Whatever goes wrong, the present work stays as it is. */
export async function takeIn(
  desk: Desk,
  offer: Offer,
  wishes: Omit<Wishes, "missing"> = {},
): Promise<void> {
  const { lens, notice } = desk;
  try {
    const arrival = await readOffer(offer);
    const files = await readFiles(lens.engine, arrival);
    const missing = missingNames(lens);
    const opening = openingOf(files, arrival.zipName, lens.work, { ...wishes, missing });
    if (opening.kind === "addition") {
      lens.setWork(opening.work);
      const { added, replaced } = opening;
      const sentences = [
        added.length > 0 && `Added ${listed(added)} to the project.`,
        replaced.length > 0 && `Replaced ${listed(replaced)} with what you opened.`,
      ];
      return notice.show(sentences.filter(Boolean).join(" "));
    }
    const main = opening.mains.length > 1 ? await askForMain(opening.mains) : opening.mains[0];
    if (main === undefined) return;
    const work = opening.workWith(main);
    desk.replace(work, hasFiles(work) ? `${offer.label}, with ${main} as the main file` : main);
  } catch (error) {
    notice.show(`Could not open ${offer.label}: ${messageOf(error).replace(/\.$/, "")}.`);
  }
}

function listed(paths: string[]): string {
  return paths.length > 3 ? `${paths.length} files` : paths.join(", ");
}

/** Gives nothing if the user closes the dialog. */
function askForMain(paths: string[]): Promise<string | undefined> {
  const row = (path: string): HTMLElement => {
    const attributes = { class: "choice", autofocus: path === paths[0] };
    const choice = button(element("code", {}, path), () => dialog.close(path), attributes);
    return element("li", {}, choice);
  };
  const dialog = showDialog(
    "Which is the main file?",
    "main-file",
    element("p", {}, "Each of these could be. You can change your mind later, under Files."),
    element("ul", { class: "drafts" }, ...paths.map(row)),
  );
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue || undefined));
  });
}
