// What the tests of the Teach menu share.
import { press } from "./playground.js";

/** Opens one of the menu's views, and returns it. */
export async function teach(page, name) {
  const more = page.getByRole("button", { name: "More", exact: true });
  if (await more.isVisible()) await more.click();
  await press(page, "Teach");
  await press(page, name);
  const view = page.locator(".teach-view");
  await view.waitFor();
  return view;
}

export const RECIPE = String.raw`To make tea:

\begin{itemize}
  \item Warm the pot.
  \item Add \emph{three} spoons of leaves.
  \item Pour.
\end{itemize}
Serve it.`;
