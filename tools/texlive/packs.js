// The packs that the site and `npm start` serve. They are kept under target/ between builds.
import * as fs from "node:fs";
import { join } from "node:path";
import { announce, executable, run, target } from "../tasks/shell.js";

export const PACKS = join(target, "packs");

/** The engine is optimised even in this build, which the tests share. */
export function buildCommand() {
  run("cargo", ["build", "--package=listlens"]);
  return join(target, "debug", executable("listlens"));
}

/** The command does nothing if neither TeX Live nor the format has changed. */
export function writePacks({ env }) {
  const command = buildCommand();
  announce("Packing TeX Live");
  run(command, ["pack", PACKS], { env });
}

/** Packs never change, so a link is as good as a copy. */
export function copyPacks(folder) {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(PACKS)) {
    const [from, to] = [join(PACKS, name), join(folder, name)];
    try {
      fs.linkSync(from, to);
    } catch {
      fs.cpSync(from, to, { recursive: true });
    }
  }
}
