// Generates the package's type declarations: those of its entry points, and what they import.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { root } from "../tasks/shell.js";

const ENTRIES = ["api/index", "element/index", "plugins/markdown-it", "plugins/remark"];
const IMPORT = /from "(\.[^"]*)"/g;

export function writeTypes(folder) {
  const modules = new Set(ENTRIES);
  for (const name of modules) {
    const fileName = join(root, "www", `${name}.ts`);
    const source = fs.readFileSync(fileName, "utf8");
    const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName });
    const [problem] = diagnostics.map((each) => ts.flattenDiagnosticMessageText(each.messageText));
    if (problem) throw new Error(`${fileName}: ${problem}`);
    for (const [, path] of outputText.matchAll(IMPORT)) modules.add(join(dirname(name), path));
    const file = join(folder, `${name}.d.ts`);
    fs.mkdirSync(dirname(file), { recursive: true });
    // Node.js's own resolution wants extensions.
    fs.writeFileSync(file, outputText.replaceAll(IMPORT, 'from "$1.js"'));
  }
}
