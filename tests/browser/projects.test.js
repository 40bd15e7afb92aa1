// A project's files on their way in, in the browser's store, and on their way out.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { inScratchFolder } from "../../tools/judge/process.js";
import { findOnPath } from "../../tools/tasks/shell.js";
import { assertAccessible, eventually, saysSoon, useSite } from "./harness.js";
import * as user from "./playground.js";
import * as files from "./project-moves.js";

const site = useSite();

const documentOf = (body, name = "article") =>
  `\\documentclass{${name}}\n\\begin{document}\n${body}\n\\end{document}\n`;

const MAIN = documentOf("\\input{parts/one}");
const PROJECT = { "paper.tex": MAIN, "parts/one.tex": "One\r\n", "logo.png": randomBytes(2000) };

function open(t, { prepare, ...options } = {}) {
  return user.openWith(site, t, "Mine", {
    ...options,
    prepare: (page) => Promise.all([files.withoutTexLive(page), prepare?.(page)]),
  });
}

async function openProject(t, project = PROJECT, options) {
  const page = await open(t, options);
  await files.choose(page, "Open", { "paper.zip": files.zipOf(project) });
  await files.showsSoon(page, MAIN);
  return page;
}

async function addToPart(page, text) {
  await files.tab(page, "one.tex").click();
  await files.typeAtEnd(page, text);
}

const isStoredSoon = (page) =>
  page.waitForFunction(() => JSON.parse(localStorage["listlens.draft"]).project);

test("the main file is found, and asked for only if several could be", async (t) => {
  const page = await open(t);
  const cases = {
    "a.tex": { "a.tex": documentOf("\\subfile{b}"), "b.tex": documentOf("B", "subfiles") },
    "c.tex": { "c.tex": "\\input{head}\\begin{document}", "head.tex": "\\documentclass{book}" },
    "e.tex": {
      "d.tex": "% \\documentclass{book}",
      "e.tex": MAIN,
      "f.tex": documentOf("", "standalone"),
    },
    "h.tex": { "g.tex": MAIN, "h.tex": MAIN, "i.tex": "% !TeX root = h.tex" },
  };
  for (const [main, project] of Object.entries(cases)) {
    await files.choose(page, "Open", project);
    await saysSoon(page.getByRole("tab").first(), new RegExp(`^${main}$`));
  }

  const two = { "letter.tex": documentOf("Letter"), "main.tex": documentOf("Report") };
  await files.choose(page, "Open", two);
  await saysSoon(page.getByRole("dialog"), /Which is the main file\?[^]*main\.tex\s+letter\.tex/);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  await files.hasTabsSoon(page, ["h.tex", "g.tex", "i.tex"]);
  await files.choose(page, "Open", two);
  await user.press(page, "letter.tex");
  await files.showsSoon(page, two["letter.tex"]);

  await user.press(page, "Files");
  await assertAccessible(page);
  await user.press(page, "Make main");
  await files.hasTabsSoon(page, ["main.tex", "letter.tex"]);
  await files.tab(page, "main.tex").press("ArrowRight");
  await files.showsSoon(page, two["letter.tex"]);
  await user.press(page, "Files");
  await user.press(page, "Remove letter.tex");
  await files.showsSoon(page, two["main.tex"]);
});

test("a folder opens when it is chosen or dropped, and comes back byte for byte", async (t) => {
  const page = await open(t);
  await inScratchFolder(async (scratch) => {
    const ways = {
      chosen: (path) => files.choose(page, "Open folder", path),
      dropped: (path) => files.dropFromDisk(page, path),
    };
    for (const [name, bring] of Object.entries(ways)) {
      files.writeFiles(join(scratch, name), { ...PROJECT, ".git/HEAD": "x", ".DS_Store": "x" });
      await bring(join(scratch, name));
      await saysSoon(files.notice(page), new RegExp(`^Opened ${name}, with paper\\.tex as`));
      assert.deepEqual(await files.exportedZip(page), {
        name: `${name}.zip`,
        files: files.asBytes(files.inFolder(name, PROJECT)),
      });
    }
  });
});

test("a package, a picture or an awaited file joins the document", async (t) => {
  const page = await open(t);
  await files.choose(page, "Open", { "paper.tex": MAIN });
  await files.showsSoon(page, MAIN);
  const arrivals = [
    [
      { "mine.sty": "% mine", "logo.png": PROJECT["logo.png"] },
      /^Added mine\.sty, logo\.png to the project\./,
    ],
    [{ "one.tex": "One" }, /^Added parts\/one\.tex to/],
    [{ "one.tex": "Newer" }, /^Replaced parts\/one\.tex with/],
  ];
  for (const [arrival, message] of arrivals) {
    assert.equal(await user.sourceOf(page), MAIN);
    await files.choose(page, "Open", arrival);
    await saysSoon(files.notice(page), message);
  }
  await files.hasTabsSoon(page, ["paper.tex", "one.tex", "mine.sty"]);
  await files.showsSoon(page, "Newer");
  await user.press(page, "Undo");
  await files.showsSoon(page, "One");
});

test("a bad zip is refused, and the work stays", async (t) => {
  const page = await open(t);
  const good = files.zipOf({ "main.tex": MAIN }, { level: 0 });
  const changed = (zip, change) => {
    const copy = Buffer.from(zip);
    change(copy, copy.lastIndexOf("PK\x01\x02", -1, "latin1"));
    return copy;
  };
  const zeros = files.zipOf({ "main.tex": MAIN, zeros: Buffer.alloc(1 << 20) });
  const many = Array.from({ length: 5001 }, (_, index) => [`${index}.tex`, ""]);
  const noise = files.zipOf({ "main.tex": MAIN, noise: randomBytes(200_000) });
  const cases = [
    [good.subarray(0, -30), /damaged/],
    ["Not a zip at all, but long enough to be one.", /damaged/],
    ["", /damaged/],
    [changed(good, (zip) => zip.write("X", zip.indexOf("parts"))), /damaged, in main\.tex/],
    [changed(zeros, (zip, entry) => zip.writeUInt32LE(10, entry + 24)), /damaged, in zeros/],
    [changed(good, (zip, entry) => (zip[entry + 8] |= 1)), /encrypted/],
    [changed(good, (zip, entry) => (zip[entry + 10] = 12)), /unusual/],
    [changed(noise, (zip, entry) => zip.writeUInt32LE(101 << 20, entry + 24)), /at most 100 MB/],
    [files.zipOf(Object.fromEntries(many), { level: 0 }), /at most 5000 files/],
    ...["../x.tex", "a/../../x.tex", "/etc/x.tex", "..\\x.tex", "C:\\x.tex"].map((path) => [
      files.zipOf({ "main.tex": MAIN, [path]: "" }),
      /x\.tex leads out/,
    ]),
    [files.zipOf({ "letter.docx": "x" }), /no LaTeX in it/],
    [files.zipOf({}), /no files in it/],
  ];
  for (const [zip, message] of cases) {
    await files.drop(user.editor(page), { "bad.zip": zip });
    await saysSoon(
      files.notice(page),
      new RegExp(`^Could not open bad\\.zip: .*${message.source}`),
    );
    await page.getByRole("button", { name: "Dismiss" }).dispatchEvent("click");
  }
  assert.equal(await user.sourceOf(page), "Mine");
  assert(await page.getByRole("button", { name: "Undo" }).isDisabled());
});

test("names that a zip does not mark as UTF-8 keep their accents", async (t) => {
  const page = await open(t);
  const zip = files.zipOf({ "paper.tex": MAIN, "mac-XX.tex": "", "dos-X.tex": "" }, { level: 0 });
  const text = zip
    .toString("latin1")
    .replaceAll("mac-XX", "mac-\xc3\xa9")
    .replaceAll("dos-X", "dos-\x82");
  await files.drop(user.editor(page), { "paper.zip": Buffer.from(text, "latin1") });
  await files.hasTabsSoon(page, ["paper.tex", "dos-é.tex", "mac-é.tex"]);
});

test("one file comes back under its name and in its encoding, after a reload", async (t) => {
  const page = await open(t);
  const latin = (text) => Buffer.from(text, "latin1");
  await files.choose(page, "Open", { "café.tex": latin("Crème\r\nbrûlée\r\n") });
  await files.showsSoon(page, "Crème\nbrûlée\n");
  await files.typeAtEnd(page, "à part\n");
  await page.reload();
  assert.deepEqual(await files.exported(page, "LaTeX document"), {
    name: "café.tex",
    bytes: latin("Crème\r\nbrûlée\r\nà part\r\n"),
  });
  await user.slider(page, "itemsep").fill("9");
  const { bytes } = await files.exported(page, "LaTeX document");
  assert.match(bytes.toString("latin1"), /itemsep.*9pt[^]*Crème\r\nbrûlée/);
});

const WITH_PATCH = { skip: !findOnPath("patch") && "left out (needs patch)" };

test("the changes come back as files, and as a diff that applies", WITH_PATCH, async (t) => {
  const [path, before] = ["parts/à part.tex", Buffer.from("Crème\r\n", "latin1")];
  const after = Buffer.from("Crème\r\nbrûlée\r\n", "latin1");
  const page = await openProject(t, { ...PROJECT, [path]: before });
  await files.tab(page, "à part.tex").click();
  await files.typeAtEnd(page, "brûlée\n");
  await saysSoon(page.locator(".tab.changed"), /^à part\.tex$/);
  assert.deepEqual(await files.exported(page, path), { name: "à part.tex", bytes: after });
  const { name, bytes: input } = await files.exported(page, "Changes as diff");
  assert.equal(name, "paper.diff");
  await inScratchFolder((cwd) => {
    files.writeFiles(cwd, { [path]: before });
    execFileSync("patch", ["-p0", "--batch"], { cwd, input });
    assert.deepEqual(readFileSync(join(cwd, path)), after);
  });
});

test("one file is saved in place too", async (t) => {
  const page = await open(t);
  await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    window.onDisk = await folder.getFileHandle("notes.tex", { create: true });
    await new Blob(["One"]).stream().pipeTo(await window.onDisk.createWritable());
    window.showOpenFilePicker = async () => [window.onDisk];
  });
  await files.choose(page, "Open", { "notes.tex": "One" });
  await files.showsSoon(page, "One");
  await files.typeAtEnd(page, " more");
  await user.press(page, "Export");
  await user.press(page, "Save in place");
  await saysSoon(page.getByRole("dialog"), /Saved notes\.tex/);
  assert.equal(await page.evaluate(async () => (await window.onDisk.getFile()).text()), "One more");
});

test("a long outline can be searched, and leads to a list many pages on", async (t) => {
  const list = (_, index) => `\\begin{itemize}\\item Point ${index + 1}\\end{itemize}\\newpage`;
  const page = await user.openWith(site, t, Array.from({ length: 40 }, list).join("\n"));
  await page.getByText("Lists", { exact: true }).click();
  await page.getByLabel("Find a list").fill("point 33");
  await page.getByRole("list", { name: "Lists" }).getByRole("button").click();
  await saysSoon(user.ledger(page), /itemize on line 33/);
  await saysSoon(page.locator(".counter"), /page 33 of 40/);
});

test("saving in place writes what changed, but not over another program's change", async (t) => {
  // The browser's private file system stands for the folder that the user would pick.
  const prepare = (page) =>
    page.addInitScript(() => (window.showDirectoryPicker = () => navigator.storage.getDirectory()));
  const page = await openProject(t, PROJECT, { prepare });
  const onDisk = (path, text) =>
    page.evaluate(
      async ([path, text]) => {
        const [parts, create] = [path.split("/"), { create: true }];
        let folder = await navigator.storage.getDirectory();
        if (parts.length > 1) folder = await folder.getDirectoryHandle(parts[0], create);
        const file = await folder.getFileHandle(parts.at(-1), create);
        if (text) await new Blob([text]).stream().pipeTo(await file.createWritable());
        return (await file.getFile()).text();
      },
      [path, text],
    );
  const result = page.getByRole("dialog").getByRole("status");
  await addToPart(page, "Two\n");
  await user.press(page, "Export");
  await user.press(page, "Save in place");
  await saysSoon(result, /does not hold paper\.tex/);

  await onDisk("paper.tex", "Not to be touched");
  await onDisk("parts/one.tex", PROJECT["parts/one.tex"]);
  await user.press(page, "Save in place");
  await saysSoon(result, /^Saved parts\/one\.tex\.$/);
  assert.equal(await onDisk("parts/one.tex"), "One\r\nTwo\r\n");
  assert.equal(await onDisk("paper.tex"), "Not to be touched");

  await onDisk("parts/one.tex", "From elsewhere");
  await user.press(page, "Save in place");
  await saysSoon(result, /^Nothing was saved: parts\/one\.tex has changed on disk/);
  assert.equal(await onDisk("parts/one.tex"), "From elsewhere");
  await assertAccessible(page);
  await user.press(page, "Overwrite it");
  await saysSoon(result, /^Saved/);
  assert.equal(await onDisk("parts/one.tex"), "One\r\nTwo\r\n");
});

async function comeBackAfterExampleAndReload(page) {
  await user.press(page, "Examples");
  await page.getByRole("button", { name: /^A description/ }).click();
  await page.waitForFunction(() => localStorage["listlens.draft"].includes("description"));
  await page.reload();
  await user.press(page, "Examples");
  await page.getByRole("button", { name: /^paper ?, as of/ }).click();
}

test("a project survives a reload and an example, and its pictures are stored once", async (t) => {
  const prepare = (page) =>
    page.addInitScript(() => {
      const { put } = IDBObjectStore.prototype;
      window.stored = [];
      IDBObjectStore.prototype.put = function (value, key) {
        window.stored.push(value.byteLength ?? JSON.stringify(value));
        return put.call(this, value, key);
      };
    });
  const page = await openProject(t, PROJECT, { prepare });
  await isStoredSoon(page);
  await addToPart(page, "Two");
  await page.waitForFunction(() => String(window.stored.at(-1)).includes("Two"));
  const stored = await page.evaluate(() => window.stored);
  assert.equal(stored.filter((it) => it === 2000 || it.length > 2000).length, 1);

  await page.keyboard.type("!");
  await page.reload();
  const edited = files.asBytes({ ...PROJECT, "parts/one.tex": "One\r\nTwo!" });
  assert.deepEqual((await files.exportedZip(page)).files, edited);

  await comeBackAfterExampleAndReload(page);
  await files.showsSoon(page, MAIN);
  assert.deepEqual((await files.exportedZip(page)).files, edited);
});

test("a replaced project is listed, even if a reload cut off its shelving", async (t) => {
  const page = await openProject(t);
  await isStoredSoon(page);
  await page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => {
      throw new Error("cut off");
    };
  });
  await comeBackAfterExampleAndReload(page);
  await files.showsSoon(page, MAIN);
});

test("two tabs do not destroy each other's project", async (t) => {
  const one = await openProject(t);
  await isStoredSoon(one);
  const other = await one.context().newPage();
  await files.withoutTexLive(other);
  await other.goto(one.url());
  await files.tab(other, "one.tex").waitFor();
  await one.bringToFront();
  await addToPart(one, "First");
  await one.reload();
  await files.tab(one, "one.tex").waitFor();
  await other.bringToFront();
  await addToPart(other, "Second");
  const earlier = other.getByRole("button", { name: /^paper ?, as of/ });
  await eventually(async () => {
    await other.keyboard.press("Escape");
    await user.press(other, "Examples");
    await earlier.waitFor({ timeout: 500 });
  });
  await earlier.click();
  await files.showsSoon(other, "One\nFirst");
});

const BROKEN_STORES = {
  forbidden: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
  },
  full: () => {
    IDBTransaction.prototype.commit = IDBTransaction.prototype.abort;
  },
};

for (const [kind, breakStore] of Object.entries(BROKEN_STORES)) {
  test(`a ${kind} store is reported, and nothing is lost`, async (t) => {
    const page = await openProject(t, PROJECT, { prepare: (it) => it.addInitScript(breakStore) });
    await saysSoon(files.notice(page), /will not store the draft/);
    await user.press(page, "Keep a copy");
    await page.getByRole("button", { name: "Project as zip" }).waitFor();
    await page.keyboard.press("Escape");
    assert.match(await page.evaluate(() => localStorage["listlens.draft"]), /Mine/);

    await user.press(page, "Examples");
    await page.getByRole("button", { name: /^A description/ }).click();
    await user.press(page, "Examples");
    await user.press(page, "paper");
    await files.showsSoon(page, MAIN);
  });
}

test("a project that the browser has thrown away is reported", async (t) => {
  const draft = JSON.stringify({ version: 2, project: true });
  const prepare = (page) =>
    page.addInitScript((it) => (localStorage["listlens.draft"] = it), draft);
  await saysSoon(files.notice(await site(t, { prepare })), /could not be brought back/);
});

test("a link holds a small project and no deleted text; a big one gets the zip", async (t) => {
  const page = await openProject(t, { ...PROJECT, "parts/one.tex": "Secret\r\n" });
  await files.tab(page, "one.tex").click();
  await user.typeSource(page, "One\n");
  await user.press(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  const stored = JSON.parse(inflateSync(Buffer.from(link.split("#v1.")[1], "base64url")));
  assert.equal(stored.version, 2);
  assert.deepEqual(stored.saved, {
    "parts/one.tex": { bytes: Buffer.from("One\r\n").toString("base64url") },
  });
  const reader = await open(t, { path: link });
  assert.deepEqual((await files.exportedZip(reader)).files, files.asBytes(PROJECT));

  const refusals = [
    [{ ...stored, version: 3 }, /newer/],
    [{ ...stored, files: { "../x.tex": "" } }, /damaged/],
    [{ ...stored, files: { "x.png": { bytes: "*" } } }, /damaged/],
  ];
  for (const [work, message] of refusals) {
    const fragment = `#v1.${deflateSync(JSON.stringify(work)).toString("base64url")}`;
    await user.press(reader, "Dismiss");
    await reader.evaluate((fragment) => (location.hash = fragment), fragment);
    await saysSoon(files.notice(reader), message);
  }

  await files.choose(page, "Open", { "photo.jpg": randomBytes(1 << 20) });
  await saysSoon(files.notice(page), /^Added photo/);
  await user.press(page, "Share");
  await saysSoon(page.getByRole("dialog"), /too big for a link/);
  assert((await user.downloaded(page, "Project as zip")).length > 1 << 20);
});

test("Embed this names a project's other files", async (t) => {
  const page = await openProject(t);
  await user.press(page, "Embed this");
  assert.match(
    await page.getByLabel("Code to embed").inputValue(),
    /<list-lens files="parts\/one\.tex, logo\.png" texlive="[^"]+">\n\\documentclass/,
  );
});
