// Runs requests against a core's bindings, on whichever thread this module was loaded.
import type * as Bindings from "../generated/listlens";
import type { Files } from "./work";

type Core = Pick<
  typeof Bindings,
  "decode" | "clean" | "tidyLength" | "installPack" | "takeMissing" | "__wbg_reset_state"
>;

export type MakeLayout = (
  source: string,
  settings: string,
  className: string,
  classOptions: string,
  files?: Files,
) => Bindings.Layout;

export type Question = Exclude<keyof Bindings.Layout, "free" | symbol>;

export type Calls = ReturnType<typeof callsOn>;

export interface Request {
  call: keyof Calls;
  args: unknown[];
}

export type Reply =
  /** With font packs missing the value is provisional: install them and ask again. */
  | { value: unknown; missing: string[] }
  /** After a crash the instance is a fresh one, without layouts or packs. */
  | { error: string; crashed: boolean };

export type Handle = (request: Request) => Reply;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it defines `Calls`
function callsOn(core: Core, makeLayout: MakeLayout) {
  const { decode, clean, tidyLength, installPack } = core;
  const layouts = new Map<number, Bindings.Layout>();
  function close(id: number): void {
    layouts.get(id)?.free();
    layouts.delete(id);
  }
  function open(id: number, ...input: Parameters<MakeLayout>): Bindings.Summary {
    close(id);
    const layout = makeLayout(...input);
    layouts.set(id, layout);
    return layout.summary();
  }
  function ask(id: number, question: Question, args: unknown[]): unknown {
    const layout = layouts.get(id);
    if (!layout) throw new Error("This layout has been closed.");
    return (layout[question] as (...args: unknown[]) => unknown).apply(layout, args);
  }
  return { decode, clean, tidyLength, installPack, open, ask, close };
}

export function hostOn(core: Core, makeLayout: MakeLayout): Handle {
  let calls = callsOn(core, makeLayout);
  return ({ call, args }) => {
    try {
      const value = (calls[call] as (...args: unknown[]) => unknown)(...args);
      return { value, missing: core.takeMissing() };
    } catch (error) {
      // An exhausted stack is a RangeError, or in Firefox an InternalError.
      const crashed = error instanceof Error && /^(Runtime|Range|Internal)Error$/.test(error.name);
      if (crashed) {
        calls = callsOn(core, makeLayout);
        core.__wbg_reset_state();
      }
      return { error: error instanceof Error ? error.message : String(error), crashed };
    }
  };
}
