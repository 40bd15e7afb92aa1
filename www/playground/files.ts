// Files coming in, by Open, drag and drop or paste, and files going out.
import { element } from "../ui/dom";

export function chooseFile(onFile: (file: File) => void): void {
  const input = element("input", { type: "file", accept: ".tex,.ltx,.txt,.md,text/*" });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) onFile(file);
  });
  input.click();
}

/** Listens while capturing, so that the editor does not read the file in its own way first. */
export function acceptFiles(area: HTMLElement, onFile: (file: File) => void): void {
  const take = (event: Event, transfer: DataTransfer | null): void => {
    area.classList.remove("dropping");
    const file = transfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    onFile(file);
  };
  area.addEventListener("drop", (event) => take(event, event.dataTransfer), true);
  area.addEventListener(
    "paste",
    (event) => {
      // Word processors add a picture of the text that was copied.
      if (!event.clipboardData?.files[0]?.type.startsWith("image/")) {
        take(event, event.clipboardData);
      }
    },
    true,
  );
  area.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    area.classList.add("dropping");
  });
  area.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) area.classList.remove("dropping");
  });
}

export function download(name: string, contents: Blob): void {
  const url = URL.createObjectURL(contents);
  element("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
