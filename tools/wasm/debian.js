// Debian's rustc with the standard library's source, unpacked into the cache. Its packages are
// never installed: they conflict with Debian's rustup and rustc, and would remove a user's Rust.
import * as fs from "node:fs";
import { join } from "node:path";
import { unpackPackages } from "../tasks/apt.js";
import { announce, cache, findOnPath, output, run } from "../tasks/shell.js";

const home = join(cache, "debian-rust");
const compiler = join(home, "rustc");

const WRAPPER = `#!/bin/sh
usr=$(dirname "$0")/usr
for folder in "$usr"/lib/*-linux-gnu* "$usr/lib"; do libraries=$libraries\${libraries:+:}$folder; done
LD_LIBRARY_PATH=$libraries exec "$usr/bin/rustc" "$@"
`;

export const hasDebianToolchain = () => fs.existsSync(compiler);

export function debianToolchain() {
  if (!hasDebianToolchain()) unpack();
  return {
    env: {
      RUSTC: compiler,
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker(),
    },
    flags: ["-Zbuild-std=std,panic_abort"],
  };
}

function linker() {
  const bundled = join(output("rustc", ["--print=target-libdir"]), "..", "bin", "rust-lld");
  const found = fs.existsSync(bundled) ? bundled : findOnPath("wasm-ld");
  if (!found) throw new Error("No linker for wasm was found: install lld, or Rust through rustup.");
  return found;
}

function unpack() {
  announce("Fetching Debian's Rust compiler for wasm (about 140 MB, once)");
  unpackPackages(home, packageNames, (files, tree) => {
    for (const file of files) run("dpkg-deb", ["-x", file, tree]);
    fs.writeFileSync(join(tree, "rustc"), WRAPPER, { mode: 0o755 });
  });
}

/** Two of the names hold a version, which Debian moves on, so they are read from dependencies. */
function packageNames(apt) {
  const dependency = (name, pattern) => {
    const found = output("apt-cache", [...apt, "depends", name]).match(pattern);
    if (!found) throw new Error(`Debian's ${name} has no dependency like ${pattern}.`);
    return found[0];
  };
  const library = dependency("libstd-rust-web-dev", /libstd-rust-web-[\d.]+/);
  const llvm = dependency(library, /libllvm\d+/);
  return ["rustc-web", "libstd-rust-web-dev", "rust-web-src", "libz3-4", library, llvm];
}
