// `npm run bench [NAME...]`: measures listlens beside its peers, and prints a Markdown table.
import { cpus } from "node:os";
import { join } from "node:path";
import { installChromium, installPackages } from "../../tools/tasks/setup.js";
import { findOnPath, root, run, runPackage, task } from "../../tools/tasks/shell.js";
import { buildWasm } from "../../tools/wasm/build.js";

await task(async () => {
  if (!findOnPath("pdflatex")) throw new Error("The benchmark needs pdflatex: install TeX Live.");
  const wanted = (name) => process.argv.length === 2 || process.argv.includes(name);
  installPackages();
  installChromium();
  if (wanted("command")) run("cargo", ["build", "--release"]);
  buildWasm({ quick: false });
  runPackage("vite/bin/vite.js", ["build", "--logLevel=warn"]);

  // These need the npm packages, which may only just have been installed.
  const { launchChromium, serve } = await import("../browser/harness.js");
  const { benchCommand } = await import("./processes.js");
  const core = await import("./core.js");
  const playground = await import("./playground.js");
  core.installLatexJs();

  const browser = await launchChromium();
  const [files, site] = [await serve(root), await serve(join(root, "site"))];
  const benchmarks = {
    slider: () => core.benchSlider(browser, files.url),
    source: () => core.benchNewSource(browser, files.url),
    command: benchCommand,
    growth: () => core.benchGrowth(browser, files.url),
    drag: async () => {
      for (const ratio of [1, 2]) await playground.benchDragging(browser, site.url, ratio);
    },
    heap: () => playground.benchHeap(browser, site.url),
    long: () => playground.benchLongDocument(browser, site.url),
  };
  try {
    console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}\n`);
    console.log("| work | measured | target | |\n| --- | --- | --- | --- |");
    for (const [name, benchmark] of Object.entries(benchmarks)) if (wanted(name)) await benchmark();
  } finally {
    await Promise.all([browser, files, site].map((open) => open.close()));
  }
});
