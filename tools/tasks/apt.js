// Debian's packages: installed, or only downloaded, which needs no root.
import * as fs from "node:fs";
import { join } from "node:path";
import { cache, run } from "./shell.js";

export function aptInstall(names) {
  const apt = (...args) => {
    const command = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    if (process.getuid() !== 0) command.unshift("sudo");
    run(command[0], command.slice(1));
  };
  apt("update");
  apt("install", "--yes", "--no-install-recommends", ...names);
}

/**
 * Makes the folder `home` in the cache, wholly or not at all. `choose` is given apt's options and
 * names the packages; `unpack` is given their files and the folder to fill.
 */
export function unpackPackages(home, choose, unpack) {
  fs.mkdirSync(cache, { recursive: true });
  const scratch = fs.mkdtempSync(join(cache, "download-"));
  try {
    const apt = privateLists(scratch);
    run("apt-get", [...apt, "-qq", "download", ...choose(apt)], { cwd: scratch });
    const files = fs.readdirSync(scratch).filter((name) => name.endsWith(".deb"));
    const tree = join(scratch, "tree");
    fs.mkdirSync(tree);
    unpack(
      files.map((name) => join(scratch, name)),
      tree,
    );
    if (!fs.existsSync(home)) fs.renameSync(tree, home); // Another task may have been quicker.
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Fetches package lists of our own, since updating the system's needs root. */
function privateLists(folder) {
  const lists = join(folder, "lists");
  fs.mkdirSync(join(lists, "partial"), { recursive: true });
  const options = ["-o", `Dir::State::Lists=${lists}`, "-o", `Dir::Cache=${folder}`];
  if (process.getuid() === 0) options.push("-o", "APT::Sandbox::User=root");
  run("apt-get", [...options, "-qq", "update"]);
  return options;
}
