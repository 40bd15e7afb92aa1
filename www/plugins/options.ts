/** What every block gets, unless its own opening line says otherwise. */
export interface Options {
  /** The address of TeX Live's packs, as the reader's browser sees it. */
  texlive?: string;
  /** The addresses of other files that real LaTeX may read, such as a class. */
  files?: readonly string[];
}
