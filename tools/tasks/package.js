// `npm run package`: builds dist/ and lib/. As `prepare`, it also runs for `npm pack`, and when
// another project installs this one from git.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { buildPackage } from "../package/build.js";
import { wantsQuickBuild } from "../wasm/build.js";
import { installPackages } from "./setup.js";
import { root, task } from "./shell.js";

/** npm also prepares after every install in the checkout, where nobody wants to wait for Rust. */
function isInstallingHere() {
  const { npm_command: command, npm_config_local_prefix: project = root } = process.env;
  const isHere = join(realpathSync(project), "/") === root;
  return isHere && ["install", "ci"].includes(command);
}

await task(async () => {
  if (isInstallingHere()) return;
  installPackages();
  await buildPackage({ quick: wantsQuickBuild() });
});
