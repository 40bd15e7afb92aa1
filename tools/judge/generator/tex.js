// Ways to write LaTeX in JavaScript without doubling every backslash.

export const tex = String.raw;

/** A list of snippets, separated by white space.
 * @param {TemplateStringsArray} strings @param {unknown[]} values */
export const spaced = (strings, ...values) =>
  tex(strings, ...values)
    .trim()
    .split(/\s+/);

/** A list of snippets, separated by line ends or by " | ".
 * @param {TemplateStringsArray} strings @param {unknown[]} values */
export const choices = (strings, ...values) =>
  tex(strings, ...values)
    .trim()
    .split(/\s*\n\s*| \| /);

/** @param {string} name @param {string} argument */
export const command = (name, argument) => `\\${name}{${argument}}`;

/** @param {string} name @param {string} body @param {string} [args] */
export const environment = (name, body, args = "") =>
  `\\begin{${name}}${args}\n${body}\n\\end{${name}}`;

/** @param {string} code */
export const withAtLetter = (code) => `\\makeatletter\n${code}\n\\makeatother`;
