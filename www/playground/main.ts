// Puts the playground together.
import { siteEngine, siteLatex } from "../hosting/engines";
import { fixingPanel } from "../fixing/panel";
import { LedgerPanel } from "../ledger/ledger";
import { Lens } from "../lens/lens";
import { Badge } from "../notes/badge";
import { Notes } from "../notes/notes";
import { Picture } from "../picture/picture";
import { acceptFiles, chooseFiles } from "../project/arrival";
import { missingAt, missingFiles } from "../project/missing";
import { Tabs } from "../project/tabs";
import { teachingMenu } from "../teaching/menu";
import { messageOf } from "../ui/dom";
import { adoptStyles } from "../theme/styles";
import { classPickers } from "./class-pickers";
import { Comparison } from "./compare";
import { Desk } from "./desk";
import { showEmbed } from "./embed";
import { FIRST_SOURCE } from "./examples";
import { showExport } from "./export";
import { showFiles } from "./file-list";
import { showGallery } from "./gallery";
import { showHelp } from "./help";
import { History } from "./history";
import { takeIn } from "./intake";
import { makeRoomForKeyboard } from "./keyboard";
import { foldButton } from "./masthead";
import { Notice } from "./notice";
import { paneSwitch } from "./panes";
import { showShareLink } from "./share";
import { linkSource } from "./source-link";
import { pageCounter, viewTools } from "./toolbar";
import { listenForUndo, undoButtons } from "./undo";

const part = (id: string): HTMLElement => document.getElementById(id)!;

adoptStyles(document);
const notice = new Notice(part("notice"));
const report = (error: unknown): void => notice.show(messageOf(error));

const engine = siteEngine();
// A link is read first, so that nothing is ever said of the draft that it replaces.
const linked = await Desk.linkedWork().catch(report);
const lens = new Lens(engine, await Desk.firstWork(notice), siteLatex());
const exportWork = (): void => void showExport(picture, notice).catch(report);
const desk = new Desk(lens, notice, exportWork);
if (linked) desk.openLink(linked);
const history = new History(lens);
const tabs = new Tabs(lens, part("editor"));
const picture = new Picture(lens);
const comparison = new Comparison(picture, part("pictures"));

const choose = (what: "files" | "folder", wishes?: Parameters<typeof takeIn>[2]): void =>
  chooseFiles(what, (offer) => void takeIn(desk, offer, wishes));

part("lessons").after(teachingMenu(picture));
part("masthead").append(undoButtons(history), foldButton(part("masthead")));
part("notice").after(missingFiles(lens, (standsFor) => choose("files", { standsFor })));
part("toolbar").append(...viewTools(comparison), comparison.tools);
part("status").append(new Badge(lens).element, pageCounter(picture));
part("source-bar").append(classPickers(lens));
part("files").before(tabs.element);
part("notes").append(new Notes(lens).element);
part("lengths").append(fixingPanel(lens));
part("why").append(new LedgerPanel(lens).element);
part("panes").append(paneSwitch(lens, document.querySelector("main")!));

// A first visit opens on a ledger, that of the gap above the list.
const isFirstVisit = lens.work.source === FIRST_SOURCE;
if (isFirstVisit) lens.select({ kind: "gap", page: 0, index: 1 }, { keepsScope: true });
document.body.classList.toggle("returning", !isFirstVisit);

acceptFiles(document.body, (offer, at) => void takeIn(desk, offer, { standsFor: missingAt(at) }));
listenForUndo(history, document.body);
makeRoomForKeyboard();
part("examples").onclick = () => showGallery(desk);
part("help").onclick = showHelp;
part("open").onclick = () => choose("files");
part("open-folder").onclick = () => choose("folder");
part("files").onclick = () => showFiles(lens, tabs, (what) => choose(what, { adds: true }));
part("share").onclick = () => showShareLink(lens).catch(report);
part("embed").onclick = () => showEmbed(lens).catch(report);
part("export").onclick = exportWork;

addEventListener("hashchange", () => {
  Desk.linkedWork().then((work) => work && desk.openLink(work), report);
});

const startAfresh = desk.afresh.bind(desk);
linkSource(picture, part("editor"), { history, tabs, startAfresh }).catch(report);
