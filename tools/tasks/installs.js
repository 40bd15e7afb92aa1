// `npm run test:installs`: the slow checks that use the package as its users do, or only those
// that are named, as in `npm run test:installs -- firefox`. Options go to Node.js's test runner.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installChromium, installPackages } from "./setup.js";
import { output, run, task } from "./shell.js";

const CHECKS = ["tarball", "git", "sites", "firefox"];

await task(() => {
  const options = process.argv.slice(2).filter((argument) => argument.startsWith("--"));
  const named = process.argv.slice(2).filter((argument) => !options.includes(argument));
  const unknown = named.find((name) => !CHECKS.includes(name));
  if (unknown) throw new Error(`No check "${unknown}". Checks: ${CHECKS.join(", ")}.`);
  installPackages();
  installChromium();
  const folder = mkdtempSync(join(tmpdir(), "listlens-pack-"));
  try {
    const stdio = ["ignore", "pipe", 2];
    const packed = output("npm", ["pack", "--silent", "--pack-destination", folder], { stdio });
    const files = (named.length > 0 ? named : CHECKS).map(
      (name) => `tests/installs/${name}.check.js`,
    );
    const runner = ["--test", "--test-reporter=spec", "--test-concurrency=1", ...options];
    run(process.execPath, [...runner, ...files], {
      env: { LISTLENS_TARBALL: join(folder, packed) },
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
});
