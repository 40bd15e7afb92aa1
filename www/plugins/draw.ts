// Draws an SVG without waiting, because markdown-it renders synchronously. For Node.js only.
import type { Request } from "../engine/calls";
import { handle } from "../engine/host";
import { type Work, settingLines } from "../engine/work";
import { type Note, type Summary, initSync } from "../generated/listlens";

declare const process: {
  getBuiltinModule(name: "node:fs"): { readFileSync(file: URL): Uint8Array<ArrayBuffer> };
};

const script = import.meta.url;
const LAYOUT = 1;

let isStarted = false;

function read(name: string): Uint8Array<ArrayBuffer> {
  return process.getBuiltinModule("node:fs").readFileSync(new URL(`../dist/${name}`, script));
}

export function drawNow(work: Work, annotate: boolean): { svg: string; notes: Note[] } {
  if (!isStarted) initSync({ module: read("listlens-full.wasm") });
  isStarted = true;
  const { source, set, class: name = "", classOptions = "" } = work;
  const { notes } = call("open", LAYOUT, source, settingLines(set), name, classOptions) as Summary;
  const svg = call("ask", LAYOUT, "svg", [undefined, annotate]) as string;
  call("close", LAYOUT);
  return { svg, notes };
}

function call(name: Request["call"], ...args: unknown[]): unknown {
  for (const installed = new Set<string>(); ;) {
    const reply = handle({ call: name, args });
    if ("error" in reply) throw new Error(reply.error);
    if (reply.missing.length === 0) return reply.value;
    for (const pack of reply.missing) {
      if (installed.has(pack)) throw new Error(`The file ${pack}.pack holds another font.`);
      installed.add(pack);
      call("installPack", read(`fonts/${pack}.pack`));
    }
  }
}
