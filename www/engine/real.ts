// Real LaTeX, wherever it runs. Nothing of it is loaded until it is used.
import type { Backend } from "./backends";
import type { Input, Opened, PageRange } from "./calls";
import { Engine, type EngineParts } from "./engine";
import type { Ripple } from "./ripple";
import { Typeset } from "./typeset";
import type { Work } from "./work";

/** What real LaTeX is busy with, as a phrase, and how far that has got, from 0 to 1. */
export interface Progress {
  text: string;
  share?: number;
}

/** Whoever waits for a layout. */
export interface Client {
  /** Says that it is no longer wanted. A run that is nearly done may still answer. */
  signal?: AbortSignal;
  report?: (progress: Progress) => void;
  /** It asks for these pages alone, after a layout of a work much like this. */
  pages?: PageRange;
  /** It wants no picture of them, but that the next change there be quick. */
  isRehearsal?: boolean;
}

export interface Service {
  /** Absent where nothing is painted. */
  readonly press?: EngineParts["press"];
  backendFor(client: Client): Backend;
  /** Lays out through an engine with that backend. */
  open(engine: Engine, id: number, input: Input, client: Client): Promise<Opened>;
  /** The date of its LaTeX, which is known long before anything can be set. */
  date(client: Client): Promise<string>;
}

const LACKS_PACKAGE = /File `.+\.sty' not found/;

const hasFiles = ({ files = {} }: Work): boolean => Object.keys(files).length > 0;

export class RealLatex {
  /** Known once it has been asked for anything. */
  date: string | undefined;
  #service: Service | undefined;

  constructor(
    readonly service: () => Promise<Service> | Service,
    readonly pack: EngineParts["pack"],
    /** Elements go without, for their size. */
    readonly newRipple?: () => Ripple,
  ) {}

  /** Whether the built-in's layout will not do. That may turn on the date of this LaTeX. */
  async isNeededFor(builtIn: Typeset, client?: Client): Promise<boolean> {
    if (hasFiles(builtIn.work)) return true;
    if (!(await builtIn.ask("needsTexLive", this.date))) return false;
    if (!client || this.date) return true;
    this.date = await (await this.service()).date(client);
    return builtIn.ask("needsTexLive", this.date);
  }

  /** Sets the built-in's work again, and closes the layout that it does not return. */
  async improveOn(builtIn: Typeset, client: Client): Promise<Typeset> {
    const real = await this.layOut(builtIn.work, client);
    // A TeX Live that lacks a package has no better answer than the built-in, which knows it.
    const isLacking = real.summary.notes.some(({ message }) => LACKS_PACKAGE.test(message));
    const isKept = isLacking && builtIn.summary.isExact && !hasFiles(builtIn.work);
    (isKept ? real : builtIn).close();
    return isKept ? builtIn : real;
  }

  async layOut(work: Work, client: Client): Promise<Typeset> {
    const service = (this.#service ??= await this.service());
    const backend = (): Backend => service.backendFor(client);
    const engine = new Engine({ backend, pack: this.pack, press: service.press });
    const { name, files, saved } = work;
    return Typeset.of(engine, work, (id, [source, settings, className, options]) =>
      service.open(
        engine,
        id,
        [source, settings, className, options, { name, files, saved }, client.pages],
        client,
      ),
    );
  }
}
