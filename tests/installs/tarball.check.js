import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { findOnPath } from "../../tools/tasks/shell.js";
import { checkPackage } from "./package.js";
import { Project } from "./project.js";

test("the tarball, with no Rust on PATH", async (t) => {
  const project = new Project(t);
  project.env.PATH = project.path("bin");
  fs.mkdirSync(project.env.PATH);
  for (const name of ["node", "npm", "sh", "cp", "kpsewhich"]) {
    fs.symlinkSync(findOnPath(name), project.path(`bin/${name}`));
  }
  await assert.rejects(project.run("cargo --version"), /not found/);
  await project.run('npm install "$LISTLENS_TARBALL"');
  await checkPackage(t, project);
});
