// The core as an asynchronous service: it fetches font packs when they are wanted, and
// carries on after a crash. One engine serves any number of pictures.
import type { Press } from "./press";
import type { Backend } from "./backends";
import type { Calls } from "./calls";

export interface EngineParts {
  backend(): Promise<Backend> | Backend;
  /** The bytes of the font pack NAME.pack. */
  pack(name: string): Promise<Uint8Array>;
  /** Only real LaTeX has one. */
  press?: Press;
}

export class EngineCrash extends Error {
  constructor(cause: string) {
    super(`The typesetter stopped on this source (${cause}) and was restarted. Your text is safe.`);
  }
}

export class Engine {
  readonly #parts: EngineParts;
  readonly #installed = new Map<string, Promise<void>>();
  #backend: Promise<Backend> | Backend | undefined;
  #restarts = 0;

  constructor(parts: EngineParts) {
    this.#parts = parts;
  }

  get press(): Press | undefined {
    return this.#parts.press;
  }

  /** Whatever was opened before the latest restart is gone from the core. */
  get restarts(): number {
    return this.#restarts;
  }

  async call<Name extends keyof Calls>(
    call: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    // No `await` is passed needlessly, so that a worker can start before this task is over.
    const connection = this.#connect();
    const backend = connection instanceof Promise ? await connection : connection;
    const fetched = new Set<string>();
    for (;;) {
      const reply = await backend({ call, args });
      if ("error" in reply) throw reply.crashed ? this.#crash(reply.error) : new Error(reply.error);
      if (reply.missing.length === 0) return reply.value as ReturnType<Calls[Name]>;
      const repeated = reply.missing.find((name) => fetched.has(name));
      if (repeated) throw new Error(`The file ${repeated}.pack holds another font.`);
      for (const name of reply.missing) fetched.add(name);
      await this.preload(reply.missing);
    }
  }

  /** Installs packs before they are wanted, which saves a round trip to the server. */
  async preload(packs: string[]): Promise<void> {
    await Promise.all(packs.map((name) => this.#install(name)));
  }

  /** Failures are not remembered, here or in `#install`: the network may come back. */
  #connect(): Promise<Backend> | Backend {
    if (this.#backend) return this.#backend;
    const connection = (this.#backend = this.#parts.backend());
    if (connection instanceof Promise) {
      connection.then(
        (backend) => (this.#backend = backend),
        () => (this.#backend = undefined),
      );
    }
    return connection;
  }

  #install(name: string): Promise<void> {
    let installing = this.#installed.get(name);
    if (!installing) {
      installing = this.#parts.pack(name).then((bytes) => this.call("installPack", bytes));
      installing.catch(() => this.#installed.delete(name));
      this.#installed.set(name, installing);
    }
    return installing;
  }

  #crash(cause: string): EngineCrash {
    this.#restarts++;
    this.#installed.clear();
    return new EngineCrash(cause);
  }
}
