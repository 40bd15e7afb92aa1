// Keeps each file of the built site that this page has used, so that it opens again offline.
// A page that is not secure, or a browser that forbids it, only does without.

export class Keeper {
  readonly #cache: Promise<Cache | undefined>;

  /** `site` is the site's root, and `build` changes with its scripts. */
  constructor(
    readonly site: URL,
    build: string,
  ) {
    this.#cache = this.#open(build).catch(() => undefined);
    new PerformanceObserver((list) => {
      for (const { name, initiatorType } of list.getEntries() as PerformanceResourceTiming[]) {
        if (initiatorType !== "fetch") this.keep(name);
      }
    }).observe({ type: "resource", buffered: true });
  }

  /** Without its bytes, a file is taken from the browser's own cache where that still has it. */
  keep(url: string, bytes?: Uint8Array<ArrayBuffer>): void {
    if (!url.startsWith(`${this.site.href}assets/`)) return;
    this.#cache
      .then(async (cache) => {
        if (!cache || (await cache.match(url))) return;
        await (bytes ? cache.put(url, new Response(bytes)) : cache.add(again(url)));
      })
      .catch(() => {});
  }

  async #open(build: string): Promise<Cache> {
    const prefix = `listlens ${this.site.href} `;
    const cache = await caches.open(prefix + build);
    for (const name of await caches.keys()) {
      if (name.startsWith(prefix) && name !== prefix + build) await caches.delete(name);
    }
    // Both fail offline, when they have been done before.
    void Promise.allSettled([
      navigator.serviceWorker.register(new URL("offline.js", this.site)),
      cache.add(again(location.origin + location.pathname)),
    ]);
    return cache;
  }
}

const again = (url: string): Request => new Request(url, { cache: "force-cache" });
