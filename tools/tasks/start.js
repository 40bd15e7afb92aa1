// `npm start`: builds the core and serves the playground. Other arguments go to Vite.
import { buildWasm, wantsQuickBuild } from "../wasm/build.js";
import { installPackages } from "./setup.js";
import { runPackage, task } from "./shell.js";

await task(() => {
  installPackages();
  buildWasm({ quick: wantsQuickBuild() });
  const viteArguments = process.argv.slice(2).filter((argument) => argument !== "--quick");
  runPackage("vite/bin/vite.js", viteArguments, { stdio: "inherit" });
});
