// A remark plugin that turns each fenced block marked `listlens` into a <list-lens>.
import { LANGUAGE, readFence } from "./fence";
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
  path?: string;
}

function convert({ meta, value = "", position }: Node, file: File): Node {
  const { attributes, svg, problems } = readFence(meta ?? "", value);
  for (const { line, message } of problems) {
    console.warn(`${file.path ?? LANGUAGE}:${(position?.start.line ?? 1) + line}: ${message}`);
  }
  // A tree rather than raw HTML, which MDX rejects and remark-rehype drops.
  const data = { hName: "list-lens", hProperties: attributes, hChildren: svg ? svgTree(svg) : [] };
  return { type: "listLens", data, position };
}

function visit({ children = [] }: Node, file: File): void {
  children.forEach((node, index) => {
    if (node.type === "code" && node.lang === LANGUAGE) children[index] = convert(node, file);
    else visit(node, file);
  });
}

export default function listlens(): (tree: Node, file: File) => void {
  return visit;
}
