// What the page and the worker of real LaTeX say to one another.
import type { Reply } from "../engine/calls";
import type { Manifest } from "./shelf";

/** The worker's first message. Each later one is a request. All but `close` get a reply. */
export interface Start {
  module: WebAssembly.Module;
  manifest: Manifest;
  folder: string;
  packs: Map<string, Blob>;
}

export type Message =
  | { kind: "reply"; reply: Reply }
  | { kind: "progress"; text: string }
  | { kind: "fetched"; name: string; pack: Blob }
  /** A pack could not be had or read. The worker is of no further use. */
  | { kind: "lacking"; name: string; cause: string };
