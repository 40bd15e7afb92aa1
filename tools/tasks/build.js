// `npm run build`: leaves a static site in site/.
import { buildWasm, wantsQuickBuild } from "../wasm/build.js";
import { installPackages } from "./setup.js";
import { runPackage, task } from "./shell.js";

await task(() => {
  installPackages();
  buildWasm({ quick: wantsQuickBuild() });
  runPackage("vite/bin/vite.js", ["build"]);
});
