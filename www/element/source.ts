// Finds the LaTeX that an element holds.

/** Removes the blank lines at both ends, and the indentation that all lines share. */
export function dedent(text: string): string {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const first = lines.findIndex((line) => line.trim());
  const shared = lines
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/[^ \t]/)), Infinity);
  return lines
    .slice(first)
    .map((line) => line.slice(shared))
    .join("\n");
}

/** The text of its `<script type="text/latex">`, or else its own, without the fallback's. */
export function sourceInside(host: Element): string {
  const script = host.querySelector(':scope > script[type="text/latex" i]');
  const text = (script ? [script] : [...host.childNodes].filter(holdsSource))
    .map((node) => node.textContent)
    .join("");
  // What follows the tag on its own line has none of the page's indentation.
  const [, opening, rest] = /^(\S.*\n(?:[ \t]*\n)*)([^]*)/.exec(text) ?? [];
  return rest ? (opening + dedent(rest)).trimEnd() : dedent(text);
}

/** Not by `instanceof`, which fails for the nodes of another window. */
function holdsSource(node: Node): boolean {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE;
  return !(node as Element).matches("[slot], noscript, script, style, svg");
}
