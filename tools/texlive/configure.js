// What installing TeX Live generates: the list of languages, the map of fonts, and each tree's ls-R.
import * as fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";

/** The 35 standard PostScript fonts, mapped to URW's clones as updmap does by default. */
const STANDARD_FONTS = "ps2pk35.map";

const read = (file) => fs.readFileSync(file, "latin1");

function filesUnder(folder) {
  if (!fs.existsSync(folder)) return [];
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory());
  return files.map((entry) => join(entry.parentPath, entry.name)).sort();
}

function write(file, text) {
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, text, "latin1");
}

/** Writes into the first root. `settings` is the folder of Debian's tex-common. */
export function configure(roots, settings) {
  const files = roots.flatMap(filesUnder);
  const textOf = (name) =>
    files
      .filter((file) => basename(file) === name)
      .slice(0, 1)
      .map(read);
  const linesOf = (folder) =>
    filesUnder(join(settings, folder)).flatMap((file) => read(file).split("\n"));

  const languages = [...textOf("language.us"), ...linesOf("hyphen-cnf").flatMap(languageLines)];
  write(join(roots[0], "tex/generic/config/language.dat"), `${languages.join("\n")}\n`);

  const maps = linesOf("fontmap-cfg").flatMap(
    (line) => line.match(/(?<=^(?:Mixed)?Map\s+)\S+/) ?? [],
  );
  const fonts = [STANDARD_FONTS, ...maps].flatMap(textOf).flatMap((text) => text.split(/\r?\n/));
  write(join(roots[0], "fonts/map/pdftex/pdftex.map"), `${fontLines(fonts).join("\n")}\n`);

  for (const root of roots) write(join(root, "ls-R"), listing(root));
}

function languageLines(line) {
  const field = (key) => line.match(new RegExp(`(?:^|\\s)${key}=(\\S+)`))?.[1];
  if (!line.startsWith("name=") || field("databases")?.includes("dat") === false) return [];
  const synonyms = field("synonyms")?.split(",") ?? [];
  return [`${field("name")} ${field("file")}`, ...synonyms.map((name) => `=${name}`)];
}

/** One line for each font: the first that names its outlines, if any does. */
function fontLines(lines) {
  const hasOutlines = (line) => /\.(pf[ab]|ttf|otf)\b/.test(line);
  const byFont = new Map();
  for (const line of lines.map((each) => each.trim()).filter((each) => /^\w/.test(each))) {
    const [font] = line.split(/\s/);
    if (!hasOutlines(byFont.get(font) ?? "")) byFont.set(font, line);
  }
  return [...byFont.values()];
}

function listing(root) {
  const folders = new Map();
  for (const file of filesUnder(root)) {
    const folder = `./${relative(root, dirname(file))}:`;
    folders.set(folder, `${folders.get(folder) ?? folder}\n${basename(file)}`);
  }
  return `${[...folders.values()].join("\n\n")}\n`;
}
