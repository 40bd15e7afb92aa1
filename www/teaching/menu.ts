// The "Teach" menu. Each of its views is fetched when it is first opened.
import type { Picture } from "../picture/picture";
import { button, element, messageOf, setText, uniqueId } from "../ui/dom";
import "./menu.css";
import { Printer } from "./printer";

/** Also makes the browser print the picture's pages in place of the app. */
export function teachingMenu(picture: Picture): HTMLElement {
  const { lens } = picture;
  const printer = new Printer(lens);
  const status = element("p", { role: "status" });

  const run = async (job: () => Promise<void>): Promise<void> => {
    setText(status, "");
    try {
      await job();
    } catch (error) {
      if (!menu.open) show();
      setText(status, messageOf(error));
    }
  };
  const choice = (name: string, gist: string, job: () => Promise<void>): HTMLElement => {
    const id = uniqueId();
    const node = button(name, () => void run(job), { class: undefined, "aria-describedby": id });
    return element("div", { class: "teach-choice" }, node, element("span", { id }, gist));
  };
  /** The menu closes first, so that the focus comes back to its button after the view. */
  const view = (load: () => Promise<() => void>) => async (): Promise<void> => {
    const open = await load();
    menu.close();
    open();
  };
  const print = async (): Promise<void> => {
    await printer.prepare((progress) => {
      if (!menu.open) show();
      setText(status, progress);
    });
    menu.close();
    window.print();
  };

  const menu = element(
    "dialog",
    { class: "teach-menu", "aria-label": "Teach" },
    choice(
      "Present",
      "Before and after, large, with the difference.",
      view(async () => {
        const { present } = await import("./presenter/presenter");
        return () => present(picture);
      }),
    ),
    choice(
      "Make an exercise",
      "A link or an element that checks the answer.",
      view(async () => {
        const { makeExercise } = await import("./exercise/maker");
        return () => makeExercise(lens);
      }),
    ),
    choice(
      "Diagram of the lengths",
      "All of them, at any level, to print or save.",
      view(async () => {
        const { showDiagram } = await import("./diagram/diagram");
        return () => showDiagram(lens, printer);
      }),
    ),
    choice("Print the pages", "As pdfLaTeX sets them, without the bands.", print),
    status,
  );
  const show = (): void => {
    const { left, bottom } = opener.getBoundingClientRect();
    menu.style.setProperty("--left", `${left}px`);
    menu.style.top = `${bottom + 4}px`;
    setText(status, "");
    document.body.append(menu);
    menu.showModal();
  };
  const opener = button("Teach", show, { class: undefined, "aria-haspopup": "dialog" });
  menu.addEventListener("close", () => menu.open || menu.remove());
  menu.addEventListener("click", ({ target }) => target === menu && menu.close());
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.shiftKey) return;
    event.preventDefault();
    void run(print);
  });
  return opener;
}
