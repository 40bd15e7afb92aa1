// The components' styles as one constructed sheet, which a strict style-src policy allows.
import controls from "../controls/controls.css?inline";
import ledger from "../ledger/ledger.css?inline";
import notes from "../notes/notes.css?inline";
import picture from "../picture/picture.css?inline";
import base from "./base.css?inline";

let sheet: CSSStyleSheet | undefined;

export function adoptStyles(root: Document | ShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    // In a layer, so that any rule of the page or element that uses them wins.
    sheet.replaceSync(`@layer listlens {${[base, picture, controls, notes, ledger].join("")}}`);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
}
