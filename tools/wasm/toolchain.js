// Finds a compiler for wasm: the user's own if it has the target or rustup can add it, else Debian's.
import { existsSync } from "node:fs";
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
