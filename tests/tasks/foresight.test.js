// Which requests travel to the built-in's worker together.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { transformWithEsbuild } from "vite";
import { root } from "../../tools/tasks/shell.js";

const file = join(root, "www", "engine", "foresight.ts");
const { code } = await transformWithEsbuild(readFileSync(file, "utf8"), file);
const { withForesight } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

/** Its worker answers each request with the request's own text, changed by `vary`. */
function backendWith(vary = () => ({})) {
  const trips = [];
  const backend = withForesight(async (requests) => {
    const texts = requests.map(({ call, args }) => [call, ...args].join(" "));
    trips.push(texts);
    return texts.map((value) => ({ value, missing: [], milliseconds: 0, ...vary(value) }));
  });
  const call = async (call, ...args) => (await backend({ call, args })).value;
  return { trips, call };
}

test("a drag's step takes one trip, and each layout gets its own answers", async () => {
  const { trips, call } = backendWith();
  for (const id of [1, 2, 3]) {
    assert.equal(await call("open", id), `open ${id}`);
    assert.equal(await call("ask", id, "sliders", [0]), `ask ${id} sliders 0`);
    await call("close", id);
  }
  assert.deepEqual(trips, [
    ["open 1"],
    ["ask 1 sliders 0"],
    ["close 1", "open 2", "ask 2 sliders 0"],
    ["close 2", "open 3", "ask 3 sliders 0"],
  ]);
});

test("only the last of a kind is foreseen, and nothing slow or out of the routine", async () => {
  const { trips, call } = backendWith((text) => (/advice/.test(text) ? { milliseconds: 40 } : {}));
  await call("open", 1);
  for (const level of [0, 1]) await call("ask", 1, "sliders", [level]);
  for (const question of ["advice", "export"]) await call("ask", 1, question, []);
  await call("open", 2);
  assert.deepEqual(trips.at(-1), ["open 2", "ask 2 sliders 1"]);
  assert.equal(await call("ask", 2, "sliders", [2]), "ask 2 sliders 2");
});

test("what was foreseen of a layout that lacked a font is asked again", async () => {
  const { trips, call } = backendWith((text) => (text === "open 2" ? { missing: ["sans"] } : {}));
  for (const id of [1, 2]) {
    await call("open", id);
    await call("ask", id, "sliders", [0]);
  }
  assert.deepEqual(trips.at(-1), ["ask 2 sliders 0"]);
});
