// Runs in the build: one Markdown file of docs/ as HTML.
import MarkdownIt from "markdown-it";

export interface Chapter {
  name: string;
  title: string;
  /** Its first sentence. */
  gist: string;
  html: string;
}

// Curly quotes, but no dashes: `--set` must stay as it is.
const markdown = new MarkdownIt({ typographer: true }).disable("replacements");

type Token = ReturnType<typeof markdown.parse>[number];

export const escaped = (text: string): string => markdown.utils.escapeHtml(text);

export function chapterOf(name: string, text: string, names: string[]): Chapter {
  const tokens = markdown.parse(text, {});
  const wordsAfter = (type: string): string =>
    plainText(tokens[tokens.findIndex((token) => token.type === type) + 1]);
  const slugs: string[] = [];
  tokens.forEach((token, index) => {
    if (token.type === "heading_open") token.attrSet("id", slugOf(tokens[index + 1], slugs));
    if (token.type === "table_open") token.attrSet("tabindex", "0"); // It may have to be scrolled.
    // The corner of a table heads nothing.
    if (token.type === "th_open" && !plainText(tokens[index + 1])) {
      token.tag = tokens[index + 2]!.tag = "td";
    }
    if (token.children) relink(token.children, names);
  });
  const [gist = ""] = wordsAfter("paragraph_open").split(/(?<=[.:])\s/);
  return {
    name,
    title: wordsAfter("heading_open"),
    gist: gist.replace(/:$/, "."),
    html: markdown.renderer.render(tokens, markdown.options, {}),
  };
}

function plainText(inline: Token | undefined): string {
  const parts = inline?.children?.map(({ type, content }) =>
    type === "softbreak" ? " " : content,
  );
  return parts?.join("") ?? "";
}

/** As GitHub makes them, so that the same links work there and here. */
function slugOf(heading: Token | undefined, taken: string[]): string {
  const slug = plainText(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
  const repeats = taken.filter((other) => other === slug).length;
  taken.push(slug);
  return repeats > 0 ? `${slug}-${repeats}` : slug;
}

/** A link to a file that only the repository has becomes its words. */
function relink(tokens: Token[], names: string[]): void {
  tokens.forEach((token, index) => {
    if (token.type === "image") token.attrSet("src", `../../docs/${token.attrGet("src")}`);
    const href = token.type === "link_open" ? String(token.attrGet("href")) : "#";
    if (/^(#|https?:)/.test(href)) return;
    const [, name = "", section = ""] = /^([\w-]+)\.md(#.*)?$/.exec(href) ?? [];
    if (names.includes(name)) return token.attrSet("href", `./${name}.html${section}`);
    token.hidden = tokens.slice(index).find(({ type }) => type === "link_close")!.hidden = true;
  });
}
