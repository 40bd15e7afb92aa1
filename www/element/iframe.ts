// dist/iframe.html: one element, described by the address. Its attributes are the query's
// parameters, and a share link's fragment may stand for the source and the sliders.
import type { Work } from "../engine/work";
import { decodeFragment, isShareFragment } from "../share/link";
import { element, fill, messageOf } from "../ui/dom";
import { PANEL_ATTRIBUTES, SOURCE_ATTRIBUTES, WORK_ATTRIBUTES } from "./attributes";

const USAGE = "Give this page a source: iframe.html?src=list.tex, or iframe.html?source=…";

async function describedElement(): Promise<HTMLElement> {
  const query = new URLSearchParams(location.search);
  const theme = query.get("theme");
  document.documentElement.style.colorScheme =
    theme === "auto" ? "light dark" : theme === "dark" ? theme : "light";
  const work = isShareFragment(location.hash) ? await decodeFragment(location.hash) : undefined;
  const attributes = work ? attributesOf(work) : {};
  for (const name of [...SOURCE_ATTRIBUTES, ...WORK_ATTRIBUTES, ...PANEL_ATTRIBUTES]) {
    attributes[name] = query.get(name) ?? attributes[name];
  }
  if (!attributes.src && attributes.source === undefined) throw new Error(USAGE);
  return Object.assign(element("list-lens", attributes), { files: work?.files });
}

function attributesOf(work: Work): Record<string, string | undefined> {
  const set = Object.entries(work.set).map(([key, value]) => `${key}=${value}`);
  return {
    source: work.source,
    set: set.join("; "),
    "document-class": work.class,
    "font-size": work.classOptions,
  };
}

async function show(): Promise<void> {
  const content = await describedElement().catch((error) =>
    element("p", { role: "alert" }, messageOf(error)),
  );
  fill(document.querySelector("main")!, content);
}

addEventListener("hashchange", () => void show());
void show();
