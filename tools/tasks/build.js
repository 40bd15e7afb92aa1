// `npm run build`: leaves a static site in site/, and the npm package in dist/ and lib/.
import { buildPackage } from "../package/build.js";
import { buildWasm, wantsQuickBuild } from "../wasm/build.js";
import { installPackages } from "./setup.js";
import { runPackage, task } from "./shell.js";

await task(async () => {
  installPackages();
  buildWasm({ quick: wantsQuickBuild() });
  runPackage("vite/bin/vite.js", ["build"]);
  await buildPackage({ quick: wantsQuickBuild() });
});
