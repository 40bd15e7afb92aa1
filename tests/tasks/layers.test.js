// The design is in the folders: each crate uses only those before it, and no two folders use each other.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/tasks/shell.js";

/** By folder under crate/, the crates that each may use. */
const CRATES = {
  tex: [],
  record: ["tex"],
  builtin: ["tex", "record"],
  pdf: ["tex", "record"],
  texlive: ["tex", "record", "pdf"],
  scene: ["tex", "record", "builtin", "pdf"],
  explain: ["tex", "record", "builtin", "scene"],
  ".": ["tex", "record", "builtin", "pdf", "texlive", "scene", "explain"],
};

const read = (...path) => readFileSync(join(root, ...path), "utf8");

function filesIn(folder, ending) {
  const names = readdirSync(join(root, folder), { recursive: true });
  return names.map((name) => name.replaceAll("\\", "/")).filter((name) => name.endsWith(ending));
}

/** `a::{b, c::{d, e}}` as `a::b`, `a::c::d` and `a::c::e`. */
function spelledOut(tree) {
  const innermost = /([\w:]*)\{([^{}]*)\}/;
  while (innermost.test(tree))
    tree = tree.replace(innermost, (_, stem, parts) =>
      parts.replace(/(^|,)\s*(?=\S)/g, `$1${stem}`),
    );
  return tree.split(",").map((path) => path.trim().split(" ")[0]);
}

/** Pairs of a file and a path that it names, both from the crate's root. */
function rustImports(folder) {
  return filesIn(folder, ".rs").flatMap((file) => {
    const own = file.replace(/(^|\/)(mod|lib)\.rs$|\.rs$/, "");
    const code = read(folder, file).replace(/\/\/.*/g, "");
    const trees = code.match(/(?<=\buse )(crate|super)::[^;]+|\b(crate|super)(::\w+)+/g) ?? [];
    return trees.flatMap(spelledOut).map((path) => {
      const steps = path.replaceAll("::", "/").replace(/\bsuper\b/g, "..");
      return [file, steps.startsWith("crate/") ? steps.slice(6) : posix.join(own, steps)];
    });
  });
}

/** As `rustImports`. A worker's address counts too, and so does a type. */
function scriptImports(folder) {
  const files = filesIn(folder, ".ts").filter((file) => !file.startsWith("generated/"));
  return files.flatMap((file) => {
    const paths = read(folder, file).match(/(?<=(from|import|import\(|URL\() ?")\.[^"?]*/g) ?? [];
    return paths.map((path) => [file, posix.join(posix.dirname(file), path)]);
  });
}

/** A folder stands for all that is in it, and is compared with the folders beside it. */
function circlesAmong(imports) {
  const uses = new Map();
  for (const [file, path] of imports) {
    const [from, to] = [file.split("/").slice(0, -1), path.split("/")];
    const parting = from.findIndex((name, depth) => name !== to[depth]);
    if (parting < 0 || parting >= to.length) continue;
    const [user, used] = [from, to].map((names) => names.slice(0, parting + 1).join("/"));
    uses.set(user, (uses.get(user) ?? new Map()).set(used, file));
  }
  const circles = [];
  for (const start of uses.keys()) {
    const ways = new Map([[start, []]]);
    for (const [folder, way] of ways) {
      for (const [next, file] of uses.get(folder) ?? []) {
        const longer = [...way, `${file} uses ${next}`];
        if (next === start) circles.push(longer.sort().join(", "));
        else if (!ways.has(next)) ways.set(next, longer);
      }
    }
  }
  return [...new Set(circles)];
}

test("each crate uses only those before it", () => {
  const folders = filesIn("crate", "Cargo.toml").map((file) => posix.dirname(file));
  assert.deepEqual(folders.sort(), Object.keys(CRATES).sort());
  for (const [folder, allowed] of Object.entries(CRATES)) {
    const tables = read("crate", folder, "Cargo.toml").split(/^(?=\[)/m);
    const needs = tables.filter((table) => /^\[(.*\.|build-)?dependencies\]/.test(table)).join("");
    const used = needs.match(/(?<=^listlens-)\w+/gm) ?? [];
    const forbidden = used.filter((name) => !allowed.includes(name));
    assert.deepEqual(forbidden, [], folder);
  }
});

test("no circle of imports spans folders", () => {
  for (const folder of Object.keys(CRATES))
    assert.deepEqual(circlesAmong(rustImports(join("crate", folder, "src"))), [], folder);
  assert.deepEqual(circlesAmong(scriptImports("www")), []);
});

test("a circle through three folders is found, and a folder may use what holds it", () => {
  const imports = [
    ["a/x.rs", "b/y"],
    ["b/inner/y.rs", "c"],
    ["b/inner/y.rs", "b/Shared"],
    ["b/mod.rs", "b/inner/y"],
  ];
  assert.deepEqual(circlesAmong(imports), []);
  assert.equal(circlesAmong([...imports, ["c/z.rs", "a/x"]]).length, 1);
  assert.deepEqual(spelledOut("a::{b, c::{d, e as f}}"), ["a::b", "a::c::d", "a::c::e"]);
});
