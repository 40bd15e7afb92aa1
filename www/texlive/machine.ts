// The machine's own TeX Live, for Node.js. kpsewhich says where its files are.

interface Builtins {
  "node:child_process": { spawnSync(program: string, args: string[]): { stdout?: object | null } };
  "node:crypto": { hash(algorithm: string, text: string): string };
  "node:os": { homedir(): string };
  "node:path": { delimiter: string; isAbsolute: (path: string) => boolean };
  "node:fs": {
    existsSync(path: string): boolean;
    mkdirSync(path: string, options: { recursive: true }): void;
    readdirSync(path: string, options: { recursive: boolean }): string[];
    readFileSync(path: string): Uint8Array;
    renameSync(from: string, to: string): void;
    statSync(path: string): { size: number; mtimeMs: number; isFile(): boolean };
    writeFileSync(path: string, data: Uint8Array): void;
  };
}

/** Not imported, since a bundler for browsers also reads this module. */
declare const process: {
  pid: number;
  env: Record<string, string | undefined>;
  getBuiltinModule<Name extends keyof Builtins>(name: Name): Builtins[Name];
};

/** Each kind's name for kpsewhich, and its folders in a bare tree. */
const KINDS = {
  tex: ["tex", "tex/latex", "tex/generic", "tex"],
  tfm: ["tfm", "fonts/tfm"],
  vf: ["vf", "fonts/vf"],
  map: ["map", "fonts/map/pdftex", "fonts/map"],
  enc: ["enc files", "fonts/enc"],
  type1: ["type1 fonts", "fonts/type1"],
} as const;

type Kind = keyof typeof KINDS;

function searchPath(kind: Kind): string[] {
  const { delimiter, isAbsolute } = process.getBuiltinModule("node:path");
  const [name, ...folders] = KINDS[kind];
  const roots = process.env.LISTLENS_TEXLIVE?.split(delimiter).filter(Boolean);
  if (roots) return folders.flatMap((folder) => roots.map((root) => `${root}/${folder}//`));
  const question = ["-progname=pdflatex", "-engine=pdftex", `-show-path=${name}`];
  const { stdout } = process
    .getBuiltinModule("node:child_process")
    .spawnSync("kpsewhich", question);
  const elements = new TextDecoder().decode((stdout ?? undefined) as Uint8Array).trim();
  // The current folder is among them, and the API reads no project from the disk.
  return elements.replaceAll("!!", "").split(delimiter).filter(isAbsolute);
}

export class Machine {
  readonly #fs = process.getBuiltinModule("node:fs");
  readonly #paths = new Map<Kind, Map<string, string[]>>();
  readonly #folder: string;
  readonly #file: string;
  /** What was asked for while the format was made. */
  #asked: [string, Kind][] | undefined;

  constructor(build: string) {
    const { LISTLENS_CACHE: own, XDG_CACHE_HOME: shared } = process.env;
    const home = process.getBuiltinModule("node:os").homedir();
    this.#folder = `${own ?? `${shared ?? `${home}/.cache`}/listlens`}/node-formats`;
    const kernel = `${build} ${this.#locate("latex.ltx", "tex")}`;
    this.#file = `${this.#folder}/${process.getBuiltinModule("node:crypto").hash("sha1", kernel)}`;
  }

  /** The core calls this. */
  read(name: string, kind: Kind): [path: string, bytes: Uint8Array] | undefined {
    this.#asked?.push([name, kind]);
    const path = this.#locate(name, kind);
    return path === undefined ? undefined : [path, this.#fs.readFileSync(path)];
  }

  /** The file has a line that says what the format was made of, and then the format. */
  keptFormat(): Uint8Array | undefined {
    try {
      const bytes = this.#fs.readFileSync(this.#file);
      const end = bytes.indexOf(10);
      const header = new TextDecoder().decode(bytes.subarray(0, end));
      const [asked] = JSON.parse(header) as [[string, Kind][]];
      return header === this.#header(asked, bytes.length - end - 1)
        ? bytes.subarray(end + 1)
        : undefined;
    } catch {
      return undefined;
    }
  }

  keepFormat(make: () => Uint8Array): void {
    const asked = (this.#asked = []);
    const format = make();
    this.#asked = undefined;
    const header = new TextEncoder().encode(`${this.#header(asked, format.length)}\n`);
    const bytes = new Uint8Array(header.length + format.length);
    bytes.set(header);
    bytes.set(format, header.length);
    try {
      this.#fs.mkdirSync(this.#folder, { recursive: true });
      this.#fs.writeFileSync(`${this.#file}.${process.pid}`, bytes);
      this.#fs.renameSync(`${this.#file}.${process.pid}`, this.#file);
    } catch {
      // Without a cache it is made again next time.
    }
  }

  #header(asked: [string, Kind][], length: number): string {
    const answers = asked.map(([name, kind]) => {
      const path = this.#locate(name, kind);
      return path && [path, this.#fs.statSync(path).size, this.#fs.statSync(path).mtimeMs];
    });
    return JSON.stringify([asked, answers, length]);
  }

  /** Only what a listing holds can be found, so no name leads out of TeX Live. */
  #locate(name: string, kind: Kind): string | undefined {
    if (!this.#paths.has(kind)) this.#paths.set(kind, this.#list(kind));
    const candidates = this.#paths.get(kind)!.get(name.split("/").at(-1)!);
    const isFile = (path: string): boolean =>
      this.#fs.existsSync(path) && this.#fs.statSync(path).isFile();
    return candidates?.find((path) => path.endsWith(`/${name}`) && isFile(path));
  }

  #list(kind: Kind): Map<string, string[]> {
    const byName = new Map<string, string[]>();
    for (const element of searchPath(kind)) {
      const folder = element.replace(/\/\/.*/, "");
      if (!this.#fs.existsSync(folder)) continue;
      for (const file of this.#fs.readdirSync(folder, { recursive: folder !== element })) {
        const path = `${folder}/${file}`.replaceAll("\\", "/");
        const name = path.slice(path.lastIndexOf("/") + 1);
        byName.set(name, [...(byName.get(name) ?? []), path]);
      }
    }
    return byName;
  }
}
