import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, eventually, saysSoon, settled, useSite } from "./harness.js";
import * as user from "./playground.js";
import { REALLY_EXACT, WITH_TEXLIVE } from "./slide.js";

const open = useSite();

const RUN_ON = String.raw`HIT
\begin{itemize}
\item HIT
\item HIT
\end{itemize}
HIT`;

const baselines = async (page) => (await user.paintedLines(page)).map(([, y]) => y);

test("pointing at a gap shows terms that add up, and what was skipped", async (t) => {
  const page = await user.openWith(open, t, RUN_ON);
  await page.mouse.move(...(await user.centreOf(user.gap(page, 0))));
  await saysSoon(user.ledger(page), /Total\s+20pt/); // As in pdfLaTeX.
  const amounts = await page.locator('[data-status="counted"] .ll-amount').allTextContents();
  assert.equal(
    amounts.reduce((sum, amount) => sum + parseFloat(amount), 0),
    20,
  );
  await saysSoon(page.getByRole("list", { name: "Not counted" }), /partopsep[^]*blank line/);
});

test("a tap on a phone brings up the ledger, and a finger drags the knob", async (t) => {
  const page = await user.openWith(open, t, RUN_ON, PHONE);
  await page.touchscreen.tap(...(await user.centreOf(user.gap(page, 1))));
  await user.ledger(page).getByText("itemsep").first().waitFor();

  const [x, y] = await user.centreOf(page.locator(".ll-knob"));
  const travel = 10 * (await user.scaleOf(page));
  const screen = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", [{ x, y }]);
  for (const share of [0.5, 1]) await touch("touchMove", [{ x, y: y + share * travel }]);
  await touch("touchEnd", []);
  await saysSoon(user.ledger(page), /Total\s+30pt/);
});

test("the keyboard reaches, explains and resizes a gap", async (t) => {
  const page = await user.openWith(open, t, RUN_ON);
  await page.getByRole("group", { name: "The typeset page" }).focus();
  await page.keyboard.press("Tab");
  await saysSoon(user.ledger(page), /topskip/);
  await page.keyboard.press("Tab");
  await saysSoon(user.ledger(page), /topsep[^]*Total\s+20pt/);
  await page.keyboard.press("+");
  await saysSoon(user.ledger(page), /Total\s+21pt/);
  await eventually(async () => assert.equal(await user.field(page, "topsep").inputValue(), "9pt"));
  await page.keyboard.press("ArrowDown");
  await saysSoon(user.ledger(page), /leftmargin/);
});

test(
  "the keyboard goes down the page, where the source has another order",
  WITH_TEXLIVE,
  async (t) => {
    const float = String.raw`\begin{figure}[t]\begin{itemize}\item Top\end{itemize}\end{figure}`;
    const source = String.raw`\documentclass{scrartcl}\begin{document}
${RUN_ON}
${float}
\end{document}`;
    const page = await user.openWith(open, t, source);
    await saysSoon(user.badge(page), REALLY_EXACT);
    const stops = page.getByRole("button", { name: /^(Item|Gap)/ });
    await eventually(async () => {
      const names = await stops.evaluateAll((all) => all.map((stop) => stop.ariaLabel));
      const lines = names.map((name) => /^Item on line (\d+)/.exec(name)?.[1] ?? "gap");
      assert.deepEqual(lines, ["8", "gap", "4", "gap", "5", "gap"]);
    });
  },
);

test("selection goes from the picture to the source, and back", async (t) => {
  const page = await user.openWith(open, t, user.NESTED);
  await page.mouse.click(
    ...(await user.centreOf(page.getByRole("button", { name: "Item on line 7" }))),
  );
  await saysSoon(page.locator(".cm-line:has(.tex-linked)").first(), /^\\item HIT$/);
  assert.equal((await page.locator(".cm-line").nth(6).locator(".tex-linked").count()) > 0, true);

  await page
    .locator(".cm-line")
    .nth(2)
    .click({ position: { x: 30, y: 8 } });
  await saysSoon(user.ledger(page), /partopsep[^]*Total\s+22pt/);
});

test("dragging a gap finds its setting, and Escape takes a drag back", async (t) => {
  const page = await user.openWith(open, t, RUN_ON);
  await user.hideOverlays(page);
  const scale = await user.scaleOf(page);
  const drag = async (points) => {
    const { x, y } = await user.gap(page, 1).boundingBox();
    await page.mouse.move(x + 200, y + scale);
    await page.mouse.down();
    await page.mouse.move(x + 200, y + scale + points * scale, { steps: 5 });
  };
  await drag(11);
  await page.mouse.up();
  await eventually(async () =>
    assert.equal(await user.field(page, "itemsep").inputValue(), "15pt"),
  );
  await page.keyboard.press("Escape");
  await page.mouse.move(0, 0);
  await eventually(async () => user.assertNear(await baselines(page), [0, 20, 51, 71]));

  await drag(20);
  await saysSoon(user.ledger(page), /Total\s+51pt/);
  await page.keyboard.press("Escape");
  await saysSoon(user.ledger(page), /Total\s+31pt/);
});

test("dragging the edge of an item sets its left margin", async (t) => {
  const page = await user.openWith(open, t, RUN_ON);
  const { x, y, height } = await page.getByRole("button", { name: "Item on line 4" }).boundingBox();
  await page.mouse.move(x, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 20 * (await user.scaleOf(page)), y, { steps: 5 });
  await page.mouse.up();
  await eventually(async () =>
    assert.equal(await user.slider(page, "leftmargin").inputValue(), "45"),
  );
});

test("a typed size that no length gives alone comes with code that does", async (t) => {
  const page = await user.openWith(open, t, RUN_ON);
  await user.hideOverlays(page);
  await user.gap(page, 2).focus();
  await saysSoon(page.locator(".scope"), /^Only/);
  await page.getByRole("radio", { name: "all" }).check();
  await page.getByLabel("Make its extra space").fill("18");
  await page.keyboard.press("Enter");
  await saysSoon(user.ledger(page), /Total\s+30pt/);
  assert.equal(await user.field(page, "topsep").inputValue(), "18pt");
  await page.locator(".ll-solution .ll-fix").click();
  await settled(page);
  await page.locator(".ll-picture").press("Escape");
  await eventually(async () => user.assertNear(await baselines(page), [0, 20, 40, 70]));
});

test("a slider that can change nothing says why, and offers the edit", async (t) => {
  const page = await user.openWith(open, t, RUN_ON);
  const control = page.locator(".ll-control", { has: user.slider(page, "partopsep") });
  await saysSoon(control, /blank line/);
  await control.locator(".ll-fix").click();
  await settled(page);
  assert.equal(await user.sourceOf(page), RUN_ON.replace("HIT\n", "HIT\n\n"));
  assert.doesNotMatch(await control.innerText(), /blank line/);
});

test("advice mends a length that was set too early, and Undo takes the edit back", async (t) => {
  const source = `\\setlength{\\itemsep}{0pt}\n${RUN_ON}`;
  const page = await user.openWith(open, t, source);
  await user.hideOverlays(page);
  await page.locator(".ll-notes .ll-fix").click();
  await eventually(async () => user.assertNear(await baselines(page), [0, 20, 36, 56]));
  await user.editor(page).press("ControlOrMeta+z");
  assert.equal(await user.sourceOf(page), source);
});

test("an error has its line and a hint, and the rest is drawn", async (t) => {
  const page = await user.openWith(open, t, "HIT\n\n\\item HIT");
  await saysSoon(user.badge(page), /^Approximate, because of an error on line 3/);
  await saysSoon(page.locator(".ll-notes"), /line 3, column 1[^]*Lonely/);
  assert.notEqual(await page.locator(".ll-notes .ll-hint").first().innerText(), "");
  await user.hideOverlays(page);
  assert.equal((await user.paintedLines(page)).length, 2);
});

test("an unknown package makes the picture approximate", async (t) => {
  const source = String.raw`\documentclass{article}\usepackage{nonesuch}\begin{document}HIT\end{document}`;
  const page = await user.openWith(open, t, source);
  await saysSoon(user.badge(page), /^Approximate, because.*nonesuch/);
});

test("a pinned picture shows as a ghost, or beside the current one", async (t) => {
  const page = await user.openWith(open, t, RUN_ON);
  await user.hideOverlays(page);
  const ghostPixels = () =>
    page.locator(".ll-stage canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, at) => at % 4 === 0 && red - data[at + 2] > 60).length;
    });
  await user.press(page, "Pin");
  await user.slider(page, "topsep").fill("30");
  await eventually(async () => assert((await ghostPixels()) > 500));

  await page.getByRole("radio", { name: "Beside" }).check();
  // The pinned picture is inert, and so has no roles.
  const firstGap = (label) =>
    page.locator(`[aria-label="${label}"] [aria-label^="Gap"]`).first().getAttribute("aria-label");
  await eventually(async () => assert.match(await firstGap("The typeset page"), /topsep 30pt/));
  assert.match(await firstGap("The pinned page"), /topsep 8pt/);

  await user.press(page, "Unpin");
  await eventually(async () => assert.equal(await ghostPixels(), 0));
});
