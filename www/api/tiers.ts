// The package has two cores. The lean one is a smaller download and sets plain lists; it declines
// all else, and the full one then takes its place for good.
import type { Backend } from "../engine/backends";
import type { Reply, Request } from "../engine/calls";
import type { Summary } from "../generated/listlens";

export type Tier = "lean" | "full";

/** Starts a core, and returns what answers its requests. */
export type Start = (tier: Tier) => Promise<(request: Request) => Reply>;

/** `wantsFull` spares the lean core's download where it is plain that it will not do. */
export function tieredBackend(start: Start, wantsFull: () => boolean): Backend {
  const starting = new Map<Tier, ReturnType<Start>>();
  /** What the lean core was given, which the full one needs in order to take over. */
  const packs: Request[] = [];
  const layouts = new Map<unknown, Request>();
  let full: Awaited<ReturnType<Start>> | undefined;

  function started(tier: Tier): ReturnType<Start> {
    if (!starting.has(tier)) {
      starting.set(tier, start(tier));
      starting.get(tier)!.catch(() => starting.delete(tier)); // The network may come back.
    }
    return starting.get(tier)!;
  }

  function remember(request: Request): void {
    if (request.call === "installPack") packs.push(request);
    if (request.call === "open") layouts.set(request.args[0], request);
    if (request.call === "close") layouts.delete(request.args[0]);
  }

  function replay(core: (request: Request) => Reply): void {
    for (const request of [...packs, ...layouts.values()]) core(request);
  }

  async function answer(request: Request): Promise<Reply> {
    const needsFull = request.call === "open" && wantsFull();
    if (!full && !needsFull && (starting.has("lean") || !wantsFull())) {
      const lean = await started("lean");
      const reply = full ? undefined : lean(request);
      if (reply && "value" in reply) remember(request);
      if (reply && ("value" in reply || !(reply.declined || reply.crashed))) return reply;
      // The pictures must go on working whether or not the full one comes.
      const closed = request.call === "open" && layouts.get(request.args[0]);
      if (reply?.crashed) replay(lean);
      else if (reply && closed) lean(closed);
    }
    const core = await started("full");
    if (!full) {
      replay((full = core));
      packs.length = 0;
      layouts.clear();
    }
    return core(request);
  }

  // The full core is the playground's. An element must not behave differently once it has come.
  return async (request) => {
    if (request.call === "ask" && request.args[1] === "advice") return { value: [], missing: [] };
    const reply = await answer(request);
    if (request.call === "open" && "value" in reply) (reply.value as Summary).canResize = false;
    return reply;
  };
}
