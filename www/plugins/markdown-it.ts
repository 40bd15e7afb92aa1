// `md.use(listlens)` turns each fenced block marked `listlens` into a <list-lens>.
import { type Fence, LANGUAGE, readFence, sharedAttributes } from "./fence";
import type { Options } from "./options";

interface Token {
  type: string;
  info: string;
  content: string;
  map: number[] | null;
}

interface State {
  tokens: Token[];
  env?: unknown;
}

/** As much of markdown-it as the plugin uses, so that its types need no other package. */
interface MarkdownIt {
  core: { ruler: { after(rule: string, name: string, run: (state: State) => void): void } };
}

/** Also hides the braces of templates, and line ends from whatever indents or joins lines. */
function escape(text: string): string {
  return text.replace(/[&<>"'{\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function convert(token: Token, fence: Fence, file: string): void {
  const { attributes, svg = "", needsTexLive, problems } = fence;
  for (const { line, message } of problems) {
    console.warn(`${file}:${(token.map?.[0] ?? 0) + 1 + line}: ${message}`);
  }
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const fallback = needsTexLive ? `<pre slot="fallback">${escape(attributes.source!)}</pre>` : svg;
  // As a fence it would pass through the renderers that other plugins wrap around code.
  token.type = "html_block";
  // With v-pre, Vue neither looks for a component of this name nor reads the text as a template.
  token.content = `<list-lens v-pre${written.join("")}>${fallback}</list-lens>\n`;
}

export default function listlens(md: MarkdownIt, options?: Options): void {
  const shared = sharedAttributes(options);
  md.core.ruler.after("block", LANGUAGE, ({ tokens, env }) => {
    const file = (env as { relativePath?: string } | undefined)?.relativePath ?? LANGUAGE;
    for (const token of tokens.filter(({ type }) => type === "fence")) {
      const [, language, info = ""] = /^\s*(\S*)(.*)/.exec(token.info)!;
      if (language === LANGUAGE) convert(token, readFence(info, token.content, shared), file);
    }
  });
}
