// The package's scripts.
import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root } from "../tasks/shell.js";
import { LEAN_FOLDER } from "../wasm/lean.js";

const www = (path) => join(root, "www", path);

/** Scripts that are fetched only where they are needed. */
const LATER = { full: "api/full.ts", texlive: "texlive/package.ts", extras: "element/extras.ts" };

export async function bundle({ packs, dist, lib }) {
  const texLiveBuild = hash("sha1", readFileSync(join(dist, "listlens-texlive.wasm")));
  const run = (files, options) =>
    build({
      configFile: false,
      root: www(""),
      logLevel: "warn",
      plugins: [importsPlugin(packs), leanHostPlugin()],
      define: { LISTLENS_BUILD: JSON.stringify(texLiveBuild) },
      resolve: {
        alias: {
          "virtual:listlens-files": www(`api/files/${files}.ts`),
        },
      },
      build: { target: "es2022", emptyOutDir: false, copyPublicDir: false, ...options },
    });

  await run("fetched", oneScript(dist, "listlens.js", "element/script.ts"));
  await run("fetched", oneScript(dist, "iframe.js", "element/iframe.ts"));
  await run("fetched", oneScript(dist, "listlens-worker.js", "texlive/worker.ts"));
  for (const [name, entry] of Object.entries(LATER)) {
    await run("fetched", oneScript(dist, `listlens-${name}.js`, entry));
    await run("imported", library(lib, name, { [name]: entry }));
  }
  await run(
    "imported",
    library(lib, "shared", { index: "api/index.ts", element: "element/index.ts" }),
  );
  // A bundle of their own gives the plugins a wasm instance that no asynchronous call is using.
  const plugins = { "markdown-it": "plugins/markdown-it.ts", remark: "plugins/remark.ts" };
  await run("imported", library(lib, "plugins", plugins));
}

function oneScript(outDir, entryFileNames, entry) {
  const output = { entryFileNames, inlineDynamicImports: true };
  const rollupOptions = { input: www(entry), preserveEntrySignatures: "strict", output };
  return { outDir, modulePreload: false, rollupOptions };
}

/** Left readable: the user's bundler minifies it. */
function library(outDir, prefix, entries) {
  const entry = Object.fromEntries(Object.entries(entries).map(([name, at]) => [name, www(at)]));
  const output = { entryFileNames: "[name].js", chunkFileNames: `${prefix}-[name].js` };
  const rollupOptions = { output, makeAbsoluteExternalsRelative: false };
  return { outDir, minify: false, cssMinify: true, lib: { entry, formats: ["es"] }, rollupOptions };
}

/** Spells out every import, because a bundler follows only those that it can read. */
function importsPlugin(packs) {
  const ID = "\0listlens-imports";
  const cores = ["lean", "full", "texlive"].map(
    (tier) => `${tier}: () => import("./core-${tier}.js")`,
  );
  const entries = packs.map((name) => `"${name}": () => import("./fonts/${name}.js")`);
  const scripts = Object.keys(LATER).map((name) => `${name}: () => import("./${name}.js")`);
  const code = `export const cores = {${cores}}; export const packs = {${entries}};
    export const worker = () => import("./worker.js");
    export const scripts = {${scripts}};`;
  return {
    name: "listlens-imports",
    enforce: "pre",
    resolveId(id, importer) {
      if (importer === ID) return { id, external: true };
      return id === "virtual:listlens-imports" ? ID : null;
    },
    load: (id) => (id === ID ? code : null),
  };
}

/** Each core has bindings of its own, so each needs its own copy of the module that calls them. */
function leanHostPlugin() {
  const host = `${www("engine/host.ts")}?lean`;
  return {
    name: "listlens-lean-host",
    enforce: "pre",
    resolveId(id, importer) {
      if (importer === host && id.endsWith("/listlens")) return join(LEAN_FOLDER, "listlens.js");
      return id === "virtual:listlens-lean-host" ? host : null;
    },
  };
}
