// `npm run wasm`: builds the site's cores alone.
import { installPackages } from "../tasks/setup.js";
import { task } from "../tasks/shell.js";
import { buildSiteWasm, wantsQuickBuild } from "./build.js";

await task(() => {
  installPackages();
  buildSiteWasm({ quick: wantsQuickBuild() });
});
