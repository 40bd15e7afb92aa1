// `npm start`: builds the core and serves the playground. Other arguments go to Vite.
import { buildCommand } from "../texlive/packs.js";
import { buildSiteWasm, wantsQuickBuild } from "../wasm/build.js";
import { installPackages } from "./setup.js";
import { runPackage, task } from "./shell.js";

await task(() => {
  installPackages();
  buildSiteWasm({ quick: wantsQuickBuild() });
  buildCommand(); // It packs TeX Live, which the server has it do in the background.
  const viteArguments = process.argv.slice(2).filter((argument) => argument !== "--quick");
  runPackage("vite/bin/vite.js", viteArguments, { stdio: "inherit" });
});
