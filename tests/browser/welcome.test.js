// A newcomer's first minute.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/tasks/shell.js";
import { PHONE, assertAccessible, eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import * as files from "./project-moves.js";
import { pasteSource } from "./slide.js";

const open = useSite();

test("one sentence says what to do, and Help and the manual are a click away", async (t) => {
  const page = await open(t);
  await saysSoon(page.getByRole("banner"), /listlens explains[^.]*paste[^.]*click a gap[^.]*drag/);
  await user.press(page, "Help");
  await saysSoon(page.getByRole("dialog"), /Click a gap/);
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Manual" }).click();
  await page.getByRole("heading", { name: "Manual" }).waitFor();
  assert.equal(
    await page.locator(".chapters a").count(),
    readdirSync(join(root, "docs")).filter((it) => it.endsWith(".md")).length,
  );
  await assertAccessible(page);
  await page.getByRole("link", { name: /^Projects/ }).click();
  await page.getByRole("heading", { name: "Projects", exact: true }).waitFor();
  await page.setViewportSize(PHONE.viewport);
  await page.emulateMedia({ colorScheme: "dark" });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await assertAccessible(page);
});

test("every link within the manual leads to a page, and to a heading that it has", () => {
  const folder = join(root, "site", "manual");
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const links = readdirSync(folder).flatMap((name) =>
    [...read(name).matchAll(/<a href="(?!https?:|\.\.\/)([^"#]*)(?:#([^"]*))?"/g)].map(
      ([, page, id]) => ({ name, page: page.replace(/\/$/, "/index.html") || name, id }),
    ),
  );
  assert(links.filter(({ id }) => id).length > 5);
  const broken = links.filter(({ page, id }) => !read(page).includes(id ? `id="${id}"` : "<h1"));
  assert.deepEqual(broken, []);
});

test("Embed this gives code that holds the source and the sliders", async (t) => {
  const source = "a < b & c </list-lens><img src=x>\n```";
  const page = await user.openWith(open, t, source, { set: { topsep: "1pt", "2:itemsep": "2em" } });
  await user.press(page, "Embed this");
  const field = page.getByLabel("Code to embed");
  const parsed = await field.evaluate(({ value }) => {
    const node = new DOMParser().parseFromString(value, "text/html").querySelector("list-lens");
    return [node.textContent.trim(), node.getAttribute("set")];
  });
  assert.deepEqual(parsed, [source, "topsep=1pt; 2:itemsep=2em"]);
  await page.getByRole("radio", { name: "Markdown" }).check();
  const fence = "````";
  assert.equal(
    await field.inputValue(),
    `${fence}listlens set="${parsed[1]}"\n${source}\n${fence}`,
  );
});

test("Pin says what it is for, and what to do next", async (t) => {
  const page = await user.openWith(open, t, user.NESTED);
  assert(await page.getByText("Compare before and after").isVisible());
  await user.press(page, "Pin");
  const hint = page.getByText("Now change something");
  await hint.waitFor();
  await user.slider(page, "topsep").fill("20");
  await hint.waitFor({ state: "hidden" });
});

test("a document that is pasted or typed over the source starts clean; an edit does not", async (t) => {
  const page = await user.openWith(open, t, user.NESTED, { set: { itemsep: "15pt" } });
  const itemsepIs = (value) =>
    eventually(async () => assert.equal(await user.field(page, "itemsep").inputValue(), value));
  const other = "Other\n\\begin{enumerate}\n\\item A\n\\item B\n\\end{enumerate}";
  await pasteSource(page, `${user.NESTED} again`);
  await files.showsSoon(page, `${user.NESTED} again`);
  await itemsepIs("15pt");

  await page.locator(".cm-line", { hasText: "\\item" }).first().click();
  await saysSoon(user.ledger(page), /Total/);
  await page.keyboard.press("ControlOrMeta+a");
  await user.paste(page, (text) => text, other);
  await itemsepIs("4pt");
  await settled(page);
  assert.doesNotMatch(await user.ledger(page).innerText(), /Total/);

  await user.press(page, "Undo");
  await itemsepIs("15pt");
  await user.typeSource(page, other);
  await itemsepIs("4pt");
});

test("on a phone the picture stays in view while one slides or types", async (t) => {
  const items = Array.from({ length: 30 }, (_, index) => `\\item Number ${index}`).join("\n");
  const page = await user.openWith(open, t, `\\begin{itemize}\n${items}\n\\end{itemize}`, PHONE);
  const assertInView = async (locator, least) => {
    const { y, height } = await locator.boundingBox();
    const screen = page.viewportSize().height;
    assert(y >= 0 && y + height <= screen && height >= least, `${height} high, at ${y}`);
  };
  const picture = page.locator(".ll-picture");
  await page.getByText("More lengths").click();
  await user.slider(page, "listparindent").fill("9");
  await assertInView(picture, 200);

  await page.getByRole("radio", { name: "Source" }).check();
  await user.editor(page).press("ControlOrMeta+End");
  await page.setViewportSize({ width: 375, height: 360 }); // The keyboard has come up.
  for (const key of ["ArrowUp", "End"]) await page.keyboard.press(key);
  await page.keyboard.type(" typed\n\\item Last");
  await settled(page);
  await eventually(async () => {
    await assertInView(picture, 130);
    await assertInView(page.locator(".cm-line", { hasText: "Last" }), 10);
    const [, y] = await user.centreOf(page.getByRole("button", { name: /^Item/ }).nth(30));
    const box = await picture.boundingBox();
    assert(box.y < y && y < box.y + box.height, "the item that is typed is out of sight");
  });
  await page.setViewportSize(PHONE.viewport);
  await page.getByRole("button", { name: "Undo" }).waitFor();
});
