// Real LaTeX in Node.js, on the calling thread: the machine's own, or the packs at an address.
import { type Reply, type Request, hostOn } from "../engine/calls";
import { fetchBytes } from "../engine/fetching";
import type { Service } from "../engine/real";
import * as core from "../generated/texlive/listlens";
import { Machine } from "./machine";
import { makerOn } from "./runs";
import { readManifest } from "./shelf";

interface Source {
  load(): core.TexLive;
  date: string;
  /** Fetches what the last request stopped for, and says whether there was any such thing. */
  mend(): Promise<boolean>;
}

/** All sources share one instance, so requests take turns, and a trap loses every layout. */
let queue: Promise<unknown> = Promise.resolve();
let traps = 0;

function machineSource(build: string): Source {
  const machine = new Machine(build);
  function load(): core.TexLive {
    const kept = machine.keptFormat();
    const texLive = core.TexLive.on(machine, kept);
    if (!kept) machine.keepFormat(() => texLive.format());
    return texLive;
  }
  const date = core.TexLive.on(machine, undefined).date();
  if (!date) throw new Error("There is no TeX Live: kpsewhich finds no LaTeX.");
  return { load, date, mend: () => Promise.resolve(false) };
}

/** TeX cannot wait for a download, so it stops at each pack that it lacks, and starts again. */
async function packedSource(folder: URL): Promise<Source> {
  const { index, format, first, date } = await readManifest(
    await fetch(new URL("manifest.json", folder)),
  );
  const packs = new Map<string, Uint8Array>();
  let lacking = Object.keys(first);
  const fail = (_: string, cause: string): never => {
    throw new WebAssembly.RuntimeError(cause);
  };
  const read = (name: string): Uint8Array =>
    packs.get(name) ?? fail(name, String((lacking = [name])));
  async function mend(): Promise<boolean> {
    const names = lacking.splice(0);
    for (const name of names) packs.set(name, await fetchBytes(new URL(name, folder), "TeX Live"));
    return names.length > 0;
  }
  await mend();
  return { load: () => core.TexLive.packed(index, format, date, { read, fail }), date, mend };
}

export async function nodeService(
  where: URL | true,
  module: WebAssembly.Module,
  build: string,
): Promise<Service> {
  await core.default({ module_or_path: module });
  const source = where === true ? machineSource(build) : await packedSource(where);
  const held = new Map<unknown, Request>();
  const start = (): typeof host => {
    let texLive: core.TexLive | undefined;
    const load = (): core.TexLive => (texLive ??= source.load());
    return { handle: hostOn(core, (layouts) => makerOn(load, layouts)), traps };
  };
  let host: { handle(request: Request): Reply; traps: number } | undefined;

  function attempt(request: Request): Reply {
    const requests = host?.traps === traps ? [request] : [...held.values(), request];
    if (host?.traps !== traps) host = start();
    let reply!: Reply;
    for (const each of requests) {
      reply = host!.handle(each);
      if ("error" in reply && reply.crashed) return (traps++, { ...reply, crashed: false });
    }
    return reply;
  }

  async function answer(request: Request): Promise<Reply> {
    const { call, args } = request;
    if (call === "close") held.delete(args[0]);
    let reply = attempt(request);
    while ("error" in reply && (await source.mend())) reply = attempt(request);
    if ("value" in reply && (call === "open" || call === "installPack")) held.set(args[0], request);
    return reply;
  }

  return {
    date: () => Promise.resolve(source.date),
    open: (engine, id, input) => engine.call("open", id, ...input),
    backendFor: () => (request) => {
      const reply = queue.then(() => answer(request));
      queue = reply.catch(() => {});
      return reply;
    },
  };
}
