import type { Work } from "../engine/work";
import { encodeFragment } from "../share/link";
import { element } from "../ui/dom";
import { copyButton, showDialog } from "./dialog";

/** Beyond this many characters, mail and chat programs tend to cut a link short. */
const LONG_LINK = 8000;

export async function showShareLink(work: Work): Promise<void> {
  const link = new URL(`#${await encodeFragment(work)}`, location.href).href;
  const field = element("input", {
    class: "ll-field",
    readonly: true,
    value: link,
    "aria-label": "Link",
  });
  field.addEventListener("focus", () => field.select());
  showDialog(
    "Share",
    "share",
    element(
      "p",
      {},
      "The link itself holds the source and the sliders. Nothing is sent to a server.",
    ),
    element("div", { class: "dialog-row" }, field, copyButton("Copy link", field)),
    link.length > LONG_LINK &&
      element("p", {}, "This link is very long, and some programs may cut it short."),
  );
}
