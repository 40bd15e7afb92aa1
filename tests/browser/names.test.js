// The names beside a picture, and how much of its pane the picture takes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { recordNames, paintedNames } from "./names.js";
import { REALLY_EXACT, SLIDE, WITH_TEXLIVE } from "./slide.js";
import { RECIPE } from "./teaching.js";

const open = useSite();

test("on a crowded page, names neither collide nor narrow, and recur down the page", async (t) => {
  const items = "\\item A point that is long enough to take up the better part of a line.\n".repeat(
    3,
  );
  const list = `Text.\n\n\\begin{itemize}${items}\\begin{enumerate}${items}\\end{enumerate}\\end{itemize}\n\n`;
  const source = `${list}A formula: \\[ x \\] ${list.repeat(9)}`;
  const page = await user.openWith(open, t, source, {
    viewport: { width: 1280, height: 900 },
    prepare: recordNames,
  });
  await settled(page);
  const names = await paintedNames(page.locator(".ll-stage canvas"));
  const rows = [...new Set(names.map(({ y }) => y))].sort((one, other) => one - other);
  assert(rows.every((y, at) => at === 0 || y - rows[at - 1] >= names[0].size));
  assert.deepEqual(
    names.filter(({ squeeze, size }) => squeeze < 0.89 || size < 11),
    [],
  );
  assert(names.some(({ text }) => /^(above|below)d.*…$/.test(text)));
  assert(names.some(({ text, y }) => text === "itemsep" && y > 350));
});

test("a short list takes the width of a large pane", async (t) => {
  const page = await user.openWith(open, t, RECIPE, {
    viewport: { width: 1920, height: 1080 },
    deviceScaleFactor: 1,
  });
  const [pane, gap] = [
    await page.locator(".ll-picture").boundingBox(),
    await user.gap(page, 0).boundingBox(),
  ];
  assert(gap.width > 0.65 * pane.width, `${gap.width} of ${pane.width}`);
});

test(
  "a slide stands in the middle of its pane, and its theme's space is not named",
  WITH_TEXLIVE,
  async (t) => {
    const page = await user.openWith(open, t, SLIDE, {
      prepare: recordNames,
      deviceScaleFactor: 1,
    });
    await saysSoon(user.badge(page), REALLY_EXACT);
    await settled(page);
    const [, pane] = await user.centreOf(page.locator(".ll-picture"));
    const [, slide] = await user.centreOf(page.locator(".ll-stage"));
    assert(Math.abs(pane - slide) < 2);
    const names = (await paintedNames(page.locator(".ll-stage canvas"))).map(({ text }) => text);
    assert(
      names.includes("itemsep") && !names.some((name) => name.startsWith("beamer@f")),
      String(names),
    );
  },
);
