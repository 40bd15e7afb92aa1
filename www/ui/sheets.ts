// Styles as constructed sheets, which a strict style-src policy allows.

/** A sheet serves only the document that made it. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

export function adoptSheet(root: Document | ShadowRoot, styles: string): void {
  const page = root.ownerDocument ?? root;
  if (!page.defaultView) return;
  const known = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  let sheet = known.get(styles);
  if (!sheet) (sheet = new page.defaultView.CSSStyleSheet()).replaceSync(styles);
  sheets.set(page, known.set(styles, sheet));
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
