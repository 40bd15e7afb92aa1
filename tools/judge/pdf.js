// Where the glyphs stand in an uncompressed PDF of pdfTeX's. It reads only what pdfTeX writes.

/** @typedef {{ page: number, x: number, y: number }} Glyph in points, from the DVI origin */
/** @typedef {{ dictionary: string, stream: string }} PdfObject */

const IDENTITY = [1, 0, 0, 1, 0, 0];
const INCH = 72.27;
const TOKEN = /\((?:\\[^]|[^\\)])*\)|[-+.\d]+|\/?[^\s()[\]/<>]+/g;

/** @param {number[]} m @param {number[]} n */
const times = ([a, b, c, d, x, y], n) => [
  a * n[0] + b * n[2],
  a * n[1] + b * n[3],
  c * n[0] + d * n[2],
  c * n[1] + d * n[3],
  x * n[0] + y * n[2] + n[4],
  x * n[1] + y * n[3] + n[5],
];

/** The numbers in the array that follows `key`. @param {string} text @param {string} key */
const numbersAt = (text, key) =>
  new RegExp(`${key}\\s*\\[([^\\]]*)\\]`).exec(text)?.[1].trim().split(/\s+/).map(Number);

/** The bytes of a string with its parentheses. @param {string} token */
const codesOf = (token) =>
  [...token.slice(1, -1).matchAll(/\\([0-7]{3})|\\?([^])/g)].map(([, octal, character]) =>
    octal ? parseInt(octal, 8) : character.charCodeAt(0),
  );

class Reader {
  /** @type {Map<number, PdfObject>} */
  objects = new Map();

  /** @param {string} text */
  constructor(text) {
    for (const [, number, body] of text.matchAll(/^(\d+) 0 obj\s([^]*?)\sendobj$/gm)) {
      const [, dictionary = body, stream = ""] =
        /^([^]*?)\nstream\n([^]*)endstream/.exec(body) ?? [];
      this.objects.set(Number(number), { dictionary, stream });
    }
  }

  /** The object to which `key` refers. @param {PdfObject} object @param {string} key */
  follow({ dictionary }, key) {
    const found = this.objects.get(Number(new RegExp(`${key} (\\d+) 0 R`).exec(dictionary)?.[1]));
    if (!found) throw new Error(`the PDF lacks ${key}`);
    return found;
  }

  /** A character's width, as a share of the font's size. @param {PdfObject} font */
  widths(font) {
    const first = Number(/\/FirstChar (\d+)/.exec(font.dictionary)?.[1]);
    const unit = numbersAt(font.dictionary, "/FontMatrix")?.[0] ?? 0.001;
    const widths = numbersAt(this.follow(font, "/Widths").dictionary, "") ?? [];
    return (/** @type {number} */ code) => widths[code - first] * unit;
  }

  /** @param {string} stream @param {PdfObject} resources @param {number[]} matrix
   * @returns {Generator<number[]>} */
  *origins(stream, resources, matrix) {
    let state = { matrix, size: 0, width: (/** @type {number} */ code) => code * 0 };
    let [line, run] = [IDENTITY, 0];
    const saved = [];
    const operands = [];
    for (const [token] of stream.matchAll(TOKEN)) {
      if (/^[-+.\d(/]/.test(token)) {
        operands.push(token);
        continue;
      }
      const words = operands.splice(0);
      const numbers = words.map(Number);
      if (token === "q") saved.push(state);
      else if (token === "Q") state = saved.pop() ?? state;
      else if (token === "cm") state = { ...state, matrix: times(numbers, state.matrix) };
      else if (token === "BT") [line, run] = [IDENTITY, 0];
      else if (token === "Tm") [line, run] = [numbers, 0];
      else if (token === "Td") [line, run] = [times([1, 0, 0, 1, ...numbers], line), 0];
      else if (token === "Tf") {
        state = {
          ...state,
          size: numbers[1],
          width: this.widths(this.follow(resources, words[0])),
        };
      } else if (token === "TJ") {
        const [a, b, , , x, y] = times(line, state.matrix);
        for (const word of words) {
          if (!word.startsWith("(")) run -= (Number(word) * state.size) / 1000;
          for (const code of word.startsWith("(") ? codesOf(word) : []) {
            yield [x + a * run, y + b * run];
            run += state.width(code) * state.size;
          }
        }
      } else if (token === "Do") {
        const form = this.follow(resources, words[0]);
        if (!/\/Subtype \/Form/.test(form.dictionary) || /PTEX.FileName/.test(form.dictionary))
          continue;
        const inner = times(numbersAt(form.dictionary, "/Matrix") ?? IDENTITY, state.matrix);
        yield* this.origins(form.stream, this.follow(form, "/Resources"), inner);
      }
    }
  }
}

/** @param {Buffer} bytes @returns {Glyph[]} */
export function readPdf(bytes) {
  const reader = new Reader(bytes.toString("latin1"));
  // pdfTeX writes each page as it is shipped, so the file's order is theirs.
  const pages = [...reader.objects.values()].filter((it) => /\/Type \/Page\b/.test(it.dictionary));
  return pages.flatMap((page, index) => {
    const top = numbersAt(page.dictionary, "/MediaBox")?.[3] ?? NaN;
    const { stream } = reader.follow(page, "/Contents");
    const origins = [...reader.origins(stream, reader.follow(page, "/Resources"), IDENTITY)];
    const inPoints = (/** @type {number} */ length) => (length * INCH) / 72 - INCH;
    return origins.map(([x, y]) => ({ page: index + 1, x: inPoints(x), y: inPoints(top - y) }));
  });
}
