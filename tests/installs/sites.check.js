// Real sites, each built by following its section of docs/embedding.md word for word.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { serve } from "../browser/harness.js";
import { Project, assertSliderWorks } from "./project.js";

/** Where `serve` puts a site. */
const BASE = "/some/folder/";

async function start(t, packages = "") {
  const project = new Project(t);
  await project.run(`npm install "$LISTLENS_TARBALL" ${packages}`);
  return project;
}

async function startPython(t, name) {
  const project = await start(t);
  await project.run(`python3 -m venv .venv && .venv/bin/pip install ${name}`);
  return project;
}

async function visit(t, project, folder, path = "", options = {}) {
  const site = await serve(project.path(folder));
  t.after(site.close);
  await assertSliderWorks(site.url + path, options);
}

function assertFallback(project, file) {
  assert.match(
    readFileSync(project.path(file), "utf8"),
    /<list-lens[^>]*><svg[^]*<desc>Text before/,
  );
}

test("VitePress", async (t) => {
  const project = await start(t, "vitepress");
  project.add("index.md", "[To the list](list.md)\n");
  await project.follow("Markdown", "list.md");
  await project.follow("VitePress");
  await project.run(`npx vitepress build --base ${BASE}`);
  assertFallback(project, ".vitepress/dist/list.html");
  await visit(t, project, ".vitepress/dist", "list.html");
  // After a click, Vue makes the element rather than the HTML parser.
  await visit(t, project, ".vitepress/dist", "", {
    async before(page) {
      await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
      await page.getByRole("link", { name: "To the list" }).click();
    },
  });
});

test("Sphinx", async (t) => {
  const project = await startPython(t, "sphinx");
  await project.run(".venv/bin/sphinx-quickstart --quiet --project Notes --author ''");
  project.add("conf.py", 'exclude_patterns += [".venv", "node_modules"]\n');
  project.add("part/list.rst", ":orphan:\n\nLists\n=====\n");
  await project.follow("Sphinx", "part/list.rst");
  await project.run(".venv/bin/sphinx-build -W . _build");
  await visit(t, project, "_build", "part/list.html");
});

test("MkDocs", async (t) => {
  const project = await startPython(t, "mkdocs");
  await project.run(".venv/bin/mkdocs new .");
  // The default theme would fetch its highlighter from another host.
  project.add("mkdocs.yml", "theme: { name: mkdocs, highlightjs: false }\n");
  await project.follow("MkDocs", "docs/list.md");
  await project.run(".venv/bin/mkdocs build --strict");
  await visit(t, project, "site", "list/");
});

test("Astro", async (t) => {
  const project = await start(t, "astro@5");
  project.add("src/pages/index.md", "---\nlayout: ../Layout.astro\n---\n");
  project.add("src/Layout.astro", '<meta charset="utf-8" /><slot />\n');
  await project.follow("Markdown", "src/pages/index.md");
  await project.follow("Astro", "src/Layout.astro");
  await project.run(`npx astro build --base ${BASE}`);
  assertFallback(project, "dist/index.html");
  await visit(t, project, "dist");
});

test("Docusaurus", async (t) => {
  const project = await start(t, "@docusaurus/core @docusaurus/preset-classic react react-dom");
  project.add("docs/index.md", "# Lists\n");
  await project.follow("Markdown", "docs/index.md");
  await project.follow("Docusaurus");
  await project.run(`sed -i 's|baseUrl: "/"|baseUrl: "${BASE}"|' docusaurus.config.js`);
  await project.run("npx docusaurus build --no-minify");
  assertFallback(project, "build/index.html");
  await visit(t, project, "build");
});

test("mdBook", async (t) => {
  const project = await start(t);
  await project.run(
    "command -v mdbook || cargo install --debug --locked --no-default-features --root . mdbook",
  );
  project.add("book.toml", '[book]\ntitle = "Notes"\n');
  project.add("src/SUMMARY.md", "- [Lists](part/list.md)\n");
  await project.follow("mdBook", "src/part/list.md");
  await project.run('PATH="$PATH:$PWD/bin" mdbook build');
  await visit(t, project, "book", "part/list.html");
});
