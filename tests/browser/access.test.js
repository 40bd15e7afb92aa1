import assert from "node:assert/strict";
import { test } from "node:test";
import { DESKTOP, PHONE, assertAccessible, saysSoon, useSite } from "./harness.js";
import * as user from "./playground.js";

const open = useSite();

const TROUBLED = String.raw`\setlength{\itemsep}{0pt} % too early
Before \nonesuch
\begin{enumerate}
\item One
\item Two
\end{enumerate}`;

/** The pairs of visible controls that cover one another, and any control beyond the screen's side. */
function overlaps() {
  const controls = [
    ...document.querySelectorAll("h1, button, select, summary, input, .ll-name, .ll-badge"),
  ]
    .filter(
      (node) => node.checkVisibility({ visibilityProperty: true }) && !node.closest(".ll-stops"),
    )
    .map((node) => ({ node, box: node.getBoundingClientRect() }));
  const beyond = controls.filter(({ box }) => box.left < 0 || box.right > innerWidth);
  const covering = controls.filter(({ box }, index) =>
    controls.slice(0, index).some(({ box: other }) => {
      const across = Math.min(box.right, other.right) - Math.max(box.left, other.left);
      return across > 1 && Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 1;
    }),
  );
  return [...beyond, ...covering].map(({ node }) => node.outerHTML);
}

for (const [device, screen] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
  for (const colorScheme of ["light", "dark"]) {
    test(`on a ${device} in ${colorScheme} nothing overlaps and axe finds no violation`, async (t) => {
      const page = await user.openWith(open, t, TROUBLED, {
        ...screen,
        colorScheme,
        set: { topsep: "9pt" },
      });
      await page.getByText("More lengths").click();
      await page.locator(".lengths").evaluate((lengths) => (lengths.scrollTop = 0));
      assert.deepEqual(await page.evaluate(overlaps), []);
      assert((await page.locator(".masthead").boundingBox()).height < 55, "the masthead wraps");
      await assertAccessible(page);
      await user.gap(page, 0).focus();
      for (const pane of screen === PHONE ? ["Source", "Why this gap?"] : []) {
        await page.getByRole("radio", { name: pane }).check();
        await assertAccessible(page);
      }
      await saysSoon(user.ledger(page), /Total/);
      await assertAccessible(page);
      if (screen === PHONE) await user.press(page, "More");
      for (const dialog of ["Examples", "Help", "Share", "Embed this", "Export"]) {
        await user.press(page, dialog);
        await page.getByRole("dialog").waitFor();
        await assertAccessible(page);
        await page.keyboard.press("Escape");
      }
    });
  }
}

test("the list's text and the ledger reach a screen reader", async (t) => {
  const page = await user.openWith(open, t, TROUBLED);
  assert.match(
    await page.locator(".ll-picture").ariaSnapshot(),
    /1\. One 2\. Two[^]*Gap at line \d: topsep 8pt/,
  );
  await user.gap(page, 0).focus();
  await saysSoon(page.locator('.ll-ledger [aria-live="polite"]'), /topsep\s+8pt/);
});

test("the picture follows a change of colour scheme", async (t) => {
  const page = await user.openWith(open, t, TROUBLED);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.waitForFunction(() => {
    const [red] = document
      .querySelector(".ll-stage canvas")
      .getContext("2d")
      .getImageData(3, 3, 1, 1).data;
    return red < 60;
  });
  assert(await page.locator(".ll-stage canvas").isVisible());
});
