// Brings a fresh machine to the point where the tasks can run.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { aptInstall } from "./apt.js";
import { announce, findOnPath, root, run, succeeds } from "./shell.js";

export function installPackages() {
  const lock = readFileSync(join(root, "package-lock.json"), "utf8");
  const installed = join(root, "node_modules", ".installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  announce("Installing npm packages");
  run("npm", ["ci", "--include=dev", "--ignore-scripts"], { shell: process.platform === "win32" });
  writeFileSync(installed, lock);
}

/** rustup's minimal profile lacks them. */
export function installLinters() {
  if (!findOnPath("cargo")) throw new Error("listlens is built with Rust: put cargo on PATH.");
  if (["fmt", "clippy"].every((tool) => succeeds("cargo", [tool, "--version"]))) return;
  announce("Installing rustfmt and Clippy");
  run("rustup", ["component", "add", "rustfmt", "clippy"]);
}

/** Where installers put a browser that is not on PATH. */
function usualPlaces() {
  const { ProgramFiles, LOCALAPPDATA, "ProgramFiles(x86)": narrow } = process.env;
  const bundles = ["Google Chrome", "Chromium"].map((it) => `${it}.app/Contents/MacOS/${it}`);
  const onMacOs = ["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
    bundles.map((bundle) => join(folder, bundle)),
  );
  const onWindows = [ProgramFiles, narrow, LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, "Google", "Chrome", "Application", "chrome.exe"));
  return [...onMacOs, ...onWindows];
}

export function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  const installed = () => names.map(findOnPath).find(Boolean) ?? usualPlaces().find(existsSync);
  return process.env.CHROMIUM ?? installed();
}

export function installChromium() {
  if (findChromium()) return;
  if (!findOnPath("apt-get")) {
    throw new Error(
      "The browser tests need Chrome or Chromium: install one, or name it in CHROMIUM.",
    );
  }
  announce("Installing Chromium");
  aptInstall(["chromium", "fonts-dejavu-core"]);
}
