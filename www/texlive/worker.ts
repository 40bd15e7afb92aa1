// Real LaTeX's thread. TeX cannot wait for a promise, so a pack that it wants is read at once.
import { type Handle, type Reply, type Request, hostOn } from "../engine/calls";
import * as core from "../generated/texlive/listlens";
import { messageOf } from "../ui/dom";
import type { Message, Start } from "./messages";
import { Parcels } from "./parcels";
import { makerOn } from "./runs";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** How long a layout goes on before the page is asked whether it is still wanted. */
const UNASKED_MS = 50;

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
let answered = Promise.resolve();
let unanswered = 0;

/** Lets any request arrive. A timer would wait far longer. */
const echo = new MessageChannel();
function breathe(): Promise<unknown> {
  echo.port1.postMessage(0);
  return new Promise((resolve) => (echo.port2.onmessage = resolve));
}

/** A layout goes on by itself until something else is asked, so it seldom waits for the page. */
async function answer(request: Request): Promise<Reply> {
  const [handle, until] = [await started, performance.now() + UNASKED_MS];
  for (;;) {
    const reply = handle(request);
    const isDone = request.call !== "advance" || !("value" in reply) || reply.value !== undefined;
    if (isDone || performance.now() > until) return reply;
    await breathe();
    if (unanswered > 1) return reply;
  }
}

self.onmessage = ({ data }: MessageEvent<Start | Request>) => {
  if ("module" in data) return void (started = start(data));
  unanswered++;
  answered = answered
    .then(() => answer(data))
    .catch((error) => ({ error: messageOf(error), crashed: true }))
    .then((reply) => {
      unanswered--;
      if (data.call !== "close") post({ kind: "reply", reply });
    });
};
