// `npm test`: every check, or only the stages that are named, as in `npm test -- browser`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildPackage } from "../package/build.js";
import { buildWasm, wantsQuickBuild } from "../wasm/build.js";
import { installChromium, installLinters, installPackages } from "./setup.js";
import { announce, root, run, runPackage, task } from "./shell.js";

function lint() {
  installLinters();
  run("cargo", ["fmt", "--all", "--check"]);
  const everything = ["--workspace", "--all-targets", "--all-features"];
  run("cargo", ["clippy", ...everything, "--", "-D", "warnings"]);
  buildWasm({ quick: wantsQuickBuild() }); // TypeScript's types come from this build.
  runPackage("eslint/bin/eslint.js", ["--max-warnings=0", "."]);
  runPackage("typescript/bin/tsc", []);
}

function rust() {
  run("cargo", ["test", "--workspace", "--exclude", "listlens-bindgen"]);
  // Without optimisation these two try only a sample of their inputs.
  run("cargo", ["test", "--profile=checked", "--test=limits", "--test=unfinished"]);
}

async function browser() {
  installChromium();
  run("cargo", ["build"]); // One test compares the wasm with the command.
  buildWasm({ quick: wantsQuickBuild() });
  runPackage("vite/bin/vite.js", ["build", "--logLevel=warn"]);
  await buildPackage({ quick: wantsQuickBuild() });
  const files = readdirSync(join(root, "tests"), { recursive: true })
    .filter((file) => file.endsWith(".test.js") && !file.includes("node_modules"))
    .map((file) => join("tests", file));
  // One test runs `npm start`, which must find the same build.
  const env = wantsQuickBuild() ? { LISTLENS_QUICK: "1" } : {};
  run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=1", ...files], {
    env,
  });
}

const stages = { lint, rust, browser };

await task(async () => {
  const named = process.argv.slice(2).filter((argument) => argument !== "--quick");
  const unknown = named.find((name) => !Object.hasOwn(stages, name));
  if (unknown) throw new Error(`No stage "${unknown}". Stages: ${Object.keys(stages).join(", ")}.`);
  installPackages();
  for (const name of named.length > 0 ? named : Object.keys(stages)) {
    announce(`Stage: ${name}`);
    await stages[name]();
  }
});
