import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { PHONE, assertAccessible, eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { RECIPE, teach } from "./teaching.js";

const open = useSite();

const MARKUP = '<img src=x onerror="throw 1"> & more';

/** Version 1, as docs/teaching.md gives it. */
const STORED = {
  version: 1,
  title: "Tea",
  text: "Close it up.",
  source: RECIPE,
  set: { parsep: "1pt" },
  controls: ["itemsep"],
  editable: true,
  goals: "4=3pt, 5=2pt",
};

const linkTo = (stored, version = 1) =>
  `exercise/#v${version}.${deflateSync(JSON.stringify(stored)).toString("base64url")}`;
const outcome = (page) => page.locator(".checks").getByRole("status");
const handout = (view) => view.locator(".teach-handout").getByRole("status");

async function addGoal(page, view, gap) {
  const [count, box] = [
    await view.getByRole("spinbutton").count(),
    await user.gap(view, gap).boundingBox(),
  ];
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await user.press(view, "Add the selected gap");
  await view.getByRole("spinbutton").nth(count).waitFor();
}

test("a teacher makes an exercise, and a student in a fresh profile solves it", async (t) => {
  const teacher = await user.openWith(open, t, `\n\n${RECIPE}`);
  const view = await teach(teacher, "Make an exercise");
  await saysSoon(handout(view), /once there is a goal/);
  await view.getByLabel("Title").fill(MARKUP);
  await view.getByLabel("Task").fill(`Use \\topsep.\n\n${MARKUP}`);
  for (const box of await view.getByRole("checkbox").all()) await box.uncheck();
  await addGoal(teacher, view, 0);
  await saysSoon(handout(view), /nothing can be changed/);
  for (const name of ["topsep", "itemsep"])
    await view.getByRole("checkbox", { name, exact: true }).check();
  await saysSoon(handout(view), /already meets every goal/);
  await view.getByLabel("Points above “Warm the pot”").fill("5");
  await user.slider(view, "itemsep").fill("0");
  await settled(teacher);
  await addGoal(teacher, view, 1);
  await saysSoon(handout(view), /Meet the goals yourself/);
  await user.slider(view, "topsep").fill("3");
  await saysSoon(handout(view), /Your sliders solve it/);
  await view.getByText("As an element").click();
  await assertAccessible(teacher);
  const link = await view.getByLabel("Link", { exact: true }).inputValue();
  const markup = await view.getByLabel("HTML", { exact: true }).inputValue();
  assert.match(markup, /^<h3>&lt;img src=x onerror=&quot;throw 1&quot;> &amp; more<\/h3>/);
  assert.match(markup, /<list-lens goals="4=5pt, 5=4pt" controls="topsep itemsep">\nTo make tea/);

  const student = await open(t, { path: link });
  await saysSoon(outcome(student), /^0 of 2 met$/);
  assert.equal(await student.locator("h1").innerText(), MARKUP);
  assert.equal(await student.locator("img").count(), 0);
  assert.equal(await student.getByRole("slider").count(), 2);
  await student.getByRole("button", { name: "4pt above “Add three spoons of…”" }).click();
  await saysSoon(user.ledger(student), /Above the item on line 5/);
  assert.equal(await student.locator(".ll-knob:visible, .ll-size:visible").count(), 0);
  await user.slider(student, "topsep").fill("3");
  await saysSoon(outcome(student), /^1 of 2 met$/);
  await user.slider(student, "itemsep").fill("0");
  await saysSoon(outcome(student), /^Solved$/);
  await assertAccessible(student);
  await student.reload();
  await saysSoon(outcome(student), /^Solved$/);
  await user.press(student, "Start again");
  await saysSoon(outcome(student), /^0 of 2 met$/);

  await teacher.reload();
  await settled(teacher);
  const again = await teach(teacher, "Make an exercise");
  assert.equal(await again.getByLabel("Link", { exact: true }).inputValue(), link);
});

test("goals follow their gaps through edits, and only an honest answer solves them", async (t) => {
  const page = await open(t, { path: linkTo(STORED), ...PHONE, colorScheme: "dark" });
  const write = (source) => page.locator(".cm-content").fill(source);
  const answer = RECIPE.replace("tea:\n", "tea:\n% a\n% b\n\\vspace{-7pt}\n");
  await user.slider(page, "itemsep").fill("1");
  await saysSoon(outcome(page), /^1 of 2 met$/);
  await write(answer);
  await saysSoon(outcome(page), /^Solved$/);
  await assertAccessible(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  const cheats = [
    [answer.replace("Warm the pot.", "Warm it."), /The same words/],
    [`${answer}\\nosuch`, /without errors/],
    ["", /not found/],
  ];
  for (const [source, objection] of cheats) {
    await write(source);
    await saysSoon(page.locator(".checks"), objection);
    assert.doesNotMatch(await outcome(page).innerText(), /Solved/);
  }
  await write(answer.replace("Pour.", "\\begin{itemize}\\item Pour.\\end{itemize}"));
  await user.press(page, "Reset all");
  await saysSoon(page.locator(".checks"), /The other lengths as they were/);
});

test("a link that holds no usable exercise says why", async (t) => {
  const page = await open(t, { path: "exercise/" });
  await saysSoon(page.locator("#text"), /Teach menu/);
  const links = [
    [linkTo(STORED).slice(0, -9), /damaged/],
    [linkTo(STORED, 2), /newer listlens/],
    [linkTo({ ...STORED, source: 1 }), /holds no exercise/],
    [linkTo({ ...STORED, goals: "4=wide" }), /"4=wide" in goals/],
    [linkTo({ ...STORED, goals: "" }), /no goals/],
  ];
  for (const [link, message] of links) {
    await page.goto(new URL(`../${link}`, page.url()).href);
    await eventually(() => saysSoon(page.getByRole("alert"), message));
  }
  await assertAccessible(page);
});
