// The document's lists, with their pages and first words. Choosing one selects it.
import type { Typeset } from "../engine/typeset";
import type { Layout } from "../generated/listlens";
import type { Target } from "../lens/target";
import type { Picture } from "../picture/picture";
import { baseOf } from "../project/paths";
import { button, element, fill, messageOf } from "../ui/dom";
import { dropDown } from "./menu";

type List = ReturnType<Layout["lists"]>[number];

/** With fewer, all are in sight at once. */
const MIN_TO_SEARCH = 12;

export function outlineMenu(picture: Picture): HTMLElement {
  const { lens } = picture;
  const search = element("input", {
    type: "search",
    class: "ll-field",
    placeholder: "Find a list by its first words",
    "aria-label": "Find a list",
    hidden: true,
  });
  const rows = element("ol", { "aria-label": "Lists" });
  const remark = element("p", { role: "status" });
  const menu = dropDown("Lists", search, rows, remark);
  menu.classList.add("outline");
  let lists: List[] = [];
  let listed: Typeset | undefined;

  const choose = async ({ page, item }: List): Promise<void> => {
    const target: Target = { kind: "item", page, index: item };
    menu.open = false;
    menu.querySelector("summary")!.focus();
    await picture.scrollTo(target);
    lens.select(target);
  };
  const draw = (): void => {
    const sought = search.value.trim().toLowerCase();
    const found = lists.filter((list) =>
      `${list.words} ${list.environment} ${list.place?.file ?? ""}`.toLowerCase().includes(sought),
    );
    const go = (list: List): void => void choose(list).catch((error) => lens.fail(error));
    fill(rows, ...found.map((list) => row(list, () => go(list))));
    const none = lists.length > 0 ? "No list begins so." : "This document has no lists.";
    const isUnfinished = listed?.isDraft || listed?.summary.isPartial;
    fill(
      remark,
      isUnfinished ? "LaTeX is still setting the document…" : found.length === 0 && none,
    );
  };
  // Asked for only while the menu is open: it costs a pass over every page.
  const refresh = async (): Promise<void> => {
    const { typeset } = lens;
    if (!menu.open || typeset === listed) return;
    listed = typeset;
    try {
      const answer = typeset?.isDraft ? [] : ((await typeset?.ask("lists")) ?? []);
      if (typeset !== listed) return;
      lists = answer;
      search.hidden = lists.length < MIN_TO_SEARCH;
      if (search.hidden) search.value = "";
      draw();
    } catch (error) {
      if (typeset === listed) fill(remark, messageOf(error));
    }
  };
  search.addEventListener("input", draw);
  menu.addEventListener("toggle", () => void refresh());
  lens.on("typeset", () => {
    if (!menu.open) fill(rows);
    void refresh();
  });
  return menu;
}

function row({ environment, level, page, words, place }: List, choose: () => void): HTMLElement {
  const where = place && `, line ${place.line}${place.file ? ` of ${baseOf(place.file)}` : ""}`;
  const label = element(
    "span",
    {},
    element("b", {}, words || "(no words)"),
    " ",
    element("small", {}, environment, where),
    " ",
    element("i", {}, `page ${page + 1}`),
  );
  const item = element("li", {}, button(label, choose, { class: "choice" }));
  item.style.setProperty("--level", String(level));
  return item;
}
