// Reads the core's own SVG into hast nodes. It is no general parser: the core writes no comments,
// quotes every attribute with ", and escapes by number.

type Node = Element | { type: "text"; value: string };

interface Element {
  type: "element";
  tagName: string;
  properties: Record<string, string>;
  children: Node[];
}

function unescape(text: string): string {
  return text.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
}

export function svgTree(svg: string): Node[] {
  const open: Node[][] = [[]];
  for (const [text, closes, tagName, rest = ""] of svg.matchAll(/<(\/?)(\w+)([^>]*)>|[^<]+/g)) {
    const siblings = open.at(-1)!;
    if (closes) open.pop();
    else if (!tagName) siblings.push({ type: "text", value: unescape(text) });
    else {
      const element: Element = { type: "element", tagName, properties: {}, children: [] };
      for (const [, name, value] of rest.matchAll(/([\w:-]+)="([^"]*)"/g)) {
        element.properties[name!] = unescape(value!);
      }
      siblings.push(element);
      if (!rest.endsWith("/")) open.push(element.children);
    }
  }
  return open[0]!;
}
