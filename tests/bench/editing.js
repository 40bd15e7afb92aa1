// Opens a project in the playground, and times what a person does to it.
import { rmSync } from "node:fs";
import { DESKTOP, eventually } from "../browser/harness.js";
import { badge, editor, linkTo, press, slider } from "../browser/playground.js";
import { dropFromDisk, notice } from "../browser/project-moves.js";
import { cleanCopy } from "./projects.js";
import { installStopwatch } from "./stopwatch.js";

const PATIENCE_MS = 180_000;
const SOON = { timeout: PATIENCE_MS / 10 };

/** Long enough for the rest of the document to be started, which the next key has to cancel. */
const BETWEEN_KEYS_MS = 150;

const TYPED = "s of slack water between tides";

/** Waits until the whole document is set. */
export async function finished(page) {
  await page.locator('.ll-picture[aria-busy="false"]').waitFor();
  await page.locator('.ll-badge:not([data-kind="waiting"])').waitFor();
  const status = await badge(page).innerText();
  if ((await badge(page).getAttribute("data-kind")) === "error") throw new Error(status);
}

export async function inFreshProfile(browser, work, options = { serviceWorkers: "block" }) {
  const context = await browser.newContext({ ...DESKTOP, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  try {
    return await work(await context.newPage());
  } finally {
    await context.close();
  }
}

export async function openProject(page, url, project) {
  const { folder, main } = cleanCopy(project);
  // The page names what it has opened only when that replaces a draft.
  await page.goto(url + linkTo("A draft"));
  await editor(page).waitFor();
  await finished(page);
  await page.evaluate(installStopwatch, PATIENCE_MS);
  await dropFromDisk(page, folder);
  const question = page.getByRole("dialog", { name: "Which is the main file?" });
  const answer = notice(page).filter({ hasText: /^Opened (?!a shared link)|^Could not/ });
  await question.or(answer).first().waitFor();
  if (await question.isVisible()) await press(page, main);
  const said = await answer.innerText();
  if (!said.includes(` ${main}`)) throw new Error(said);
  await finished(page);
  rmSync(folder, { recursive: true });
}

/** Selects the first list from page `from` on. Returns its page's number and its first words. */
export async function goToList(page, from = 1) {
  await page.getByText("Lists", { exact: true }).click();
  const rows = page.getByRole("list", { name: "Lists" }).getByRole("button");
  await rows.or(page.getByText("This document has no lists.")).first().waitFor();
  const lists = await rows.evaluateAll((rows) =>
    rows.map((row) => ({
      number: Number(/\d+/.exec(row.querySelector("i").textContent)),
      words: row.querySelector("b").textContent,
    })),
  );
  const index = lists.findIndex(({ number, words }) => number >= from && /[a-z]{3}/.test(words));
  if (index < 0) throw new Error(`there is no list with words from page ${from} on`);
  await rows.nth(index).click();
  await page.locator(".tex-linked").first().waitFor(SOON);
  return lists[index];
}

/** Selects a gap between two items, and turns the sliders to `scope`. */
export async function selectGap(page, from, scope) {
  const list = await goToList(page, from);
  const stops = page.getByRole("group", { name: `Page ${list.number}`, exact: true });
  const items = stops.getByRole("button", { name: /^Item/ });
  await items
    .first()
    .locator("xpath=following-sibling::*[starts-with(@aria-label, 'Gap')]")
    .first()
    .focus(SOON);
  await page.getByRole("radio", { name: "this list", checked: true }).waitFor(SOON);
  await page.getByRole("radio", { name: scope, exact: true }).check();
  return list;
}

let movesSoFar = 0;

/** Each move comes in the frame after the last was painted, and a value seldom comes twice. */
export function timeMoves(page, count) {
  const values = Array.from({ length: count }, () => 1 + ((++movesSoFar * 37) % 601) / 100);
  return slider(page, "itemsep").evaluate(async (range, values) => {
    const times = [];
    range.step = "0.01";
    for (const value of values) {
      await new Promise(requestAnimationFrame);
      const move = () => {
        const now = performance.now();
        range.value = value;
        range.dispatchEvent(new Event("input", { bubbles: true }));
        return now;
      };
      times.push(await window.timeChange(move));
    }
    range.dispatchEvent(new Event("change", { bubbles: true }));
    return times;
  }, values);
}

/** Puts the cursor after a word of the list's first item, where letters cannot spoil a command. */
export async function clickIntoList(page, from) {
  const list = await goToList(page, from);
  const find = (editor, words) => {
    const word = new RegExp(`(?<![\\\\\\w])(${words.match(/[A-Za-z]{3,}/g).join("|")})\\b`);
    const walker = document.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
    walker.currentNode = editor.querySelector(".cm-line:has(.tex-linked)");
    while (walker.nextNode()) {
      const found = word.exec(walker.currentNode.data);
      if (!found) continue;
      editor.focus();
      return getSelection().collapse(walker.currentNode, found.index + found[0].length);
    }
    throw new Error(`"${words}" is not at its place in the source`);
  };
  await eventually(() => editor(page).evaluate(find, list.words), 5000);
  return list;
}

export async function timeKeystrokes(page, count) {
  const times = [];
  for (const key of TYPED.slice(0, count)) {
    await page.waitForTimeout(BETWEEN_KEYS_MS);
    await page.evaluate(() => {
      const pressed = new Promise((resolve) =>
        addEventListener("keydown", (it) => resolve(it.timeStamp), { once: true, capture: true }),
      );
      window.keystroke = window.timeChange(() => pressed);
    });
    await page.keyboard.type(key);
    times.push(await page.evaluate(() => window.keystroke));
  }
  return times;
}
