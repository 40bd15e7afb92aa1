// Under `npm start`, serves the packs of the machine's TeX Live: read-only, and to this machine alone.
import { fork } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { PACKS } from "./packs.js";

const LOOPBACK = /^(::1|(::ffff:)?127(\.\d+){3})$/;
const SERVED = /^\/(manifest\.json|[0-9a-f]{16}\.pack)$/;

/** `state` has `doing` while the packs are being made, and then `isReady` if there are any. */
export async function answer({ method, url, socket }, { doing, isReady }, folder = PACKS) {
  if (!LOOPBACK.test(socket.remoteAddress)) return [403, "TeX Live is served on loopback only."];
  if (method !== "GET" && method !== "HEAD") return [405, "TeX Live is read-only."];
  if (doing) return [202, doing];
  const name = isReady && SERVED.exec(url)?.[1];
  const file = name && (await readFile(join(folder, name)).catch(() => undefined));
  return file ? [200, file] : [404, "There is no such pack."];
}

export function texLivePacks() {
  let state;
  function prepare() {
    state = { doing: "npm start is looking for TeX Live" };
    const child = fork(join(import.meta.dirname, "prepare.js"), { execArgv: [] });
    child.on("message", (message) => (state = message));
    child.on("close", () => (state = { isReady: state.isReady }));
    process.on("exit", () => child.kill());
  }
  return {
    name: "listlens-texlive-packs",
    configureServer(server) {
      if (!state) prepare();
      server.middlewares.use("/packs", async (request, response) => {
        const [status, body] = await answer(request, state);
        const headers = { "content-type": "application/octet-stream", "cache-control": "no-store" };
        response.writeHead(status, headers).end(body);
      });
    },
  };
}
