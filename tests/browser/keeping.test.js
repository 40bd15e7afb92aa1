// Drafts, files, links and exports.
import assert from "node:assert/strict";
import { test } from "node:test";
import { constants, deflateRawSync } from "node:zlib";
import { eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { WITH_TEXLIVE } from "./slide.js";

const open = useSite();

const CLEAN = "Café\n\\begin{itemize}\n\\item crème\n\\end{itemize}\n";
const notice = (page) => page.locator("#notice");
const showsSoon = (page, source) =>
  eventually(async () => assert.equal(await user.sourceOf(page), source));

async function openFile(page, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), user.press(page, "Open")]);
  await chooser.setFiles({ name: "mine.tex", mimeType: "text/x-tex", buffer });
}

/** A flushed block can be repeated, so the gigabytes are never made here either. */
function linkOfGigabytes(count) {
  const block = deflateRawSync(Buffer.alloc(1 << 24), { finishFlush: constants.Z_FULL_FLUSH });
  const header = Buffer.from([0x78, 0x9c]);
  return `#v1.${Buffer.concat([header, ...Array(64 * count).fill(block)]).toString("base64url")}`;
}

test("the draft and its sliders survive a reload", async (t) => {
  const page = await open(t);
  await user.typeSource(page, "Mine");
  await user.slider(page, "itemsep").fill("9");
  await page.reload();
  await showsSoon(page, "Mine");
  assert.equal(await user.field(page, "itemsep").inputValue(), "9pt");
});

test("an example never destroys the draft, even across a reload", async (t) => {
  const page = await user.openWith(open, t, "Mine");
  const openExample = async () => {
    await user.press(page, "Examples");
    await page.getByRole("button", { name: /^A description/ }).click();
    assert.match(await user.sourceOf(page), /begin\{description\}/);
  };
  await openExample();
  await user.press(page, "Go back to what you had");
  await showsSoon(page, "Mine");

  await openExample();
  await page.reload();
  await user.press(page, "Examples");
  await user.press(page, "Mine");
  await showsSoon(page, "Mine");
});

test("two tabs do not destroy each other's draft", async (t) => {
  const one = await user.openWith(open, t, "Mine");
  const other = await one.context().newPage();
  await other.goto(one.url());
  for (const [page, source] of [
    [one, "First"],
    [other, "Second"],
  ]) {
    await page.bringToFront();
    await user.typeSource(page, source);
    await page.waitForFunction((source) => localStorage["listlens.draft"].includes(source), source);
  }
  await user.press(other, "Examples");
  await user.press(other, "First");
  await showsSoon(other, "First");
});

test("a 20 MB paste gets the limit and a picture, and Undo takes it back", async (t) => {
  const page = await user.openWith(open, t, "Mine\n");
  await user.editor(page).press("ControlOrMeta+End");
  await user.paste(page, () => `%${"x".repeat(78)}\n`.repeat(1 << 18));
  await saysSoon(user.badge(page), /error on line \d+.*bytes of source/);
  await saysSoon(notice(page), /will not store the draft/);
  await settled(page);
  assert.equal(await page.locator(".ll-stops p").textContent(), "Mine");
  await user.press(page, "Share");
  await saysSoon(notice(page), /at most 8 MB/);
  await user.editor(page).press("ControlOrMeta+z");
  await saysSoon(user.badge(page), /^Exact/);
  assert.equal(await user.sourceOf(page), "Mine\n");
});

test("every example is exact", async (t) => {
  const page = await open(t);
  await user.press(page, "Examples");
  const titles = await page.locator(".cards b").allTextContents();
  assert(titles.length >= 13);
  for (const title of ["A CV", "A slide", "A paper"]) assert(titles.includes(title), title);
  for (const title of titles.filter((each) => each !== "A slide" || !WITH_TEXLIVE.skip)) {
    await page.locator(".cards").getByText(title, { exact: true }).click();
    await settled(page);
    assert.match(await user.badge(page).innerText(), /^Exact, as/, title);
    await user.press(page, "Examples");
  }
});

test("files open in any encoding, by Open, drop or paste", async (t) => {
  const page = await user.openWith(open, t, "Mine");
  const goBack = async () => {
    await showsSoon(page, CLEAN);
    await user.press(page, "Go back to what you had");
    await showsSoon(page, "Mine");
  };
  await openFile(page, Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"));
  await goBack();

  await user.editor(page).evaluate(
    (editor, bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "mine.tex"));
      editor.dispatchEvent(
        new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    [...Buffer.from(CLEAN, "latin1")],
  );
  await goBack();

  await user.editor(page).press("ControlOrMeta+a");
  await user.paste(page, (text) => text, "```latex\n" + CLEAN.normalize("NFD") + "```");
  await eventually(async () => assert.equal((await user.sourceOf(page)).trim(), CLEAN.trim()));
});

test("a file that is not text is refused, and the draft stays", async (t) => {
  const page = await user.openWith(open, t, "Mine");
  await openFile(page, Buffer.from("%PDF-1.5\n\0\x01\x02\xff\0\x81\x8d", "latin1"));
  await saysSoon(notice(page), /Could not open mine\.tex: .{15}/);
  assert.equal(await user.sourceOf(page), "Mine");
});

test("a share link reopens with its source and sliders, and the reader's draft is kept", async (t) => {
  const author = await user.openWith(open, t, CLEAN, { set: { "1:itemsep": "2em" } });
  await user.press(author, "Share");
  const link = await author.getByRole("textbox", { name: "Link" }).inputValue();
  assert.match(link, /#v1\.[\w-]+$/);

  const reader = await user.openWith(open, t, "Mine", { path: link });
  await showsSoon(reader, CLEAN);
  await reader.getByRole("radio", { name: "1", exact: true }).check();
  await eventually(async () =>
    assert.equal(await user.field(reader, "itemsep").inputValue(), "2em"),
  );
  await user.press(reader, "Go back to what you had");
  await showsSoon(reader, "Mine");
});

test("a link that is damaged, newer or enormous gets a message, and the draft stays", async (t) => {
  const page = await user.openWith(open, t, "Mine");
  const good = user.linkTo(user.NESTED);
  const cases = [
    [good.slice(0, -9), /damaged/],
    [good.replace("v1", "v2"), /newer/],
    [`${good.slice(0, 30)}AAAA${good.slice(34)}`, /damaged/],
    [linkOfGigabytes(3), /more than 8 MB/],
    [user.linkTo(42), /damaged/],
  ];
  for (const [fragment, message] of cases) {
    await page.evaluate((fragment) => (location.hash = fragment), fragment);
    await saysSoon(notice(page), message);
    await user.press(page, "Dismiss");
    assert.equal(await user.sourceOf(page), "Mine");
  }
  await page.evaluate((fragment) => (location.hash = fragment), good);
  await showsSoon(page, user.NESTED);
});

test("the export is a document that gives the same picture, an SVG and a PNG", async (t) => {
  const page = await user.openWith(open, t, user.NESTED, { set: { itemsep: "15pt" } });
  await user.hideOverlays(page);
  const picture = await user.paintedLines(page);
  await user.press(page, "Export");
  assert.match(await page.getByLabel("LaTeX code").inputValue(), /itemsep.*15pt/);
  assert.match(String(await user.downloaded(page, "SVG")), /<svg[^]*<path/);
  const png = await user.downloaded(page, "PNG");
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert(png.readUInt32BE(16) > 1000);
  const exported = await user.downloaded(page, "LaTeX document");
  await page.keyboard.press("Escape");

  await openFile(page, exported);
  await saysSoon(notice(page), /Opened/);
  await settled(page);
  assert.equal(await page.getByRole("button", { name: "Reset all" }).count(), 0);
  user.assertNear(await user.paintedLines(page), picture);
});

test("markup in the source stays text", async (t) => {
  const source = String.raw`\begin{<img src=x onerror=alert(1)>}\verb|</p><img src=x>|`;
  const page = await user.openWith(open, t, source);
  await saysSoon(page.locator(".ll-notes"), /<img/);
  assert.equal(await page.locator('img[src="x"]').count(), 0);
});
