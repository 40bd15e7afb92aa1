// Links and drafts of version 1 go on opening.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, settled, useSite } from "../browser/harness.js";
import * as user from "../browser/playground.js";
import { NESTED, assertPaints } from "../embedding/pages.js";
import { DRAFT, EARLIER_DRAFTS, LINK } from "./stored.js";

const open = useSite();

const storing = (key, text) => (page) =>
  page.addInitScript(([key, text]) => (localStorage[key] ??= text), [key, text]);

async function assertShowsTheWork(page) {
  await eventually(async () => assert.equal(await user.sourceOf(page), NESTED));
  await settled(page);
  assert.equal(await user.field(page, "topsep").inputValue(), "1.5pt");
  await user.hideOverlays(page);
  await assertPaints(page.locator(".ll-stage"), "nested-report");
}

test("a link opens its source, sliders, class and size", async (t) => {
  await assertShowsTheWork(await open(t, { path: LINK }));
});

test("so does a draft", async (t) => {
  await assertShowsTheWork(await open(t, { prepare: storing("listlens.draft", DRAFT) }));
});

test("earlier drafts are offered", async (t) => {
  const page = await open(t, { prepare: storing("listlens.earlier-drafts", EARLIER_DRAFTS) });
  await user.press(page, "Examples");
  await user.press(page, "An earlier one");
  await eventually(async () => assert.equal(await user.sourceOf(page), "An earlier one"));
  assert.equal(await user.field(page, "itemsep").inputValue(), "9pt");
});
