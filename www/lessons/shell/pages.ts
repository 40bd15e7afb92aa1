// Runs in the build. A lesson's index.html holds only its words; this puts the page around them.
import type { Plugin } from "vite";
import { type Entry, LESSONS, PARTS } from "../course";

export function lessonPages(): Plugin {
  return {
    name: "lesson-pages",
    transformIndexHtml: {
      order: "pre",
      handler(words, { path }) {
        if (path === "/lessons/index.html") return indexPage(words);
        const lesson = LESSONS.find(({ folder }) => path === `/lessons/${folder}/index.html`);
        return lesson ? lessonPage(lesson, words) : words;
      },
    },
  };
}

const withCode = (text: string): string => text.replace(/\\\w+/g, "<code>$&</code>");
const numberOf = (lesson: Entry): number => LESSONS.indexOf(lesson) + 1;

/** `home` is the way from the page to the index of lessons. */
function page(home: string, title: string, gist: string, script: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="light dark" />
<meta name="description" content="${gist}" />
<title>${title} · listlens</title>
<link rel="icon" href="${home}../icon.svg" />
<link rel="stylesheet" href="${home}shell/lessons.css" />
<script type="module" src="${script}"></script>
</head>
<body>${body}</body>
</html>`;
}

function masthead(home: string, more = ""): string {
  return `<header class="masthead">
<a href="${home}../">list<i>lens</i></a>
<nav aria-label="Site"><a href="${home}../">Playground</a><a href="${home}">Lessons</a></nav>
${more}
</header>`;
}

function indexPage(words: string): string {
  const row = (lesson: Entry): string => `<li>
<a href="./${lesson.folder}/" data-lesson="${lesson.folder}">
<span class="number">${numberOf(lesson)}</span>
<b>${withCode(lesson.title)}</b> <span class="gist">${withCode(lesson.gist)}</span>
</a></li>`;
  const parts = PARTS.map(
    ({ title, lessons }) =>
      `<section><h2>${title}</h2><ul>${lessons.map(row).join("")}</ul></section>`,
  );
  const gist = "Short lessons on the space in and around LaTeX's lists, each with a live picture.";
  const main = `<main class="contents">${words}<div class="parts">${parts.join("")}</div></main>`;
  return page("./", "Lessons", gist, "./shell/contents.ts", masthead("./") + main);
}

function lessonPage(lesson: Entry, words: string): string {
  // The goal and all that follows it stay in view while the rest scrolls.
  const [teaching, task] = words.split(/(?=<h2>Goal<\/h2>)/);
  const body = `${masthead("../", steps(lesson))}
<main class="lesson" data-folder="${lesson.folder}">
<div class="column">
<div class="words">
<p class="eyebrow">Lesson ${numberOf(lesson)} of ${LESSONS.length}</p>
<h1>${withCode(lesson.title)}</h1>
<p id="lack" role="alert"></p>
${teaching}
<noscript><p>The picture is set in your browser, which needs JavaScript to do so.</p></noscript>
</div>
<div class="task">
<div class="words">${task}</div>
<div id="checks" class="checks"><ul aria-label="Goal"></ul><a href="#verdict">Done</a></div>
</div>
</div>
<div class="bench">
<section id="picture" aria-label="Picture"></section>
<section id="lengths" aria-label="Lengths"></section>
<section id="source" aria-label="Source"><div id="editor"></div></section>
<section id="why" aria-label="Ledger" tabindex="0"></section>
</div>
<div class="ending">
<div id="verdict" role="status"></div>
${pager(lesson)}
</div>
</main>`;
  return page("../", lesson.title, lesson.gist, "./main.ts", body);
}

function steps(current: Entry): string {
  const links = LESSONS.map(
    (lesson) =>
      `<a href="../${lesson.folder}/" data-lesson="${lesson.folder}" title="${lesson.title}"${
        lesson === current ? ' aria-current="page"' : ""
      }><span class="number">${numberOf(lesson)}</span><span class="ll-unseen"> ${lesson.title}</span></a>`,
  );
  return `<div class="steps" role="navigation" aria-label="Lessons">${links.join("")}</div>`;
}

function pager(current: Entry): string {
  const index = LESSONS.indexOf(current);
  const link = (rel: string, word: string, lesson?: Entry): string =>
    `<a rel="${rel}" href="../${lesson ? `${lesson.folder}/` : ""}"><small>${word}</small> ${withCode(lesson?.title ?? "All lessons")}</a>`;
  return `<nav class="pager" aria-label="Previous and next">
${link("prev", "Previous", LESSONS[index - 1])}
${link("next", "Next", LESSONS[index + 1])}
</nav>`;
}
