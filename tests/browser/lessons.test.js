import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, saysSoon, settled, useSite } from "./harness.js";
import { CLOSING_CODE, MOVES, openLesson, tabTo } from "./lesson-moves.js";
import { WITH_TEXLIVE } from "./slide.js";

const open = useSite();
const LAPTOP = { width: 1280, height: 720 };
const FOLDERS = Object.keys(MOVES);

const isReached = async (page) => (await page.locator("#checks.reached").count()) === 1;
const becomesReached = (page, wanted) =>
  eventually(async () => assert.equal(await isReached(page), wanted));
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const doneSteps = (page) =>
  page.locator("a.done").evaluateAll((all) => all.map((it) => it.dataset.lesson));

async function showAnswer(page) {
  await page.getByText("An answer").click();
  await press(page, "Show me");
  await settled(page);
}

/** A figure is written `<data value="Gap 1: \itemsep">4pt</data>`: a stop, and a row of its ledger. */
async function assertFigures(page) {
  const { figures, rest } = await page.evaluate(() => {
    const words = document.querySelector(".column").cloneNode(true);
    words.append(words.querySelector("template").content);
    const figures = [...words.querySelectorAll("data")].map((it) => [it.value, it.textContent]);
    // Code is the reader's to type, and the answer is tested by reaching the goal.
    for (const part of words.querySelectorAll("data, code, .answer, #checks")) part.remove();
    return { figures, rest: words.textContent };
  });
  assert.doesNotMatch(rest, /\d\s*(pt|em|ex)\b/, "a length that no ledger vouches for");
  for (const [where, figure] of figures) {
    const [, kind, index, term] = /^(\w+) (\d+): (.*)$/.exec(where);
    await page
      .getByRole("button", { name: new RegExp(`^${kind}`) })
      .nth(Number(index))
      .focus();
    const name = page.locator(".ll-term").getByText(term, { exact: true });
    const amount = page.locator(".ll-ledger li", { has: name }).first().locator(".ll-amount");
    await eventually(async () =>
      assert.equal((await amount.innerText()).replace("-", "−"), figure, where),
    );
  }
}

for (const [folder, moves] of Object.entries(MOVES)) {
  const options = folder === "slides" ? WITH_TEXLIVE : {};
  test(`the lesson ${folder} has true figures, and is finished by keyboard`, options, async (t) => {
    const page = await openLesson(open, t, folder, { viewport: LAPTOP });
    const goal = await page.locator(".task").boundingBox();
    assert(goal.y > LAPTOP.height / 2 && goal.y + goal.height <= LAPTOP.height + 1, "goal in view");
    await saysSoon(page.locator(".ll-badge"), /^Exact/);
    await assertFigures(page);
    for (const move of moves) {
      assert.equal(await isReached(page), false);
      assert.deepEqual(await doneSteps(page), []);
      await move(page);
      await eventually(async () => assert.ok(await hasNewWork(page)));
      await settled(page);
    }
    await saysSoon(page.locator("#verdict"), /^Done/i);
    assert.deepEqual(await doneSteps(page), [folder]);
    await assertAccessible(page);

    await press(page, "Start again");
    await becomesReached(page, false);
    await showAnswer(page);
    await becomesReached(page, true);
    if (folder in CLOSING_CODE) await assertClosingCode(page, folder, ...CLOSING_CODE[folder]);
  });
}

async function assertClosingCode(page, folder, code, insert) {
  assert.ok((await page.locator("#verdict code").allTextContents()).includes(code));
  const start = await readFile(
    new URL(`../../www/lessons/${folder}/start.tex`, import.meta.url),
    "utf8",
  );
  const whole = start.includes("\\documentclass")
    ? start
    : `\\documentclass{article}\\begin{document}\n${start}\\end{document}`;
  await press(page, "Start again");
  await becomesReached(page, false);
  await page
    .locator(".cm-content")
    .fill(
      insert(whole, code)
        .replace("{article}", "$&\\usepackage{enumitem}")
        .replace("\\begin{document}", "\\usepackage{calc}$&"),
    );
  await becomesReached(page, true);
}

/** A typed length reaches the lens only after the core has tidied it. */
function hasNewWork(page) {
  return page.evaluate(() => {
    const [before, now] = [window.lastWork, JSON.stringify(sessionStorage)];
    window.lastWork = now;
    return now !== (before ?? "{}");
  });
}

test("the playground leads to the index, and Next leads through every lesson", async (t) => {
  const page = await open(t);
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.locator(".parts").waitFor();
  await assertAccessible(page);
  const listed = await page
    .locator(".parts a")
    .evaluateAll((all) => all.map((it) => it.dataset.lesson));
  assert.deepEqual(listed, FOLDERS);
  await page.getByRole("link", { name: "Begin" }).click();
  for (const [index, folder] of FOLDERS.entries()) {
    await page.waitForURL(`**/lessons/${folder}/`);
    const previous = await page.locator('[rel="prev"]').getAttribute("href");
    assert.equal(previous, index === 0 ? "../" : `../${FOLDERS[index - 1]}/`);
    await page.locator('[rel="next"]').press("Enter");
  }
  await page.waitForURL("**/lessons/");
});

test("work and progress outlast a reload, and the index goes on from there", async (t) => {
  const page = await openLesson(open, t, "four-lengths");
  await showAnswer(page);
  await page.reload();
  await settled(page);
  assert.equal(await page.locator('[name="parsep-value"]').inputValue(), "0pt");
  await page.getByRole("link", { name: "Lessons", exact: true }).click();
  await saysSoon(page.locator("#tally"), /^1 of 15 done$/);
  assert.deepEqual(await doneSteps(page), ["four-lengths"]);
  await page.getByRole("link", { name: "Continue" }).click();
  await page.waitForURL("**/lessons/blank-line/");
});

test("the source and the sliders open in the playground", async (t) => {
  const page = await openLesson(open, t, "bottomsep");
  await showAnswer(page);
  await tabTo(page, ".tools a");
  await page.keyboard.press("Enter");
  await page.locator("#examples").waitFor();
  await saysSoon(page.locator(".cm-content"), /The ferry calls at:.*\\vspace\{10pt\}/s);
  assert.equal(await page.locator('[name="topsep-value"]').inputValue(), "2pt");
});

test("an error, or a source without its list, reaches no goal", async (t) => {
  const page = await openLesson(open, t, "wide-labels");
  await showAnswer(page);
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.insertText("}");
  await saysSoon(page.locator("#checks"), /without errors/);
  assert.equal(await isReached(page), false);
  await page.locator(".cm-content").fill("");
  await saysSoon(page.locator("#checks"), /not found/);
  assert.equal(await isReached(page), false);
});

test("a lesson is finished on a dark phone without storage", async (t) => {
  const refuseStorage = () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("", "SecurityError");
        },
      });
    }
  };
  const prepare = (page) => page.addInitScript(refuseStorage);
  const page = await openLesson(open, t, "setlength", { ...PHONE, colorScheme: "dark", prepare });
  await assertAccessible(page);
  await showAnswer(page);
  assert.deepEqual(await doneSteps(page), ["setlength"]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
});

test("without TeX Live the lesson on slides says so, and that on tables still works", async (t) => {
  const prepare = (page) => page.route("**/packs/**", (route) => route.fulfill({ status: 404 }));
  const page = await openLesson(open, t, "slides", { prepare });
  await saysSoon(page.locator("#lack"), /^This lesson needs TeX Live’s real LaTeX, but /);
  await assertAccessible(page);
  await page.locator('[rel="prev"]').click();
  await page.waitForURL("**/table-cells/");
  await settled(page);
  await showAnswer(page);
  await saysSoon(page.locator("#verdict"), /^Done/i);
  assert.equal(await page.locator("#lack").innerText(), "");
});
