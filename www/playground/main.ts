// Puts the playground together.
import { siteEngine, siteLatex } from "../engine/site";
import { fixingPanel } from "../fixing/panel";
import { LedgerPanel } from "../ledger/ledger";
import { Lens } from "../lens/lens";
import { Badge } from "../notes/badge";
import { Notes } from "../notes/notes";
import { Picture } from "../picture/picture";
import { messageOf } from "../ui/dom";
import { adoptStyles } from "../ui/styles";
import { classPickers } from "./class-pickers";
import { Comparison } from "./compare";
import { Desk } from "./desk";
import { FIRST_SOURCE } from "./examples";
import { showExport } from "./export";
import { acceptFiles, chooseFile } from "./files";
import { showGallery } from "./gallery";
import { Notice } from "./notice";
import { paneSwitch } from "./panes";
import { showShareLink } from "./share";
import { linkSource } from "./source-link";
import { pageCounter, viewTools } from "./toolbar";

const part = (id: string): HTMLElement => document.getElementById(id)!;

adoptStyles(document);
const notice = new Notice(part("notice"));
const report = (error: unknown): void => notice.show(messageOf(error));

const engine = siteEngine();
// A link is read first, so that nothing is ever said of the draft that it replaces.
const linked = await Desk.linkedWork().catch(report);
const lens = new Lens(engine, Desk.firstWork(), siteLatex());
const desk = new Desk(lens, notice);
if (linked) desk.openLink(linked);
const picture = new Picture(lens);
const comparison = new Comparison(picture, part("pictures"));

part("toolbar").append(...viewTools(comparison), comparison.tools);
part("status").append(new Badge(lens).element, pageCounter(picture));
part("source-bar").append(classPickers(lens));
part("notes").append(new Notes(lens).element);
part("lengths").append(fixingPanel(lens));
part("why").append(new LedgerPanel(lens).element);
part("panes").append(paneSwitch(lens, document.querySelector("main")!));

// A first visit opens on a ledger, that of the gap above the list.
if (lens.work.source === FIRST_SOURCE)
  lens.select({ kind: "gap", page: 0, index: 1 }, { keepsScope: true });

const openFile = (file: File): void => void desk.openFile(file).catch(report);
acceptFiles(document.body, openFile);
part("open").onclick = () => chooseFile(openFile);
part("examples").onclick = () => showGallery(desk);
part("share").onclick = () => showShareLink(lens.work).catch(report);
part("export").onclick = () => showExport(picture).catch(report);

addEventListener("hashchange", () => {
  Desk.linkedWork().then((work) => work && desk.openLink(work), report);
});

linkSource(picture, part("editor")).catch(report);
