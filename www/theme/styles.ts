// The components' styles.
import controls from "../controls/controls.css?inline";
import ledger from "../ledger/ledger.css?inline";
import notes from "../notes/notes.css?inline";
import picture from "../picture/picture.css?inline";
import base from "../ui/base.css?inline";
import { adoptSheet } from "../ui/sheets";

// In a layer, so that any rule of the page or element that uses them wins.
const STYLES = `@layer listlens {${[base, picture, controls, notes, ledger].join("")}}`;

export function adoptStyles(root: Document | ShadowRoot): void {
  adoptSheet(root, STYLES);
}
