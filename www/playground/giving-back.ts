// The user's own files, under their own names: one by one, as a zip, as a diff, or saved in place.
import type { Engine } from "../engine/engine";
import { type Work, withEdits } from "../engine/work";
import type { Export } from "../generated/listlens";
import type { Lens } from "../lens/lens";
import { changedPaths, diffOf, encodedFiles } from "../project/encoding";
import { ChangedOnDisk, canSaveInPlace, forgetDisk, saveInPlace } from "../project/in-place";
import { baseOf } from "../project/paths";
import { type ProjectWork, hasFiles, mainOf, titleOf } from "../project/project";
import { type Child, button, element, fill, messageOf } from "../ui/dom";
import { download } from "../ui/download";

export interface Outcome {
  /** With the sliders' code in its files, where `exported` has any. */
  work: ProjectWork;
  /** Absent while there is no layout of this work. */
  exported?: Export;
}

/** Waits for real LaTeX only where it must: a source can be saved while that is still on its way. */
export async function outcomeOf(lens: Lens, onWait?: () => void): Promise<Outcome> {
  await lens.settled();
  if (lens.progress && (hasSettings(lens.work) || !lens.typeset?.isDraft)) {
    onWait?.();
    await lens.finished();
  }
  const { typeset, work } = lens;
  if (lens.failure || !typeset || typeset.isDraft) return { work };
  const exported = await typeset.ask("export");
  // A file that is only a body is given back as one, unless a choice needs a preamble.
  const hasChoices = hasSettings(typeset.work) || Boolean(typeset.work.class);
  return { work: withEdits(typeset.work, hasChoices ? (exported?.edits ?? []) : []), exported };
}

const hasSettings = (work: Work): boolean => Object.keys(work.set).length > 0;

const blobOf = (bytes: Uint8Array, type: string): Blob =>
  new Blob([bytes as Uint8Array<ArrayBuffer>], { type });

export async function downloadZip(engine: Engine, work: ProjectWork): Promise<void> {
  const { writeZip } = await import("../project/zip");
  const folder = work.archive?.folder ? `${work.archive.folder}/` : "";
  const files = [...(await encodedFiles(engine, work))];
  const zip = writeZip(new Map(files.map(([path, bytes]) => [folder + path, bytes])));
  download(`${titleOf(work)}.zip`, blobOf(zip, "application/zip"));
}

export async function ownFilesParts(engine: Engine, { work, exported }: Outcome): Promise<Child[]> {
  const changed = await changedPaths(engine, work);
  const result = element("p", { role: "status" });
  const action = (label: Child, run: () => Promise<void>, style = "ll-button"): HTMLElement =>
    button(label, () => void run().catch((error) => fill(result, messageOf(error))), {
      class: style,
    });
  const downloadFile = async (path: string): Promise<void> =>
    download(baseOf(path), blobOf((await encodedFiles(engine, work)).get(path)!, ""));
  const downloadDiff = async (): Promise<void> =>
    download(`${titleOf(work)}.diff`, blobOf(await diffOf(engine, work), "text/x-diff"));

  const save = async (overwrites: boolean): Promise<void> => {
    try {
      const paths = await saveInPlace(engine, work, overwrites);
      fill(result, paths.length > 0 ? `Saved ${paths.join(", ")}.` : "There was nothing to save.");
    } catch (error) {
      if ((error as Error).name === "AbortError") return fill(result); // The user cancelled.
      if (!(error instanceof ChangedOnDisk)) throw error;
      const elsewhere = (): Promise<void> => (forgetDisk(work), save(false));
      const overwrite = action("Overwrite it", () => save(true), "ll-link");
      fill(
        result,
        error.message,
        " ",
        overwrite,
        ", or ",
        action("look elsewhere", elsewhere, "ll-link"),
        ".",
      );
    }
  };

  const isProject = hasFiles(work);
  const links = changed.flatMap((path, index) => [
    index > 0 && ", ",
    isProject
      ? action(element("code", {}, path), () => downloadFile(path), "ll-link")
      : element("code", {}, path),
  ]);
  const hasCode = Boolean(exported?.edits.length);
  const sliders =
    hasSettings(work) && `The sliders’ values are ${hasCode ? "" : "not "}in your files.`;
  const place = isProject ? `the folder that holds ${mainOf(work)}` : mainOf(work);
  return [
    element("h3", {}, "Your files"),
    changed.length > 0
      ? element("p", {}, "Changed: ", ...links, ". ", sliders)
      : element("p", {}, "Nothing has changed. ", sliders),
    element(
      "div",
      { class: "dialog-row" },
      isProject
        ? action("Project as zip", () => downloadZip(engine, work), "ll-button primary")
        : action("LaTeX document", () => downloadFile(mainOf(work)), "ll-button primary"),
      changed.length > 0 && action("Changes as diff", downloadDiff),
      canSaveInPlace(work) && action("Save in place", () => save(false)),
    ),
    canSaveInPlace(work) &&
      element("p", { class: "aside" }, `To save in place, you are asked once for ${place}.`),
    result,
  ];
}
