// The examples, each with its picture, and the drafts that were replaced.
import type { Engine } from "../engine/engine";
import { Typeset } from "../engine/typeset";
import type { Work } from "../engine/work";
import { paintPage } from "../picture/paint";
import { Theme } from "../painter/palette";
import { Surface } from "../painter/surface";
import { arrange } from "../picture/arrange";
import { extentOf } from "../picture/extent";
import { hasFiles, titleOf } from "../project/project";
import { type EarlierProject, earlierProjects } from "../share/project-store";
import { type Child, button, element, messageOf, prose } from "../ui/dom";
import type { Desk } from "./desk";
import { showDialog } from "./dialog";
import { earlierDrafts } from "./draft";
import { EXAMPLES } from "./examples";

const WHEN = { dateStyle: "medium", timeStyle: "short" } as const;

export function showGallery(desk: Desk): void {
  const choice = (from: Work | EarlierProject, name: string, ...content: Child[]): HTMLElement => {
    const open = (): void => {
      dialog.close();
      if (!("load" in from)) return desk.replace(from, name);
      from.load().then(
        (work) => desk.replace(work, name),
        (error) => desk.notice.show(`Could not open ${name}: ${messageOf(error)}.`),
      );
    };
    return element("li", {}, button(element("span", {}, ...content), open, { class: "choice" }));
  };
  const canvases = EXAMPLES.map(() => element("canvas", { "aria-hidden": "true" }));
  const cards = EXAMPLES.map(({ title, about, source }, index) =>
    choice(
      { source, set: {} },
      `the example “${title}”`,
      canvases[index],
      element("b", {}, title),
      " ",
      ...prose(about),
    ),
  );
  const drafts = earlierDrafts().map((work) =>
    choice(work, "an earlier draft", element("code", {}, excerpt(work))),
  );
  const list = element("ul", { class: "drafts" }, ...drafts);
  const heading = element("h3", {}, "Your earlier drafts");
  const earlier = element("div", { hidden: drafts.length === 0 }, heading, list);
  const dialog = showDialog(
    "Examples",
    "gallery",
    element("ul", { class: "cards" }, ...cards),
    earlier,
  );
  const listProjects = (projects: EarlierProject[]): void => {
    const rows = projects.map((project) => {
      const when = new Date(project.time).toLocaleString([], WHEN);
      return choice(project, project.title, element("code", {}, project.title), `, as of ${when}`);
    });
    list.prepend(...rows);
    earlier.hidden = list.childElementCount === 0;
  };
  // A store that cannot be opened holds none.
  earlierProjects().then(listProjects, () => {});
  EXAMPLES.forEach(({ source }, index) => {
    // A card without its picture still opens its example.
    paintThumbnail(desk.lens.engine, source, canvases[index]!).catch(console.warn);
  });
}

/** Drafts often share a preamble, so they are told apart by what follows it. */
function excerpt(work: Work): string {
  if (hasFiles(work)) return titleOf(work);
  const body = work.source.split("\\begin{document}", 2).at(-1)!;
  return body.slice(0, 400).trim().replace(/\s+/g, " ") || "(empty)";
}

async function paintThumbnail(
  engine: Engine,
  source: string,
  canvas: HTMLCanvasElement,
): Promise<void> {
  const typeset = await Typeset.of(engine, { source, set: {} });
  try {
    const page = await typeset.page(0);
    const { sheets } = typeset.summary;
    const { clientWidth: width, clientHeight: height } = canvas;
    const maxScale = (height - 28) / Math.max(page.scene.bounds.height, 100);
    const view = { overlays: ["gaps"], wholePaper: false, zoom: 1, maxScale } as const;
    const extent = extentOf(sheets[0]!, page, true);
    const arrangement = arrange(sheets, { ...view, width, extent, hasCaptions: false });
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const window = { left: 0, top: 0, right: width, bottom: height };
    const surface = new Surface(
      canvas.getContext("2d")!,
      window,
      devicePixelRatio,
      Theme.of(canvas),
    );
    const pages = new Map([[0, page]]);
    paintPage(surface, { typeset, view, extent, arrangement, pages, ghosts: new Map() }, 0, {});
  } finally {
    typeset.close();
  }
}
