// Builds the npm package: dist/ to be hosted as it is, and lib/ to be imported.
import * as fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { announce, root } from "../tasks/shell.js";
import { FULL, TEXLIVE, buildSiteWasm } from "../wasm/build.js";
import { LEAN_FOLDER, buildLeanWasm } from "../wasm/lean.js";

const [dist, lib] = [join(root, "dist"), join(root, "lib")];

export async function buildPackage({ quick }) {
  buildSiteWasm({ quick });
  buildLeanWasm();
  await assemble();
}

export async function assemble() {
  announce("Building the package");
  // These two need the npm packages, which a task installs after its own modules have loaded.
  const { bundle } = await import("./bundles.js");
  const { writeTypes } = await import("./types.js");
  const data = join(root, "crate", "data");
  const packs = fs.readdirSync(data).flatMap((file) => file.match(/^(?!core\.).*(?=\.pack)/) ?? []);

  for (const folder of [dist, lib]) {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(join(folder, "fonts"), { recursive: true });
  }
  const cores = { lean: LEAN_FOLDER, full: FULL.folder, texlive: TEXLIVE.folder };
  for (const [tier, folder] of Object.entries(cores)) {
    publish(join(folder, "listlens_bg.wasm"), `listlens-${tier}.wasm`, `core-${tier}.js`);
  }
  for (const name of packs) {
    publish(join(data, `${name}.pack`), `fonts/${name}.pack`, `fonts/${name}.js`);
  }
  fs.cpSync(join(import.meta.dirname, "static"), dist, { recursive: true });
  fs.copyFileSync(join(root, "www", "icon.svg"), join(dist, "icon.svg"));
  // Whoever hosts dist/ passes the fonts on, and their licences must go with them.
  for (const name of ["NOTICE", "LICENSE-MIT", "LICENSE-APACHE"]) {
    fs.copyFileSync(join(root, name), join(dist, name));
  }
  await bundle({ packs, dist, lib });
  writeModule(join(dist, "listlens-worker.js"), "worker.js");
  writeTypes(join(lib, "types"));
}

/** Puts a file in dist/ as it is, and in lib/ as a module: www/api/files/imported.ts says why. */
function publish(file, plainName, moduleName) {
  fs.copyFileSync(file, join(dist, plainName));
  writeModule(file, moduleName);
}

function writeModule(file, moduleName) {
  const text = gzipSync(fs.readFileSync(file), { level: 9 }).toString("base64");
  fs.writeFileSync(join(lib, moduleName), `export default "${text}";\n`);
}
