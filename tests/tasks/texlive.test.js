// How the tasks find, configure and serve a TeX Live.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/tasks/shell.js";
import { configure } from "../../tools/texlive/configure.js";
import { answer } from "../../tools/texlive/serve.js";

function folderWith(t, files) {
  const folder = fs.mkdtempSync(join(tmpdir(), "listlens-tasks-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
  }
  return folder;
}

test("an unpacked tree gets its languages, its map of fonts and its listings", (t) => {
  const folder = folderWith(t, {
    "dist/tex/language.us": "english hyphen.tex",
    "dist/fonts/ps2pk35.map": "% Standard\nab Ab <ab.pfb",
    "dist/fonts/mine.map": "ab Ab\ncd Cd <cd.pfb",
    "dist/fonts/off.map": "ef Ef <ef.pfb",
    "settings/fontmap-cfg/a.cfg": "MixedMap mine.map\n#! Map off.map",
    "settings/hyphen-cnf/a.cnf":
      "name=elvish synonyms=elf,quenya file=elf.tex file_patterns=no\nname=lua file=l databases=lua",
  });
  configure([join(folder, "made"), join(folder, "dist")], join(folder, "settings"));
  const read = (name) => fs.readFileSync(join(folder, name), "utf8");
  const languages = "english hyphen.tex\nelvish elf.tex\n=elf\n=quenya\n";
  assert.equal(read("made/tex/generic/config/language.dat"), languages);
  assert.equal(read("made/fonts/map/pdftex/pdftex.map"), "ab Ab <ab.pfb\ncd Cd <cd.pfb\n");
  assert.match(read("dist/ls-R"), /^\.\/tex:\nlanguage\.us$/m);
});

test("npm start serves packs alone, read-only, to this machine", async (t) => {
  const folder = folderWith(t, { "packs/manifest.json": "{}", "other.json": "" });
  const status = async (changes, state = { isReady: true }) => {
    const usual = { method: "GET", url: "/manifest.json", socket: { remoteAddress: "::1" } };
    return (await answer({ ...usual, ...changes }, state, join(folder, "packs")))[0];
  };
  assert.equal(await status({}), 200);
  assert.equal(await status({}, { doing: "packing" }), 202);
  assert.equal(await status({}, { isReady: false }), 404);
  assert.equal(await status({ method: "PUT" }), 405);
  assert.equal(await status({ url: "/../other.json" }), 404);
  assert.equal(await status({ socket: { remoteAddress: "192.0.2.1" } }), 403);
});

test("with no TeX Live to be had, one line says so", (t) => {
  const env = { PATH: folderWith(t, {}), LISTLENS_CACHE: folderWith(t, {}) };
  const script = join(root, "tools", "texlive", "prepare.js");
  const stdio = ["ignore", "pipe", "pipe"];
  const { stderr, status } = spawnSync(process.execPath, [script], {
    env,
    stdio,
    encoding: "utf8",
  });
  assert.match(stderr, /^No TeX Live \(kpsewhich finds no LaTeX\): [^\n]*built-in[^\n]*\n$/);
  assert.equal(status, 0);
});
