// Cuts a document down while a test still holds. Each test costs a run of pdfLaTeX,
// so cuts that would unbalance the document are never tried.

/** @typedef {(source: string) => Promise<boolean>} Test */

const BRACKET = /\\(begin|end)\{([^}]*)\}|\\[^]|[{}]/g;

/** @param {string} source */
function isBalanced(source) {
  const open = [];
  for (const [text, edge, name] of source.matchAll(BRACKET)) {
    if (edge === "begin" || text === "{") open.push(name ?? "{");
    else if ((edge === "end" || text === "}") && open.pop() !== (name ?? "{")) return false;
  }
  return open.length === 0;
}

/** Only the body must balance, and not its verbatim text: definitions may open environments.
 * @param {string} source */
function isPlausible(source) {
  const start = source.indexOf("\\begin{document}");
  const body = source
    .slice(start)
    .replace(/\\begin\{verbatim\*?\}[^]*?\\end\{verbatim\*?\}|\\verb\*?(\W).*?\1/g, "");
  return start >= 0 && source.includes("\\documentclass") && isBalanced(body);
}

/** Removes runs of pieces, long ones first. A run grows until what remains is plausible.
 * @param {string[]} pieces @param {Test} holds @param {(source: string) => boolean} plausible */
async function removeRuns(pieces, holds, plausible) {
  let kept = pieces;
  for (let size = 2 ** Math.floor(Math.log2(kept.length / 2)); size >= 1; size /= 2) {
    for (let end = kept.length; end > 0;) {
      const cut = (/** @type {number} */ from) => [...kept.slice(0, from), ...kept.slice(end)];
      let start = Math.max(0, end - size);
      while (start >= 0 && !plausible(cut(start).join(""))) start -= 1;
      if (start >= 0 && (await holds(cut(start).join("")))) [kept, end] = [cut(start), start];
      else end -= start < 0 ? 1 : size;
    }
  }
  return kept.join("");
}

/** Replaces an environment by its contents, less the first \item. @param {string} source @param {Test} holds */
async function unwrap(source, holds) {
  for (const { 0: opening, 1: name, index } of source.matchAll(
    /^\\begin\{(?!document)([^}]*)\}.*\n(\\item(\[.*?\])?)?/gm,
  )) {
    const rest = source.slice(index + opening.length);
    const closing = `\\end{${name}}`;
    let end = rest.indexOf(closing);
    while (end >= 0 && !isBalanced(rest.slice(0, end))) end = rest.indexOf(closing, end + 1);
    const candidate =
      source.slice(0, index) + rest.slice(0, end) + rest.slice(end + closing.length);
    if (end >= 0 && (await holds(candidate))) return candidate;
  }
  return source;
}

/** @param {string} source @param {Test} holds @returns {Promise<string>} */
export async function reduce(source, holds) {
  const plausible = isPlausible(source) ? isPlausible : () => true;
  let [before, text] = ["", source];
  while (text !== before) {
    before = text;
    text = await unwrap(await removeRuns(text.split(/(?<=\n)/), holds, plausible), holds);
  }
  const words = text.split(/(?=[ \n])/);
  return words.length <= 150 ? removeRuns(words, holds, plausible) : text;
}
