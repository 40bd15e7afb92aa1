// The service worker. It answers from what `keep.ts` has kept, when the server cannot or need not.

interface FetchEvent extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

declare const clients: { claim(): Promise<void> };

const scope = new URL(".", location.href).href;

async function answer(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  // Assets are named after their content.
  if (kept && request.url.startsWith(`${scope}assets/`)) return kept;
  return kept ? fetch(request).catch(() => kept) : fetch(request);
}

addEventListener("activate", (event) => (event as FetchEvent).waitUntil(clients.claim()));

addEventListener("fetch", (event) => {
  const { request } = event as FetchEvent;
  // TeX Live's packs have a store of their own, which also serves pages without this worker.
  if (request.url.startsWith(scope) && !request.url.startsWith(`${scope}packs/`)) {
    (event as FetchEvent).respondWith(answer(request));
  }
});

export {};
