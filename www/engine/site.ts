// The engine of the site's own pages, with its files where Vite puts them.
import { workerBackend } from "./backends";
import { Engine } from "./engine";
import { fetchBytes, fetchModule } from "./fetching";

/** The outlines of roman and bold, which nearly every picture needs. */
const FIRST_PACKS = ["serif-10", "serif-bold-10"];

export function siteEngine(): Engine {
  const engine = new Engine({
    backend: async () =>
      workerBackend(
        await fetchModule(new URL("../generated/listlens_bg.wasm", import.meta.url)),
        () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
      ),
    pack: (name) =>
      fetchBytes(new URL(`../../crate/data/${name}.pack`, import.meta.url), `the font ${name}`),
  });
  // A failure shows when the first picture asks for the same files.
  Promise.all([engine.call("clean", ""), engine.preload(FIRST_PACKS)]).catch(() => {});
  return engine;
}
