// The present work as code for a page of one's own.
import type { Work } from "../engine/work";
import type { Lens } from "../lens/lens";
import { folderOf } from "../project/paths";
import { hasFiles, mainOf } from "../project/project";
import { copyButton } from "../ui/copy";
import { element, fill } from "../ui/dom";
import { Segmented } from "../ui/segmented";
import { showDialog } from "./dialog";

type Form = "html" | "markdown";

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function attributesOf(work: Work, isReal: boolean): [string, string][] {
  const settings = Object.entries(work.set).map(([key, value]) => `${key}=${value}`);
  // The element reads files from the source's folder down.
  const folder = folderOf(mainOf(work));
  const paths = Object.keys(work.files ?? {}).filter((path) => path.startsWith(folder));
  const attributes = {
    set: settings.join("; "),
    "document-class": work.class,
    "font-size": work.classOptions,
    files: paths.map((path) => path.slice(folder.length)).join(", "),
    texlive: isReal ? "listlens/packs/" : "",
  };
  return Object.entries(attributes).filter((entry): entry is [string, string] => Boolean(entry[1]));
}

function codeOf(form: Form, work: Work, isReal: boolean): string {
  const source = work.source.trimEnd();
  // A fence's attributes have no entities.
  const quoted = (value: string): string =>
    form === "html" ? escaped(value).replaceAll('"', "&quot;") : value;
  const attributes = attributesOf(work, isReal)
    .map(([name, value]) => ` ${name}="${quoted(value)}"`)
    .join("");
  if (form === "html") {
    const script = '<script type="module" src="listlens/listlens.js"></script>';
    return `${script}\n<list-lens${attributes}>\n${escaped(source)}\n</list-lens>`;
  }
  let fence = "```";
  while (source.includes(fence)) fence += "`";
  return `${fence}listlens${attributes}\n${source}\n${fence}`;
}

export async function showEmbed(lens: Lens): Promise<void> {
  await lens.settled();
  const { work, typeset } = lens;
  const isReal = hasFiles(work) || Boolean(typeset?.summary.isReal || typeset?.isDraft);
  const field = element("textarea", { readonly: true, rows: 12, "aria-label": "Code to embed" });
  const needs = element("p", {});
  const row = element("div", { class: "dialog-row" });
  const manual = (label: string, section: string): HTMLElement =>
    element("a", { class: "ll-link", href: `./manual/embedding.html#${section}` }, label);
  const show = (form: Form): void => {
    field.value = codeOf(form, work, isReal);
    fill(row, copyButton("Copy code", field));
    fill(
      needs,
      "Your site also needs ",
      form === "html"
        ? manual("listlens’s files", "a-plain-page")
        : manual("the Markdown plugin", "markdown"),
      ...(isReal ? [" and, for this document, ", manual("TeX Live’s packs", "real-latex")] : []),
      ".",
      hasFiles(work) && " Put the project’s other files beside the page, under the same paths.",
    );
  };
  const choices: [Form, string][] = [
    ["html", "HTML"],
    ["markdown", "Markdown"],
  ];
  const forms = new Segmented("Form", choices, show);
  forms.choose("html");
  show("html");
  const purpose = "This puts the picture and its sliders, live, in a page of your own.";
  showDialog("Embed this", "embed", element("p", {}, purpose), forms.element, field, needs, row);
}
