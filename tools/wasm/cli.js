// `npm run wasm`: builds the core alone.
import { installPackages } from "../tasks/setup.js";
import { task } from "../tasks/shell.js";
import { buildWasm, wantsQuickBuild } from "./build.js";

await task(() => {
  installPackages();
  buildWasm({ quick: wantsQuickBuild() });
});
