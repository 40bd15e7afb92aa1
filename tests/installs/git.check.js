// These install what is committed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { recordingOf } from "../../tools/judge/recording.js";
import { root } from "../../tools/tasks/shell.js";
import { NESTED, recordingFor } from "../embedding/pages.js";
import { checkPackage } from "./package.js";
import { Project } from "./project.js";

const url = pathToFileURL(root).href.replace(/\/$/, "");

test("the package from a git URL", async (t) => {
  const project = new Project(t);
  await project.run(`npm install 'git+${url}'`);
  await checkPackage(t, project);
});

test("the command from a git URL", async (t) => {
  const project = new Project(t);
  await project.run(`cargo install --root . --git '${url}' listlens`);
  project.add("list.tex", NESTED);
  const marks = (await project.run("bin/listlens glyphs list.tex")).trim().split("\n");
  assert.equal(recordingOf(marks), recordingFor("embedding/nested"));
  assert.match(
    await project.run("bin/listlens svg --annotate list.tex"),
    /^<svg .*topsep(<[^>]*>)* 8pt/,
  );
});
