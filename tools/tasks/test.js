// `npm test`: every check, or only the stages that are named, as in `npm test -- browser`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildPackage } from "../package/build.js";
import { getTexLive } from "../texlive/find.js";
import { buildCommand } from "../texlive/packs.js";
import { buildSiteWasm, wantsQuickBuild } from "../wasm/build.js";
import { buildLeanWasm } from "../wasm/lean.js";
import { installChromium, installLinters, installPackages } from "./setup.js";
import { announce, root, run, runPackage, startScript, target, task } from "./shell.js";
import { buildSite } from "./site.js";

const flags = process.argv.slice(2).filter((argument) => argument.startsWith("--"));
let texLive;

/** The variables with which every test finds the same TeX Live. It is fetched when first needed. */
function texLiveVariables() {
  texLive ??= getTexLive();
  return texLive.env ?? { LISTLENS_TEXLIVE: "" };
}

// Fully optimised, the two large cores would take longer to build than the tests to run.
if (!flags.includes("--optimised")) process.env.LISTLENS_QUICK = "1";

function lint() {
  installLinters();
  run("cargo", ["fmt", "--all", "--check"]);
  buildSiteWasm({ quick: wantsQuickBuild() }); // TypeScript's types come from this build.
  runPackage("eslint/bin/eslint.js", ["--max-warnings=0", "."]);
  runPackage("typescript/bin/tsc", []);
  // In a folder of its own, it need not wait for the lock of the tests' build.
  const everything = ["--workspace", "--all-targets", "--all-features"];
  const folder = `--target-dir=${join(target, "lint")}`;
  run("cargo", ["clippy", ...everything, folder, "--", "-D", "warnings"]);
  buildLeanWasm();
}

function rust() {
  const env = texLiveVariables();
  run("cargo", ["test", "--workspace", "--exclude=listlens-bindgen", "--no-fail-fast"], { env });
}

async function browser() {
  installChromium();
  const env = texLiveVariables();
  buildCommand(); // One test compares the wasm with the command.
  buildSite(texLive, ["--logLevel=warn"]);
  await buildPackage({ quick: wantsQuickBuild() });
  const files = readdirSync(join(root, "tests"), { recursive: true })
    .filter((file) => file.endsWith(".test.js") && !file.includes("node_modules"))
    .map((file) => join("tests", file));
  run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...files], {
    env,
  });
}

const stages = { lint, rust, browser };

async function runStage(name) {
  announce(`Stage: ${name}`);
  await stages[name]();
}

/** Building the wasm keeps only one core busy, so the Rust tests run beside it. */
async function runAll() {
  installLinters();
  installChromium();
  texLiveVariables();
  const linting = startScript(import.meta.filename, ["lint", ...flags]);
  try {
    await runStage("rust");
  } finally {
    await linting.finish();
  }
  await runStage("browser");
}

await task(async () => {
  const named = process.argv.slice(2).filter((argument) => !flags.includes(argument));
  const unknown = named.find((name) => !Object.hasOwn(stages, name));
  if (unknown) throw new Error(`No stage "${unknown}". Stages: ${Object.keys(stages).join(", ")}.`);
  installPackages();
  if (named.length === 0) await runAll();
  for (const name of named) await runStage(name);
  if (texLive?.absence) {
    const where = 'The output above marks each with "left out".';
    announce(`No TeX Live (${texLive.absence}): the tests of real LaTeX did not run. ${where}`);
  }
});
