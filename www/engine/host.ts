// Runs requests against the wasm instance, on whichever thread this module was loaded.
import * as core from "../generated/listlens";

const { Layout, decode, clean, tidyLength, installPack } = core;
const layouts = new Map<number, core.Layout>();

export type Question = Exclude<keyof core.Layout, "free" | symbol>;

const calls = {
  decode,
  clean,
  tidyLength,
  installPack,
  open(id: number, ...input: ConstructorParameters<typeof Layout>): core.Summary {
    calls.close(id);
    const layout = new Layout(...input);
    layouts.set(id, layout);
    return layout.summary();
  },
  ask(id: number, question: Question, args: unknown[]): unknown {
    const layout = layouts.get(id);
    if (!layout) throw new Error("This layout has been closed.");
    return (layout[question] as (...args: unknown[]) => unknown).apply(layout, args);
  },
  close(id: number): void {
    layouts.get(id)?.free();
    layouts.delete(id);
  },
};

export type Calls = typeof calls;

export interface Request {
  call: keyof Calls;
  args: unknown[];
}

export type Reply =
  /** With font packs missing the value is provisional: install them and ask again. */
  | { value: unknown; missing: string[] }
  /** After a crash the instance is a fresh one, without layouts or packs. */
  | { error: string; crashed: boolean };

export async function start(module: WebAssembly.Module): Promise<void> {
  await core.default({ module_or_path: module });
}

export function handle({ call, args }: Request): Reply {
  try {
    const value = (calls[call] as (...args: unknown[]) => unknown)(...args);
    return { value, missing: core.takeMissing() };
  } catch (error) {
    // An exhausted stack is a RangeError, or in Firefox an InternalError.
    const crashed = error instanceof Error && /^(Runtime|Range|Internal)Error$/.test(error.name);
    if (crashed) {
      layouts.clear();
      core.__wbg_reset_state();
    }
    return { error: error instanceof Error ? error.message : String(error), crashed };
  }
}
