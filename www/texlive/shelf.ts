// The packs at one address, as `listlens pack` wrote them: those at hand, and how to get others.
import type { Progress } from "../engine/real";
import { messageOf } from "../ui/dom";
import { forgetFiles, keepFile, keptFiles } from "./store";

const VERSION = 1;
const MANIFEST = "manifest.json";

/** A kept manifest is believed for this long, so that a second visit asks the server nothing. */
const TRUSTED_MS = 24 * 60 * 60 * 1000;

/** Packs are named after their content. */
export interface Manifest {
  version: number;
  /** LaTeX's date. */
  date: string;
  index: string;
  format: string;
  /** What every document needs, with each pack's size in bytes. */
  first: Record<string, number>;
}

interface Kept {
  manifest: Manifest;
  fetchedAt: number;
  core: string;
}

type Report = (progress: Progress) => void;

export class Shelf {
  /** The packs at hand. */
  packs = new Map<string, Blob>();
  #isDoubted = false;

  /** `core` names the build of the wasm, since a format suits only the engine that made it. */
  constructor(
    readonly folder: URL,
    readonly core: string,
  ) {}

  /** Fetches what every document needs. */
  async stock(manifest: Manifest, report: Report): Promise<void> {
    const lacking = Object.entries(manifest.first).filter(([name]) => !this.packs.has(name));
    const total = lacking.reduce((sum, [, size]) => sum + size, 0);
    let done = 0;
    const count = (bytes: number): void => {
      done += bytes;
      report({ text: `fetching ${(total / 1e6).toFixed(1)} MB, once`, share: done / total });
    };
    if (lacking.length > 0) count(0);
    await Promise.all(
      lacking.map(async ([name]) => this.add(name, await this.#download(name, count))),
    );
  }

  add(name: string, pack: Blob): void {
    this.packs.set(name, pack);
    void keepFile(this.folder, name, pack);
  }

  /** After a pack has failed. The server is then asked for its manifest, which may be newer. */
  doubt(name: string): void {
    this.#isDoubted = true;
    this.packs.delete(name);
    void forgetFiles(this.folder, name);
  }

  async manifest(report: Report): Promise<Manifest> {
    if (this.packs.size === 0) this.packs = await keptFiles(this.folder);
    const text = await this.packs.get(MANIFEST)?.text();
    const kept = text ? (JSON.parse(text) as Kept) : undefined;
    const isUsable = kept?.core === this.core;
    if (isUsable && !this.#isDoubted && Date.now() - kept.fetchedAt < TRUSTED_MS) {
      return kept.manifest;
    }
    let response: Response;
    try {
      response = await this.#whenPrepared(report);
    } catch (error) {
      if (isUsable) return kept.manifest;
      throw error;
    }
    const manifest = await readManifest(response);
    if (kept && JSON.stringify(kept.manifest) !== JSON.stringify(manifest)) {
      this.packs.clear();
      await forgetFiles(this.folder);
    }
    // `npm start` may serve another TeX Live at any time, and says so.
    const mayChange = response.headers.get("cache-control")?.includes("no-store");
    const fresh: Kept = { manifest, fetchedAt: mayChange ? 0 : Date.now(), core: this.core };
    this.add(MANIFEST, new Blob([JSON.stringify(fresh)]));
    this.#isDoubted = false;
    return manifest;
  }

  /** `npm start` answers 202, with what it is doing, until its packs are ready. */
  async #whenPrepared(report: Report): Promise<Response> {
    for (;;) {
      const response = await this.#fetch(MANIFEST, { cache: "no-cache" });
      if (response.status !== 202) return response;
      report({ text: (await response.text()).slice(0, 100) });
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }

  async #download(name: string, count: (bytes: number) => void): Promise<Blob> {
    const response = await this.#fetch(name);
    if (!response.ok) {
      this.#isDoubted = true;
      throw new Error(`${response.url} could not be fetched (status ${response.status})`);
    }
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output) {
        count(chunk.length);
        output.enqueue(chunk);
      },
    });
    return new Response(response.body!.pipeThrough(counter)).blob();
  }

  async #fetch(name: string, options?: RequestInit): Promise<Response> {
    const url = new URL(name, this.folder);
    try {
      return await fetch(url, options);
    } catch (cause) {
      throw new Error(`${url.href} could not be fetched (${messageOf(cause)})`, { cause });
    }
  }
}

export async function readManifest(response: Response): Promise<Manifest> {
  const manifest = (await response.json().catch(() => undefined)) as Manifest | null | undefined;
  const folder = response.url.replace(/[^/]*$/, "");
  if (!response.ok || !manifest?.version) throw new Error(`there is no TeX Live at ${folder}`);
  if (manifest.version !== VERSION) throw new Error(`another listlens made the packs at ${folder}`);
  return manifest;
}
