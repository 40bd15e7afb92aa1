import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vite";
import { texLivePacks } from "./tools/texlive/serve.js";
import { lessonPages } from "./www/lessons/shell/pages.ts";
import { manualPages } from "./www/manual/pages.ts";

const www = join(import.meta.dirname, "www");
const pages = readdirSync(www, { recursive: true }).filter((file) => file.endsWith(".html"));
const OFFLINE = "offline/offline.ts";

const docsFolder = join(import.meta.dirname, "docs");
const docs = {
  names: readdirSync(docsFolder).flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? []),
  read: (name) => readFileSync(join(docsFolder, `${name}.md`), "utf8"),
};
const manual = docs.names.map((name) => `manual/${name}.html`);

export default defineConfig({
  root: www,
  base: "./", // The site works from any sub-path.
  plugins: [lessonPages(), manualPages(docs), texLivePacks()],
  worker: { format: "es" },
  build: {
    outDir: "../site",
    emptyOutDir: true,
    target: "es2022",
    license: { fileName: "libraries.md" },
    assetsInlineLimit: 0, // Font packs are fetched on demand, however small.
    modulePreload: { polyfill: false },
    rollupOptions: {
      input: [...pages, ...manual, OFFLINE].map((page) => join(www, page)),
      // A service worker serves the folder that it lies in, and must keep its name.
      output: {
        entryFileNames: ({ name }) =>
          name === "offline" ? "[name].js" : "assets/[name]-[hash].js",
      },
    },
  },
  server: { fs: { allow: [".", "../crate/data", "../node_modules"].map((it) => join(www, it)) } },
});
