// Makes a page of the real LaTeX ready to paint.
import type * as Real from "../generated/texlive/listlens";
import type { Press } from "../engine/press";
import { loadPicture } from "./pictures";
import { PagePrint } from "./print";

/** Only this build of the core has the method. */
type AskPicture = (
  question: "picture",
  ...args: Parameters<Real.Layout["picture"]>
) => Promise<Uint8Array<ArrayBuffer>>;

export const press: Press = async ({ typeset, index, page, outlines }) => {
  const { drawing } = page as Real.Page;
  if (!drawing) return undefined;
  const ask = typeset.ask.bind(typeset) as unknown as AskPicture;
  const pictures = await Promise.all(
    drawing.pictures.map((name, at) => loadPicture(name, () => ask("picture", index, at))),
  );
  const fonts = typeset.summary.fonts.map(({ size }, at) => ({ size, outlines: outlines[at]! }));
  return new PagePrint(drawing, { page, fonts, pictures });
};
