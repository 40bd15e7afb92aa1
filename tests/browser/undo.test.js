// One history for everything that changes the work.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import * as files from "./project-moves.js";

const open = useSite();

const TOO_EARLY = `\\setlength{\\topsep}{0pt}\n${user.NESTED}`;

/** So that a slow machine makes no pause between two keys. */
const stopClock = (page) => page.clock.setFixedTime("2026-01-01T12:00:00");

/** The work as it would be after a reload. */
function workOf(page) {
  return page.evaluate(() => {
    dispatchEvent(new Event("pagehide"));
    const { source, set } = JSON.parse(localStorage["listlens.draft"]);
    return { source, set };
  });
}

test("typing, a fix, a slider, Reset all and a drag are one step each", async (t) => {
  const page = await user.openWith(open, t, TOO_EARLY, { prepare: stopClock });
  const [undo, redo] = ["Undo", "Redo"].map((name) => page.getByRole("button", { name }));
  assert(await undo.isDisabled());
  const actions = {
    typing: () => files.typeAtEnd(page, " and more"),
    fix: () => page.locator(".ll-notes .ll-fix").first().click(),
    async slider() {
      const dragTo = await user.grabSlider(page, "itemsep");
      for (const value of [10, 16]) await dragTo(value);
      await page.mouse.up();
    },
    reset: () => user.press(page, "Reset all"),
    async drag() {
      const [x, y] = await user.centreOf(
        page.getByRole("button", { name: /^Gap.*itemsep/ }).first(),
      );
      await page.mouse.move(x, y);
      await page.mouse.down();
      for (const pixels of [20, 40]) {
        const before = await workOf(page);
        await page.mouse.move(x, y + pixels, { steps: 2 });
        await eventually(async () => assert.notDeepEqual(await workOf(page), before));
        await settled(page);
      }
      await page.mouse.up();
    },
  };
  const works = [await workOf(page)];
  for (const [name, act] of Object.entries(actions)) {
    await act();
    await eventually(async () => assert.notDeepEqual(await workOf(page), works.at(-1), name));
    await settled(page);
    works.push(await workOf(page));
  }

  const keys = (combination) => () => page.keyboard.press(combination);
  const walk = async (expected, ways) => {
    for (const [index, work] of expected.entries()) {
      await ways[index % ways.length]();
      assert.deepEqual(await workOf(page), work);
      assert.equal(await user.sourceOf(page), work.source);
    }
  };
  await walk(works.toReversed().slice(1), [keys("ControlOrMeta+z"), () => undo.click()]);
  assert(await undo.isDisabled());
  await walk(works.slice(1), [
    keys("ControlOrMeta+Shift+z"),
    () => redo.click(),
    keys("Control+y"),
  ]);
  assert(await redo.isDisabled());

  await undo.click();
  await files.typeAtEnd(page, "!");
  assert(await redo.isDisabled());
});

test("a pause, a deletion or a move of the cursor ends a burst of typing", async (t) => {
  const page = await user.openWith(open, t, "", { prepare: stopClock });
  await files.typeAtEnd(page, "one");
  await page.clock.setFixedTime("2026-01-01T12:00:05");
  await page.keyboard.type(" twooo");
  for (const key of ["Backspace", "Backspace", "Home"]) await page.keyboard.press(key);
  await eventually(async () =>
    assert.equal(await page.evaluate(() => getSelection().focusOffset), 0),
  );
  await page.keyboard.type("so ");
  for (const source of ["one two", "one twooo", "one"]) {
    await page.keyboard.press("ControlOrMeta+z");
    assert.equal(await user.sourceOf(page), source);
  }
  await page.keyboard.type("!");
  assert.equal(await user.sourceOf(page), "one!");
});

test("Undo goes to the file that changed, and restores it byte for byte", async (t) => {
  const project = {
    "main.tex": "\\documentclass{article}\\begin{document}\\input{part}\\end{document}",
    "part.tex": Buffer.from("Crème\r\nmixed\nends\r", "latin1"),
  };
  const prepare = (page) => Promise.all([stopClock(page), files.withoutTexLive(page)]);
  const page = await user.openWith(open, t, "Mine", { prepare });
  await files.choose(page, "Open", project);
  await files.tab(page, "part.tex").click();
  await files.typeAtEnd(page, "more");
  await files.tab(page, "main.tex").click();
  await user.press(page, "Undo");
  await files.showsSoon(page, "Crème\nmixed\nends\n");
  assert.deepEqual((await files.exportedZip(page)).files, files.asBytes(project));
  await user.press(page, "Undo");
  await files.showsSoon(page, "Mine");
});

test("a lesson's editor has Undo too", async (t) => {
  const page = await open(t, { path: "lessons/blank-line/", prepare: stopClock });
  await user.editor(page).waitFor();
  const source = await user.sourceOf(page);
  await files.typeAtEnd(page, " more");
  assert.notEqual(await user.sourceOf(page), source);
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await user.sourceOf(page), source);
});
