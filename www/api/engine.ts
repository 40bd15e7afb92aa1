// The one engine that the package's API and elements share. It runs on the calling thread:
// browsers start no worker from another origin, nor from a blob under a strict policy.
import { loadModule, loadPack, loadScript } from "virtual:listlens-files";
import * as lean from "virtual:listlens-lean-host";
import { Engine } from "../engine/engine";
import { RealLatex } from "../engine/real";
import { Typeset } from "../engine/typeset";
import type * as TexLive from "../texlive/package";
import type { Typesetters } from "./calls";
import type * as Full from "./full";
import { type Start, tieredBackend } from "./tiers";

let engine: Engine | undefined;
let wantsFull = false;

export const loadFull = (): Promise<typeof Full> => loadScript("full");

const start: Start = async (tier) => {
  const [module, host] = await Promise.all([loadModule(tier), tier === "lean" ? lean : loadFull()]);
  await host.start(module);
  return host.handle;
};

/** Without `needsFull`, the full core is fetched only if a source turns out to need it. */
export function packageEngine(needsFull: boolean): Engine {
  wantsFull ||= needsFull;
  if (!engine) {
    const backend = tieredBackend(start, () => wantsFull);
    engine = new Engine({ backend: () => backend, pack: loadPack });
  }
  return engine;
}

/** `texlive` is the packs' address, or true for the machine's own. */
export function packageLatex(texlive: string | true): RealLatex {
  return new RealLatex(
    async () => (await loadScript<typeof TexLive>("texlive")).serviceAt(texlive),
    loadPack,
  );
}

export function packageTypesetters(): Typesetters {
  const engine = packageEngine(true);
  return { engine, builtIn: (work) => Typeset.of(engine, work), real: packageLatex };
}
