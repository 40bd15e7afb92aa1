// The engines of the site's own pages, with their files where Vite puts them.
import { Keeper } from "../offline/keep";
import { Runner } from "../texlive/runner";
import { Shelf } from "../texlive/shelf";
import { workerBackend } from "../engine/backends";
import { Engine } from "../engine/engine";
import { fetchBytes } from "../engine/fetching";
import { RealLatex } from "../engine/real";
import { Ripple } from "../engine/ripple";

/** The outlines of roman and bold, which nearly every picture needs. */
const FIRST_PACKS = ["serif-10", "serif-bold-10", "serif-10-rare", "serif-bold-10-rare"];

/** In the built site this script is in assets/, and under `npm start` in hosting/. */
const script = import.meta.url;
const site = new URL("..", script);
const keeper = import.meta.env.PROD ? new Keeper(site, script) : undefined;

async function fetchAndKeep(url: URL, what: string): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await fetchBytes(url, what);
  keeper?.keep(url.href, bytes);
  return bytes;
}

const fetchModule = async (url: URL): Promise<WebAssembly.Module> =>
  WebAssembly.compile(await fetchAndKeep(url, "the typesetter"));

const pack = (name: string): Promise<Uint8Array> =>
  fetchAndKeep(new URL(`../../crate/data/${name}.pack`, import.meta.url), `the font ${name}`);

export function siteEngine(): Engine {
  const engine = new Engine({
    backend: async () =>
      workerBackend(
        await fetchModule(new URL("../generated/listlens_bg.wasm", import.meta.url)),
        () => new Worker(new URL("../engine/worker.ts", import.meta.url), { type: "module" }),
      ),
    pack,
  });
  // A failure shows when the first picture asks for the same files.
  Promise.all([engine.call("clean", ""), engine.preload(FIRST_PACKS)]).catch(() => {});
  return engine;
}

export function siteLatex(): RealLatex {
  const core = new URL("../generated/texlive/listlens_bg.wasm", import.meta.url);
  const runner = new Runner(new Shelf(new URL("packs/", site), core.href), {
    module: () => fetchModule(core),
    spawn: () => new Worker(new URL("../texlive/worker.ts", import.meta.url), { type: "module" }),
  });
  return new RealLatex(
    () => runner,
    pack,
    () => new Ripple(),
  );
}
