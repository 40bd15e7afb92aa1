// What a person does with a project's files.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { eventually } from "./harness.js";
import * as user from "./playground.js";

export const notice = (page) => page.locator("#notice");
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });

export const showsSoon = (page, source) =>
  eventually(async () => assert.equal(await user.sourceOf(page), source));

export const hasTabsSoon = (page, names) =>
  eventually(async () => assert.deepEqual(await page.getByRole("tab").allTextContents(), names));

/** Most of what is done with files needs no picture, and real LaTeX is slow to start. */
export const withoutTexLive = (page) => page.route("**/packs/**", (route) => route.abort());

const mapped = (files, map) => Object.fromEntries(Object.entries(files).map(map));

export const inFolder = (folder, files) =>
  mapped(files, ([path, content]) => [`${folder}/${path}`, content]);

export const asBytes = (files) => mapped(files, ([path, content]) => [path, Buffer.from(content)]);

export const zipOf = (files, options) => Buffer.from(zipSync(asBytes(files), options));

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export async function choose(page, label, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), user.press(page, label)]);
  const upload = ([name, buffer]) => ({ name, mimeType: "application/octet-stream", buffer });
  await chooser.setFiles(
    typeof files === "string" ? files : Object.entries(asBytes(files)).map(upload),
  );
}

export function drop(target, files) {
  const entries = Object.entries(asBytes(files)).map(([name, it]) => [name, it.toString("base64")]);
  return target.evaluate((target, entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) {
      const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
      dataTransfer.items.add(new File([bytes], name));
    }
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, entries);
}

/** Only the browser itself can drop a folder. */
export async function dropFromDisk(page, path) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 700, y: 600, data });
  }
}

/** From the Export dialog, which is closed again. */
export async function exported(page, label) {
  await user.press(page, "Export");
  const button = page.getByRole("dialog").getByRole("button", { name: label });
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  await page.keyboard.press("Escape");
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function exportedZip(page) {
  const { name, bytes } = await exported(page, "Project as zip");
  return { name, files: asBytes(unzipSync(bytes)) };
}

export async function typeAtEnd(page, text) {
  await user.editor(page).press("ControlOrMeta+End");
  await page.keyboard.type(text);
}
