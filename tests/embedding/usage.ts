// Never run: api.test.js checks it against the package's generated types.
import { type Gap, layout, toSVG } from "listlens";
import type { RenderEvent } from "listlens/element";
import markdownItPlugin from "listlens/markdown-it";
import remarkPlugin from "listlens/remark";
import MarkdownIt from "markdown-it";
import remarkParse from "remark-parse";
import { unified } from "unified";

export const gaps: Gap[] = (await layout("A", { set: { topsep: "3pt" } })).pages[0].gaps;
export const svg: string = await toSVG("A", { annotate: true, page: 1 });
// @ts-expect-error A length is a string.
await layout("A", { set: { topsep: 3 } });

const lens = document.createElement("list-lens");
lens.source = "A";
// @ts-expect-error The attribute sets them.
lens.settings = {};
document.addEventListener("listlens-change", ({ detail }) => detail.settings.topsep);
lens.addEventListener("listlens-render", ({ detail }: RenderEvent) => detail.notes[0].line);

new MarkdownIt().use(markdownItPlugin);
unified().use(remarkParse).use(remarkPlugin);
