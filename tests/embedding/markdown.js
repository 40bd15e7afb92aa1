// Markdown to HTML, through each plugin as its users would run it.
import markdownItPlugin from "listlens/markdown-it";
import remarkPlugin from "listlens/remark";
import MarkdownIt from "markdown-it";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";

/** remark leaves it to its host to log a file's messages. */
function remark(value, options) {
  const processor = unified().use(remarkParse).use(remarkPlugin, options).use(remarkRehype);
  const file = processor.use(rehypeStringify).processSync({ value, path: "notes.md" });
  for (const { line, reason } of file.messages) console.warn(`${file.path}:${line}: ${reason}`);
  return String(file);
}

export const RENDERERS = {
  "markdown-it": (text, options) =>
    new MarkdownIt().use(markdownItPlugin, options).render(text, { relativePath: "notes.md" }),
  remark,
};

export const fenced = (source, info = "") => `~~~listlens ${info}\n${source}\n~~~\n`;
