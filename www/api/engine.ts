// The one engine that the package's API and elements share. It runs on the calling thread:
// browsers start no worker from another origin, nor from a blob under a strict policy.
import { loadModule, loadPack, loadTexLive } from "virtual:listlens-files";
import * as lean from "virtual:listlens-lean-host";
import { Engine } from "../engine/engine";
import * as full from "../engine/host";
import { RealLatex } from "../engine/real";
import { type Start, tieredBackend } from "./tiers";

let engine: Engine | undefined;
let wantsFull = false;

const start: Start = async (tier) => {
  const host = { lean, full }[tier];
  await host.start(await loadModule(tier));
  return host.handle;
};

/** Without `needsFull`, the full core is fetched only if a source turns out to need it. */
export function packageEngine(needsFull: boolean): Engine {
  wantsFull ||= needsFull;
  if (!engine) {
    const backend = tieredBackend(start, () => wantsFull);
    engine = new Engine({ backend: () => Promise.resolve(backend), pack: loadPack });
  }
  return engine;
}

/** `texlive` is the packs' address, or true for the machine's own. */
export function packageLatex(texlive: string | true): RealLatex {
  return new RealLatex(async () => (await loadTexLive()).serviceAt(texlive), loadPack);
}
