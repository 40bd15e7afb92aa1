// Compiles the core to wasm, and leaves it in www/generated with its bindings and types.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { announce, cache, executable, root, run, runPackage, target } from "../tasks/shell.js";
import { TARGET, frugalToolchain, wasmToolchain } from "./toolchain.js";

const targetFolder = join(target, "web");
const INPUTS = ["Cargo.toml", "Cargo.lock", "crate", "tools/wasm", "tools/bindgen"];
const NOT_COMPILED = ["target", "tests", "examples"];

/** Room for the deepest nesting that the core's limits allow, even without optimisation. */
const STACK_BYTES = 4 << 20;

export const wantsQuickBuild = () =>
  process.argv.includes("--quick") || Boolean(process.env.LISTLENS_QUICK);

export const FULL = {
  features: "wasm,playground",
  folder: join(root, "www", "generated"),
  profile: "wasm",
  passes: ["-O2"],
};

/** The full core with the whole TeX. wasm-opt would take minutes over it, for little. */
export const TEXLIVE = {
  features: "wasm,playground,texlive",
  folder: join(FULL.folder, "texlive"),
  profile: "wasm",
  passes: [],
};

export function buildSiteWasm({ quick }) {
  for (const core of [FULL, TEXLIVE]) buildWasm({ quick }, core);
}

/** A quick build optimises as the tests' does, a crate at a time. Nothing is done when the inputs are unchanged. */
export function buildWasm({ quick }, core = FULL) {
  const { features, folder, passes } = core;
  const profile = quick ? "wasm-quick" : core.profile;
  const stampFile = join(folder, "stamp");
  const stamp = `${profile} ${features} ${digest(INPUTS)}`;
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, "utf8") === stamp) return;

  announce(`Building the core (${profile}: ${features})`);
  const compiled =
    (core.isFrugal && compileFrugally(profile, features)) ||
    compile(profile, features, wasmToolchain());
  fs.rmSync(stampFile, { force: true });
  run(bindingGenerator(), [compiled, folder, ...(quick ? ["--keep-names"] : [])]);
  if (!quick && passes.length > 0) optimise(join(folder, "listlens_bg.wasm"), passes);
  fs.writeFileSync(stampFile, stamp);
}

function compileFrugally(profile, features) {
  try {
    const toolchain = frugalToolchain();
    if (toolchain) return compile(profile, features, toolchain);
  } catch {
    // Another release of Rust may have other flags.
  }
  console.error("This Rust cannot build its standard library, so the core will be a tenth larger.");
}

function compile(profile, features, { env, flags }) {
  const what = ["--package=listlens", "--lib", "--crate-type=cdylib", "--no-default-features"];
  const how = [`--features=${features}`, `--profile=${profile}`, `--target=${TARGET}`, ...flags];
  const link = ["-C", `link-arg=-zstack-size=${STACK_BYTES}`];
  run("cargo", ["rustc", ...what, ...how, `--target-dir=${targetFolder}`, "--", ...link], {
    env: { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "-Ctarget-feature=+simd128", ...env },
  });
  return join(targetFolder, TARGET, profile, "listlens.wasm");
}

/** The generator must match the wasm-bindgen of the lock file, so it is cached by that version. */
function bindingGenerator() {
  const lock = fs.readFileSync(join(root, "Cargo.lock"), "utf8");
  const [, version] = lock.match(/name = "wasm-bindgen"\s+version = "(.+?)"/);
  const cached = join(cache, executable(`bindgen-${version}-${digest(["tools/bindgen"])}`));
  if (fs.existsSync(cached)) return cached;

  const what = ["--package=listlens-bindgen", "--profile=tool"];
  run("cargo", ["build", ...what, `--target-dir=${targetFolder}`]);
  const partial = `${cached}.${process.pid}`;
  fs.mkdirSync(dirname(cached), { recursive: true });
  fs.copyFileSync(join(targetFolder, "tool", executable("listlens-bindgen")), partial);
  fs.renameSync(partial, cached);
  return cached;
}

function optimise(file, passes) {
  runPackage("binaryen/bin/wasm-opt", [...passes, "--strip-producers", file, "-o", file]);
}

function filesUnder(path) {
  if (!fs.statSync(path).isDirectory()) return [path];
  const names = fs.readdirSync(path).filter((name) => !NOT_COMPILED.includes(name));
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

function digest(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap((path) => filesUnder(join(root, path)))) {
    hash.update(relative(root, file)).update(fs.readFileSync(file));
  }
  return hash.digest("hex").slice(0, 16);
}
