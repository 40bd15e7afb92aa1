// The static site, in site/.
import { join } from "node:path";
import { withoutTexLive } from "../texlive/find.js";
import { copyPacks, writePacks } from "../texlive/packs.js";
import { buildSiteWasm, wantsQuickBuild } from "../wasm/build.js";
import { root, runPackage } from "./shell.js";

export function buildSite(texLive, viteArguments = []) {
  buildSiteWasm({ quick: wantsQuickBuild() });
  runPackage("vite/bin/vite.js", ["build", ...viteArguments]);
  if (texLive.absence) return console.error(withoutTexLive(texLive.absence));
  writePacks(texLive);
  copyPacks(join(root, "site", "packs"));
}
