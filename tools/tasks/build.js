// `npm run build`: leaves a static site in site/, and the npm package in dist/ and lib/.
import { buildPackage } from "../package/build.js";
import { getTexLive } from "../texlive/find.js";
import { wantsQuickBuild } from "../wasm/build.js";
import { installPackages } from "./setup.js";
import { task } from "./shell.js";
import { buildSite } from "./site.js";

await task(async () => {
  installPackages();
  buildSite(getTexLive());
  await buildPackage({ quick: wantsQuickBuild() });
});
