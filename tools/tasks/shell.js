// What every task needs: the project's places, and a way to run programs.
import { spawn as startProcess, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

/** Downloads and built tools live outside the checkout, so that clones share them. */
export const cache =
  process.env.LISTLENS_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "listlens");

export const executable = (name) => (process.platform === "win32" ? `${name}.exe` : name);

export function findOnPath(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, executable(name)))
    .find(existsSync);
}

function spawn(program, args, { env, ...options }) {
  return spawnSync(program, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, ...env },
    ...options,
  });
}

function check(program, args, result) {
  if (result.status === 0) return result;
  const cause = result.error?.message ?? result.stderr ?? `exit status ${result.status}`;
  throw new Error(`\`${[program, ...args].join(" ")}\` failed: ${cause}`);
}

/** Runs a program, showing its output on standard error: `npm pack` owns standard output. */
export function run(program, args, options = {}) {
  check(program, args, spawn(program, args, { stdio: ["inherit", 2, 2], ...options }));
}

export function output(program, args, options = {}) {
  return check(program, args, spawn(program, args, options)).stdout.trim();
}

export function succeeds(program, args, options = {}) {
  return spawn(program, args, { stdio: "ignore", ...options }).status === 0;
}

/** Runs a script of an installed npm package, given by its path in node_modules. */
export function runPackage(script, args, options = {}) {
  run(process.execPath, [join(root, "node_modules", script), ...args], options);
}

/** Starts a Node.js script beside this one. `finish` waits for it, and then shows its output. */
export function startScript(script, args) {
  const logFile = join(target, `${args[0]}.log`);
  mkdirSync(target, { recursive: true });
  const log = openSync(logFile, "w");
  const stdio = ["ignore", log, log];
  const exit = once(
    startProcess(process.execPath, [script, ...args], { cwd: root, stdio }),
    "exit",
  );
  closeSync(log);
  return {
    async finish() {
      const [status] = await exit;
      process.stderr.write(readFileSync(logFile));
      check("node", [script, ...args], { status });
    },
  };
}

export function announce(step) {
  console.error(`\n» ${step}`);
}

/** Runs a task, and ends with the message alone if it fails: the cause was printed above it. */
export async function task(steps) {
  try {
    await steps();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
