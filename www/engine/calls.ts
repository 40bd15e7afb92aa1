// Runs requests against a core's bindings, on whichever thread this module was loaded.
import type * as Bindings from "../generated/listlens";
import type { Project } from "./work";

type Plain = "decode" | "decodeAnyway" | "resave" | "diff" | "clean" | "tidyLength" | "installPack";

/** The lean core lacks those that only the playground calls. */
export type Core = Pick<typeof Bindings, Plain | "takeMissing" | "__wbg_reset_state">;

export type Input = [
  source: string,
  settings: string,
  className: string,
  classOptions: string,
  project?: Project,
  pages?: PageRange,
];

/** The first page, counted from zero, and the one after the last. */
export type PageRange = readonly [from: number, to: number];

/** Pages that are sure to be wanted come with the summary, which saves a round trip each. */
export type Opened = Bindings.Summary & { pages?: Map<number, Bindings.Page> };

export type Layouts = Map<number, Bindings.Layout>;

/** How a core makes layouts. */
export interface Maker {
  /** The lean core gives nothing for a source that needs the full one. */
  make(...input: Input): Bindings.Layout | undefined;
  /** Drops any work on a layout that is not finished. */
  abandon?(id: number): void;
  steps?: Steps;
}

/** Real LaTeX takes long, so it works a moment at a time, and can show the pages in view first. */
export interface Steps {
  /** With pages it only rehearses them, and the layout is of no use. */
  begin(id: number, ...input: Input): void;
  /** Gives nothing until the layout is done. */
  advance(id: number): Bindings.Summary | undefined;
  /** Sets only as far as these pages, at one go. */
  preview(id: number, ...input: Required<Input>): Opened;
}

export type Question = Exclude<keyof Bindings.Layout, "free" | symbol>;

export interface Calls extends Pick<Core, Plain>, Steps {
  open(id: number, ...input: Input): Opened;
  ask(id: number, question: Question, args: unknown[]): unknown;
  close(id: number): void;
}

export interface Request {
  call: keyof Calls;
  args: unknown[];
}

export type Reply =
  /** With font packs missing the value is provisional: install them and ask again. */
  | { value: unknown; missing: string[] }
  /** After a crash the instance is a fresh one, without layouts or packs. */
  | { error: string; crashed: boolean; declined?: true };

/** What the lean core answers to a source or a question that is not for it. */
const DECLINED = Symbol();

export type Handle = (request: Request) => Reply;

type Answers = Partial<Record<keyof Calls, unknown>>;

export function opened(layout: Bindings.Layout, [from, to]: PageRange = [0, 0]): Opened {
  const summary = layout.summary();
  const indices = [...summary.sheets.keys()].slice(from, to);
  return { ...summary, pages: new Map(indices.map((index) => [index, layout.page(index)])) };
}

function callsOn(core: Core, makerFor: (layouts: Layouts) => Maker): Answers {
  const layouts: Layouts = new Map();
  const maker = makerFor(layouts);
  function close(id: number): void {
    maker.abandon?.(id);
    layouts.get(id)?.free();
    layouts.delete(id);
  }
  function open(id: number, ...input: Input): Opened | typeof DECLINED {
    close(id);
    const layout = maker.make(...input);
    if (!layout) return DECLINED;
    layouts.set(id, layout);
    return opened(layout, input[5]);
  }
  function ask(id: number, question: Question, args: unknown[]): unknown {
    const layout = layouts.get(id);
    if (!layout) throw new Error("This layout has been closed.");
    if (!(question in layout)) return DECLINED;
    return (layout[question] as (...args: unknown[]) => unknown).apply(layout, args);
  }
  return { ...core, ...maker.steps, open, ask, close };
}

export function hostOn(core: Core, makerFor: (layouts: Layouts) => Maker): Handle {
  let calls = callsOn(core, makerFor);
  return ({ call, args }) => {
    try {
      const value = (calls[call] as (...args: unknown[]) => unknown)(...args);
      if (value === DECLINED)
        return { error: "This needs the full core.", crashed: false, declined: true };
      return { value, missing: core.takeMissing() };
    } catch (error) {
      // An exhausted stack is a RangeError, or in Firefox an InternalError.
      const crashed = error instanceof Error && /^(Runtime|Range|Internal)Error$/.test(error.name);
      if (crashed) {
        calls = callsOn(core, makerFor);
        core.__wbg_reset_state();
      }
      return { error: error instanceof Error ? error.message : String(error), crashed };
    }
  };
}
