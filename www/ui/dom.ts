// Builds elements without parsing HTML, so that users' text stays text.

export type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    node.setAttribute(name, value === true ? "" : String(value));
  }
  fill(node, ...children);
  return node;
}

export function fill(node: Element, ...children: Child[]): void {
  node.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function button(
  label: Child,
  onClick: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const node = element("button", { type: "button", class: "ll-button", ...attributes }, label);
  node.addEventListener("click", onClick);
  return node;
}

/** Writes only when the text differs, which spares layout and repeated announcements. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** The same for any property. */
export function setIfNew<Target>(target: Target, values: Partial<Target>): void {
  for (const key in values) if (target[key] !== values[key]) target[key] = values[key]!;
}

/** Whether the focus is on or inside the node, in a shadow root as well as in a document. */
export function hasFocus(node: Element): boolean {
  return node.contains((node.getRootNode() as Document | ShadowRoot).activeElement);
}

let lastId = 0;

export function uniqueId(): string {
  return `ll-${++lastId}`;
}

/** The core's sentences are plain text. This sets the commands in them as code. */
export function prose(text: string): Child[] {
  return text
    .split(/(\\(?:[a-zA-Z@]+\*?(?:\{[^{}\s]*\})?|\\))/)
    .map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
