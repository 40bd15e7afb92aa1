import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vite";
import { lessonPages } from "./www/lessons/shell/pages.ts";

const www = join(import.meta.dirname, "www");
const pages = readdirSync(www, { recursive: true }).filter((file) => file.endsWith(".html"));

export default defineConfig({
  root: www,
  base: "./", // The site works from any sub-path.
  plugins: [lessonPages()],
  worker: { format: "es" },
  build: {
    outDir: "../site",
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0, // Font packs are fetched on demand, however small.
    modulePreload: { polyfill: false },
    rollupOptions: { input: pages.map((page) => join(www, page)) },
  },
  server: { fs: { allow: [import.meta.dirname] } },
});
