// Real LaTeX's thread. TeX cannot wait for a promise, so a pack that it wants is read at once.
import { type Handle, type Request, hostOn } from "../engine/calls";
import * as core from "../generated/texlive/listlens";
import { messageOf } from "../ui/dom";
import type { Message, Start } from "./messages";
import { Parcels } from "./parcels";
import { makerOn } from "./runs";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const post = (message: Message): void => self.postMessage(message);

function download(url: URL): Blob {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`status ${request.status}`);
  return new Blob([request.response as ArrayBuffer]);
}

async function start({ module, manifest, folder, packs }: Start): Promise<Handle> {
  await core.default({ module_or_path: module });

  function fail(name: string, cause: string): never {
    post({ kind: "lacking", name, cause });
    throw new WebAssembly.RuntimeError(cause);
  }

  function read(name: string, wanted: string): Uint8Array {
    try {
      let pack = packs.get(name);
      if (!pack) {
        post({ kind: "progress", text: `fetching ${wanted}` });
        packs.set(name, (pack = download(new URL(name, folder))));
        post({ kind: "fetched", name, pack });
      }
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(pack));
    } catch (error) {
      const reason = error instanceof DOMException ? "" : ` (${messageOf(error)})`;
      return fail(name, `${wanted} could not be fetched${reason}`);
    }
  }

  let texLive: core.TexLive | undefined;
  const load = (): core.TexLive =>
    (texLive ??= core.TexLive.packed(manifest.index, manifest.format, manifest.date, {
      read,
      fail,
    }));
  const report = (text: string): void => post({ kind: "progress", text });
  const [handle, parcels] = [hostOn(core, (all) => makerOn(load, all, report)), new Parcels()];
  return (request) => handle(parcels.unpack(request));
}

let started: ReturnType<typeof start>;

self.onmessage = ({ data }: MessageEvent<Start | Request>) => {
  if ("module" in data) started = start(data);
  else {
    void started
      .then((handle) => handle(data))
      .catch((error) => ({ error: messageOf(error), crashed: true }))
      .then((reply) => data.call !== "close" && post({ kind: "reply", reply }));
  }
};
