import type { Lens } from "../lens/lens";
import { unusualEncodings } from "../project/encoding";
import { contentsOf, hasFiles } from "../project/project";
import { MAX_INFLATED_BYTES, TooLarge, encodeFragment } from "../share/link";
import { copyButton } from "../ui/copy";
import { button, element, messageOf, setText } from "../ui/dom";
import { showDialog } from "./dialog";
import { downloadZip, outcomeOf } from "./giving-back";

/** Beyond this many characters, mail and chat programs tend to cut a link short. */
const LONG_LINK = 8000;

/** Characters. Firefox opens no address over 1 MB, and Chromium none over 2 MB. */
const LONGEST_LINK = 1e6;

export async function showShareLink(lens: Lens): Promise<void> {
  const isProject = hasFiles(lens.work);
  const link = await (isProject ? projectLink(lens) : linkTo(lens));
  if (!link) {
    const words =
      "This project is too big for a link. Send its zip, which opens here just the same.";
    return void showDialog("Share", "share", element("p", {}, words), ...zipParts(lens, "primary"));
  }
  const field = element("input", {
    class: "ll-field",
    readonly: true,
    value: link,
    "aria-label": "Link",
  });
  field.addEventListener("focus", () => field.select());
  const held = isProject
    ? "every file of the project, and the sliders"
    : "the source and the sliders";
  const isLong = link.length > LONG_LINK;
  showDialog(
    "Share",
    "share",
    element("p", {}, `The link itself holds ${held}. Nothing is sent to a server.`),
    element("div", { class: "dialog-row" }, field, copyButton("Copy link", field)),
    isLong && element("p", {}, "This link is very long, and some programs may cut it short."),
    ...(isLong && isProject ? zipParts(lens, "") : []),
  );
}

async function linkTo({ engine, work }: Lens): Promise<string> {
  const fragment = await encodeFragment(work, await unusualEncodings(engine, work));
  return new URL(`#${fragment}`, location.href).href;
}

/** Gives nothing for a project that is too big. */
async function projectLink(lens: Lens): Promise<string | undefined> {
  const size = [...contentsOf(lens.work).values()].reduce((sum, { length }) => sum + length, 0);
  if (size > MAX_INFLATED_BYTES) return undefined;
  try {
    const link = await linkTo(lens);
    return link.length <= LONGEST_LINK ? link : undefined;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

function zipParts(lens: Lens, style: string): HTMLElement[] {
  const problem = element("p", { class: "ll-problem", role: "alert" });
  const save = async (): Promise<void> => downloadZip(lens.engine, (await outcomeOf(lens)).work);
  const run = (): void => void save().catch((error) => setText(problem, messageOf(error)));
  const zip = button("Project as zip", run, { class: `ll-button ${style}` });
  return [element("div", { class: "dialog-row" }, zip), problem];
}
