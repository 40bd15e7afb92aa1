// The one engine that the package's API and elements share. It runs on the calling thread:
// browsers start no worker from another origin, nor from a blob under a strict policy.
import { loadModule, loadPack } from "virtual:listlens-files";
import { localBackend } from "../engine/backends";
import { Engine } from "../engine/engine";

let engine: Engine | undefined;

export function packageEngine(): Engine {
  return (engine ??= new Engine({
    backend: async () => localBackend(await loadModule()),
    pack: loadPack,
  }));
}
