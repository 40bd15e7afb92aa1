// `npm run bench [NAME...] [PATH...]`: measures listlens beside its peers, and prints a Markdown table.
// LISTLENS_PREBUILT=1 builds nothing, and takes site/ and the command in LISTLENS_COMMAND.
import { cpus } from "node:os";
import { join } from "node:path";
import { installChromium, installPackages } from "../../tools/tasks/setup.js";
import { findOnPath, root, run, task } from "../../tools/tasks/shell.js";
import { attempt } from "./measure.js";

const isPath = (argument) => /\.(tex|ltx|txt)$/.test(argument);

/** Each is given Chromium, a server of the checkout and a server of the site. */
async function loadBenchmarks() {
  // These need the npm packages, which may only just have been installed.
  const { benchCommand } = await import("./processes.js");
  const core = await import("./core.js");
  const playground = await import("./playground.js");
  const { ownProjects } = await import("./projects.js");
  const { benchCheck, benchTenfold } = await import("./real-command.js");
  const real = await import("./real-playground.js");
  const { benchVisits } = await import("./visits.js");
  const onEachProject = async (benchmark) => {
    for (const project of ownProjects()) await attempt(project.name, () => benchmark(project));
  };
  return {
    slider: ({ browser, files }) => core.benchSlider(browser, files.url),
    source: ({ browser, files }) => core.benchNewSource(browser, files.url),
    command: benchCommand,
    growth: ({ browser, files }) => core.benchGrowth(browser, files.url),
    drag: async ({ browser, site }) => {
      for (const ratio of [1, 2]) await playground.benchDragging(browser, site.url, ratio);
    },
    heap: ({ browser, site }) => playground.benchHeap(browser, site.url),
    long: ({ browser, site }) => playground.benchLongDocument(browser, site.url),
    "real-edit": ({ browser, site }) =>
      onEachProject((project) => real.benchEditing(browser, site.url, project)),
    "real-far": ({ browser, site }) => real.benchFarPage(browser, site.url),
    "real-check": () => onEachProject(benchCheck),
    "real-visit": ({ browser, site }) => benchVisits(browser, site),
    "real-memory": ({ browser, site }) => real.benchMemory(browser, site.url),
    "real-growth": benchTenfold,
    "real-tasks": ({ browser, site }) => real.benchLongestTask(browser, site.url),
  };
}

/** `real` stands for every name that begins with it. */
function choose(known, names) {
  const matches = (each, name) => each === name || each.startsWith(`${name}-`);
  const unknown = names.find((name) => !known.some((each) => matches(each, name)));
  if (unknown)
    throw new Error(`${unknown} is no .tex, no .txt, and none of: real ${known.join(" ")}`);
  return known.filter((each) => names.some((name) => matches(each, name)));
}

async function build() {
  const { buildSite } = await import("../../tools/tasks/site.js");
  const { getTexLive } = await import("../../tools/texlive/find.js");
  run("cargo", ["build", "--release"]);
  buildSite(getTexLive(), ["--logLevel=warn"]);
}

await task(async () => {
  if (!findOnPath("pdflatex")) throw new Error("The benchmark needs pdflatex: install TeX Live.");
  const isPrebuilt = process.env.LISTLENS_PREBUILT === "1";
  if (!isPrebuilt) installPackages();
  installChromium();
  const { launchChromium, serve } = await import("../browser/harness.js");
  const { benchGiven } = await import("./given.js");
  const { projectsAt } = await import("./projects.js");

  const given = process.argv.slice(2);
  const benchmarks = await loadBenchmarks();
  const known = Object.keys(benchmarks);
  const names = choose(known, given.length > 0 ? given.filter((it) => !isPath(it)) : known);
  // npm runs scripts at the root, and says here where it was called.
  const projects = given
    .filter(isPath)
    .flatMap((it) => projectsAt(it, process.env.INIT_CWD ?? "."));
  if (!isPrebuilt) await build();

  const browser = await launchChromium();
  const [files, site] = [await serve(root), await serve(join(root, "site"))];
  try {
    console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}\n`);
    console.log("| work | measured |\n| --- | --- |");
    for (const name of names) await attempt(name, () => benchmarks[name]({ browser, files, site }));
    await benchGiven(browser, site.url, projects);
  } finally {
    await Promise.all([browser, files, site].map((open) => open.close()));
  }
});
