// A user's project outside the checkout, set up by the words of docs/embedding.md.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../tools/tasks/shell.js";
import { eventually, launchChromium } from "../browser/harness.js";
import { slider } from "../browser/playground.js";

/** Nothing of the npm that runs these tests, and no tool calls home. */
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_registry)|INIT_CWD$|NODE_TEST)/.test(name),
    ),
  ),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  ASTRO_TELEMETRY_DISABLED: "1",
  NO_UPDATE_NOTIFIER: "1",
  PIP_DISABLE_PIP_VERSION_CHECK: "1",
};

/** The code blocks under a heading of a page in docs/, each with the paragraph before it. */
export function blocksOf(page, heading) {
  const text = fs.readFileSync(join(root, "docs", page), "utf8");
  const section = text.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`));
  const blocks = section.matchAll(/((?:.+\n)*?)\n(`{3,})(\w+)\n([^]*?\n)\2\n/g);
  return [...blocks].map(([, lead, , language, code]) => ({ lead, language, code }));
}

export class Project {
  folder = fs.mkdtempSync(join(tmpdir(), "listlens-user-"));
  env = { ...ENVIRONMENT };

  constructor(t) {
    t.after(() => fs.rmSync(this.folder, { recursive: true, force: true }));
    this.add("package.json", '{ "private": true }');
  }

  path(name) {
    return join(this.folder, name);
  }

  add(name, text) {
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.appendFileSync(this.path(name), text);
  }

  /** Resolves to all that the commands print. */
  async run(commands) {
    const options = { cwd: this.folder, env: this.env, maxBuffer: Infinity };
    const script = `exec 2>&1\n${commands}`;
    const { stdout } = await promisify(execFile)("/bin/sh", ["-ec", script], options).catch(
      (error) => assert.fail(`${commands}\n${error.stdout}`),
    );
    return stdout;
  }

  /** Runs a section's commands and writes its files. What names no file goes into `page`. */
  async follow(heading, page) {
    for (const { lead, language, code } of blocksOf("embedding.md", heading)) {
      const [, file = page] = /`([^`]+)`:\n$/.exec(lead) ?? [];
      if (language === "sh") await this.run(code);
      else this.add(file, fs.existsSync(this.path(file)) ? `\n${code}` : code);
    }
  }
}

/** Opens a page, and moves a slider of the guide's list, whose itemsep is the class's 4pt. */
export async function assertSliderWorks(url, { launch = launchChromium, before } = {}) {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    const [errors, fetched] = [[], []];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("request", (request) => fetched.push(request.url()));
    await page.goto(url);
    await before?.(page);
    await page.locator("list-lens").scrollIntoViewIfNeeded();
    await page.getByRole("button", { name: /^Gap.*itemsep 4pt/ }).waitFor();
    assert.match(await page.locator(".ll-badge").innerText(), /^Exact/);
    const picture = () => page.locator("list-lens canvas").evaluate((it) => it.toDataURL());
    const first = await picture();
    await slider(page, "itemsep").press("ArrowRight");
    await page.getByRole("button", { name: /^Gap.*itemsep 4.5pt/ }).waitFor();
    await eventually(async () => assert.notEqual(await picture(), first));
    assert.deepEqual(errors, []);
    assert(fetched.length < 60, "Fonts must be fetched only on demand");
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${Date.now()}.png`) });
    }
  } finally {
    await browser.close();
  }
}
