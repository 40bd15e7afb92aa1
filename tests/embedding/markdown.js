// Markdown to HTML, through each plugin as its users would run it.
import markdownItPlugin from "listlens/markdown-it";
import remarkPlugin from "listlens/remark";
import MarkdownIt from "markdown-it";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";

const remark = unified().use(remarkParse).use(remarkPlugin).use(remarkRehype).use(rehypeStringify);

export const RENDERERS = {
  "markdown-it": (text) =>
    new MarkdownIt().use(markdownItPlugin).render(text, { relativePath: "notes.md" }),
  remark: (value) => String(remark.processSync({ value, path: "notes.md" })),
};

export const fenced = (source, info = "") => `~~~listlens ${info}\n${source}\n~~~\n`;
