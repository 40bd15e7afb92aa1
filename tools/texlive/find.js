// Which TeX Live the tasks use: the one that LISTLENS_TEXLIVE names, the machine's, or Debian's.
import { existsSync } from "node:fs";
import { delimiter } from "node:path";
import { findOnPath, succeeds } from "../tasks/shell.js";
import { debianRoots, fetchDebianTexLive } from "./debian.js";

/**
 * Returns `{ env }`, with which the command finds it, or `{ absence }`, which says why there is
 * none. `onFetch` is called before a download begins.
 */
export function getTexLive(onFetch = () => {}) {
  const named = process.env.LISTLENS_TEXLIVE;
  if (named !== undefined) {
    const exists = named.split(delimiter).some(existsSync);
    return exists ? { env: {} } : { absence: "LISTLENS_TEXLIVE names no folder" };
  }
  if (succeeds("kpsewhich", ["latex.ltx"])) return { env: {} };
  const using = (roots) => ({ env: { LISTLENS_TEXLIVE: roots.join(delimiter) } });
  if (debianRoots()) return using(debianRoots());
  if (!findOnPath("apt-get")) return { absence: "kpsewhich finds no LaTeX" };
  try {
    onFetch();
    return using(fetchDebianTexLive());
  } catch {
    return { absence: "kpsewhich finds no LaTeX, and Debian's could not be fetched" };
  }
}

export const withoutTexLive = (absence) =>
  `No TeX Live (${absence}): only the built-in LaTeX will be used.`;
