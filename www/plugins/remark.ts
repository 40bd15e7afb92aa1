// A remark plugin that turns each fenced block marked `listlens` into a <list-lens>.
import { LANGUAGE, readFence, sharedAttributes } from "./fence";
import type { Options } from "./options";
import { svgTree } from "./svg-tree";

/** As much of a Markdown tree as the plugin uses, so that its types need no other package. */
interface Node {
  type: string;
  lang?: string | null;
  meta?: string | null;
  value?: string;
  data?: object;
  position?: { start: { line: number } };
  children?: Node[];
}

interface File {
  message(reason: string, place: { line: number; column: number }, origin: string): unknown;
}

function convert(
  { meta, value = "", position }: Node,
  file: File,
  shared: Record<string, string>,
): Node {
  const { attributes, svg, needsTexLive, problems } = readFence(meta ?? "", value, shared);
  for (const { line, message } of problems) {
    file.message(
      message,
      { line: (position?.start.line ?? 1) + line, column: 1 },
      `${LANGUAGE}:block`,
    );
  }
  const source = {
    type: "element",
    tagName: "pre",
    properties: { slot: "fallback" },
    children: [{ type: "text", value }],
  };
  // A tree rather than raw HTML, which MDX rejects and remark-rehype drops.
  const hChildren = needsTexLive ? [source] : svgTree(svg ?? "");
  return {
    type: "listLens",
    data: { hName: "list-lens", hProperties: attributes, hChildren },
    position,
  };
}

export default function listlens(options?: Options): (tree: Node, file: File) => void {
  const shared = sharedAttributes(options);
  return function visit({ children = [] }, file) {
    children.forEach((node, index) => {
      if (node.type === "code" && node.lang === LANGUAGE)
        children[index] = convert(node, file, shared);
      else visit(node, file);
    });
  };
}
