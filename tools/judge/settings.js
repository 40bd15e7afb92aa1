// Slider values. A document carries them in its first line:
//   % --set 'topsep=3pt' --set '2:itemsep=0pt plus 1pt'

/** @param {string} source @returns {string[]} */
export function settingsOf(source) {
  const [line] = source.split("\n", 1);
  if (!line.startsWith("% --set ")) return [];
  return [...line.matchAll(/--set '([^']*)'/g)].map((match) => match[1]);
}

/** @param {string[]} settings */
export function settingsComment(settings) {
  return `% ${settings.map((setting) => `--set '${setting}'`).join(" ")}`;
}

/** @param {string} setting */
function assignment(setting) {
  const match = /^(?:(\d):)?([a-z]+)=(.+)$/.exec(setting);
  if (!match) throw new Error(`'${setting}' is not of the form [LEVEL:]NAME=VALUE`);
  const [, level, name, value] = match;
  const assign = `\\${name}=${value}\\relax`;
  return level ? `\\ifnum\\@listdepth=${level} ${assign}\\fi` : assign;
}

/** @param {string} setting */
const hasLevel = (setting) => /^\d:/.test(setting);

/** TeX code that gives pdfLaTeX the same values. A list's lengths go at the head of `\list`'s
 * second argument, which runs right after `\@listi` … `\@listvi`, whoever defined those.
 * enumitem's `\trivlist` runs those macros too, and then `\enit@setglobalkeys`.
 * `\parskip` is set once, at the end of the preamble.
 * @param {string[]} settings */
export function settingsPatch(settings) {
  if (settings.length === 0) return "";
  const parskips = settings.filter((setting) => setting.startsWith("parskip="));
  const lengths = settings
    .filter((setting) => !parskips.includes(setting))
    .sort((a, b) => Number(hasLevel(a)) - Number(hasLevel(b)));
  return [
    `\\makeatletter\\def\\judge@own#1#2{\\judge@list{#1}{${lengths.map(assignment).join("")}#2}}`,
    // A class may have a \list of its own.
    "\\def\\judge@wrap{\\ifx\\list\\judge@own\\else\\let\\judge@list\\list\\let\\list\\judge@own\\fi}",
    "\\judge@wrap\\AddToHook{class/after}{\\judge@wrap}",
    "\\AddToHook{env/document/before}{\\let\\judge@keys\\enit@setglobalkeys",
    `\\def\\enit@setglobalkeys{\\ifnum\\@listdepth>0 ${lengths.map(assignment).join("")}\\fi\\judge@keys}`,
    `${parskips.map(assignment).join("")}}`,
    "\\makeatother",
  ].join("");
}
