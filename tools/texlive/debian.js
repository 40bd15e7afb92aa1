// Debian's TeX Live, unpacked into the cache: its macros and fonts, and none of its programs.
import * as fs from "node:fs";
import { join } from "node:path";
import { unpackPackages } from "../tasks/apt.js";
import { announce, cache, run } from "../tasks/shell.js";
import { configure } from "./configure.js";

const home = join(cache, "debian-texlive");

const COLLECTIONS = `base latex-base latex-recommended latex-extra fonts-recommended plain-generic
  pictures publishers science lang-european lang-french lang-german lang-italian lang-portuguese
  lang-spanish`;

export const PACKAGES = [
  ...COLLECTIONS.split(/\s+/).map((name) => `texlive-${name}`),
  "lmodern",
  "cm-super",
  "cm-super-minimal",
];

/** The first is ours, with the files that Debian would generate as it installs. */
const rootsIn = (tree) =>
  ["generated", "usr/share/texmf", "usr/share/texlive/texmf-dist"].map((root) => join(tree, root));

export const debianRoots = () => (fs.existsSync(home) ? rootsIn(home) : undefined);

export function fetchDebianTexLive() {
  announce("Fetching Debian's TeX Live (about 350 MB, once)");
  unpackPackages(
    home,
    () => PACKAGES,
    (files, tree) => {
      for (const file of files) extract(file, tree);
      // They point into the system, and would be written through.
      run("find", [tree, "-lname", "/*", "-delete"]);
      configure(rootsIn(tree), join(tree, "var", "lib", "tex-common"));
    },
  );
  return debianRoots();
}

/** The manuals are most of it. Their folders also hold the licences, which are kept. */
function extract(file, tree) {
  const manuals = ["*/doc/texlive-doc", "*/doc/texmf", "*/texmf/doc"];
  const archive = `${file}.tar`;
  const output = fs.openSync(archive, "w");
  run("dpkg-deb", ["--fsys-tarfile", file], { stdio: ["ignore", output, 2] });
  fs.closeSync(output);
  run("tar", ["-xf", archive, "-C", tree, ...manuals.map((folder) => `--exclude=${folder}`)]);
  fs.rmSync(archive);
}
