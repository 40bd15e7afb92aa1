// Runs in the build. Each file of docs/ becomes a page here, and index.html gets their list.
import type { Plugin } from "vite";
import { type Chapter, chapterOf, escaped } from "./chapter";

export interface Docs {
  /** Of the Markdown files, without ".md". */
  names: string[];
  read(name: string): string;
}

/** These come first, in this order. Any other page is about the inside. */
const PARTS: [title: string, names: string[]][] = [
  ["Using listlens", ["playground", "projects", "explanations", "fixing", "teaching", "supported"]],
  ["In your own pages and tools", ["embedding", "api", "command", "packs"]],
];

const PAGE = /\/manual\/([\w-]+)\.html$/;

export function manualPages(docs: Docs): Plugin {
  const nameIn = (path = ""): string | undefined =>
    docs.names.find((name) => name === PAGE.exec(path.split("?")[0]!)?.[1]);
  return {
    name: "manual-pages",
    enforce: "pre",
    // These pages have no files of their own.
    resolveId: (id) => nameIn(id) && id,
    load: (id) => nameIn(id) && "",
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const { url = "" } = request as { url?: string };
        if (!nameIn(url)) return next();
        const answer = response as {
          setHeader(name: string, value: string): void;
          end(text: string): void;
        };
        answer.setHeader("content-type", "text/html; charset=utf-8");
        server.transformIndexHtml(url.split("?")[0]!, "").then((html) => answer.end(html), next);
      });
    },
    transformIndexHtml: {
      order: "pre",
      handler(words, { path }) {
        const name = nameIn(path);
        if (!name && path !== "/manual/index.html") return words;
        const chapters = docs.names.map((each) => chapterOf(each, docs.read(each), docs.names));
        const chapter = chapters.find((each) => each.name === name);
        return chapter ? chapterPage(chapter, chapters) : indexPage(words, chapters);
      },
    },
  };
}

function partsOf(chapters: Chapter[]): [title: string, chapters: Chapter[]][] {
  const placed = PARTS.flatMap(([, names]) => names);
  return [
    ...PARTS.map(([title, names]): [string, Chapter[]] => [
      title,
      names.flatMap((name) => chapters.filter((chapter) => chapter.name === name)),
    ]),
    ["Inside", chapters.filter(({ name }) => !placed.includes(name))],
  ];
}

function indexPage(words: string, chapters: Chapter[]): string {
  const row = ({ name, title, gist }: Chapter): string =>
    `<li><a href="./${name}.html"><b>${escaped(title)}</b> <span>${escaped(gist)}</span></a></li>`;
  const parts = partsOf(chapters).map(
    ([title, members]) => `<h2>${title}</h2><ul class="chapters">${members.map(row).join("")}</ul>`,
  );
  return page("Manual", `<main><h1>Manual</h1>${words}${parts.join("")}</main>`);
}

function chapterPage(current: Chapter, chapters: Chapter[]): string {
  const link = (chapter: Chapter): string =>
    `<a href="./${chapter.name}.html"${chapter === current ? ' aria-current="page"' : ""}>${escaped(chapter.title)}</a>`;
  const parts = partsOf(chapters).map(
    ([title, members]) => `<p>${title}</p>${members.map(link).join("")}`,
  );
  const contents = `<nav class="contents" aria-label="Manual">${parts.join("")}</nav>`;
  return page(current.title, `<main>${current.html}</main>${contents}`);
}

function page(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="light dark" />
<title>${escaped(title)} · listlens</title>
<link rel="icon" href="../icon.svg" />
<link rel="stylesheet" href="./manual.css" />
</head>
<body>
<header class="masthead">
<a href="../">list<i>lens</i></a>
<nav aria-label="Site"><a href="../">Playground</a><a href="../lessons/">Lessons</a><a href="./">Manual</a></nav>
</header>
<div class="manual">${body}</div>
</body>
</html>`;
}
