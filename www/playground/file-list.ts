// Every file of the project, pictures too: to show, to make the main one, or to remove.
import type { Lens } from "../lens/lens";
import { isDocument } from "../project/main-file";
import { type Content, contentsOf, mainOf, withContents } from "../project/project";
import type { Tabs } from "../project/tabs";
import { button, element, fill } from "../ui/dom";
import { showDialog } from "./dialog";

export function showFiles(lens: Lens, tabs: Tabs, add: (what: "files" | "folder") => void): void {
  const list = element("ul", { class: "file-list" });
  const closing = (act: () => void) => (): void => {
    dialog.close();
    act();
  };
  const makeMain = (path: string): void => {
    lens.select(undefined);
    lens.setWork(withContents(lens.work, contentsOf(lens.work), path));
    tabs.show(undefined);
  };
  const remove = (path: string): void => {
    const contents = contentsOf(lens.work);
    contents.delete(path);
    lens.setWork(withContents(lens.work, contents, mainOf(lens.work)));
    draw();
    addFiles.focus();
  };
  const row = ([path, content]: [string, Content]): HTMLElement => {
    const [name, isMain] = [element("code", {}, path), path === mainOf(lens.work)];
    const show = closing(() => tabs.show(path));
    const promote = closing(() => makeMain(path));
    const removal = { class: "ll-reset", "aria-label": `Remove ${path}`, title: "Remove" };
    return element(
      "li",
      {},
      typeof content === "string" ? button(name, show, { class: "choice" }) : name,
      isMain && element("i", {}, "main file"),
      !isMain && isDocument(path, content) && button("Make main", promote, { class: "ll-link" }),
      element("small", {}, sizeOf(content.length)),
      isMain ? element("span", {}) : button("×", () => remove(path), removal),
    );
  };
  const draw = (): void => fill(list, ...[...contentsOf(lens.work)].map(row));
  const adder = (label: string, what: "files" | "folder"): HTMLElement =>
    button(
      label,
      closing(() => add(what)),
    );
  const addFiles = adder("Add files", "files");
  draw();
  const dialog = showDialog(
    "Files",
    "files",
    list,
    element("div", { class: "dialog-row" }, addFiles, adder("Add a folder", "folder")),
  );
}

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
