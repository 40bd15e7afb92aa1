// Finds a compiler for wasm: the user's own if it has the target or rustup can add it, else Debian's.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findOnPath, output, succeeds } from "../tasks/shell.js";
import { debianToolchain, hasDebianToolchain } from "./debian.js";

export const TARGET = "wasm32-unknown-unknown";

const hasTarget = () =>
  existsSync(output("rustc", ["--print=target-libdir", `--target=${TARGET}`]));

const addTarget = () => succeeds("rustup", ["target", "add", TARGET], { timeout: 180_000 });

/** Returns the environment and the flags with which cargo can build for wasm. */
export function wasmToolchain() {
  if (!findOnPath("cargo")) throw new Error("listlens is built with Rust: put cargo on PATH.");
  const forcesDebian = process.env.LISTLENS_TOOLCHAIN === "debian";
  if (!forcesDebian && (hasTarget() || (!hasDebianToolchain() && addTarget() && hasTarget()))) {
    return { env: {}, flags: [] };
  }
  if (findOnPath("apt-get")) return debianToolchain();
  throw new Error(`Rust lacks the target ${TARGET}, and \`rustup target add\` could not fetch it.`);
}

const hasSource = () =>
  existsSync(join(output("rustc", ["--print=sysroot"]), "lib", "rustlib", "src", "rust"));

const addSource = () => succeeds("rustup", ["component", "add", "rust-src"], { timeout: 180_000 });

/**
 * As `wasmToolchain`, with the standard library built for size, and with a trap for each panic in
 * place of its message. These flags are unstable. Gives nothing where the library's source is missing.
 */
export function frugalToolchain() {
  const { env, flags } = wasmToolchain();
  if (flags.length === 0 && !hasSource() && !(addSource() && hasSource())) return undefined;
  return {
    env: {
      ...env,
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "-Zunstable-options -Cpanic=immediate-abort",
    },
    flags: ["-Zbuild-std=std,panic_abort", "-Zbuild-std-features=optimize_for_size"],
  };
}
