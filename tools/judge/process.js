// Running other programs, a few at a time.
import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @typedef {{ status: number | null, stdout: string, stderr: string }} Run
 * `status` is null when the program was killed or ran out of time. */

/** @param {string} program @param {string[]} args
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv, timeout: number }} options
 * @returns {Promise<Run>} */
export function run(program, args, options) {
  return new Promise((resolve, reject) => {
    const child = execFile(
      program,
      args,
      { ...options, maxBuffer: 2 ** 28 },
      (error, stdout, stderr) => {
        if (error && "syscall" in error) reject(new Error(`cannot run ${program} (${error.code})`));
        else resolve({ status: child.exitCode, stdout, stderr });
      },
    );
    child.stdin?.end();
  });
}

/** @template T, R
 * @param {T[]} items @param {number} jobs @param {(item: T) => Promise<R>} work
 * @returns {Promise<R[]>} */
export async function mapInParallel(items, jobs, work) {
  /** @type {R[]} */
  const results = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: jobs }, worker));
  return results;
}

/** Lends a temporary folder.
 * @template R @param {(folder: string) => Promise<R>} work */
export async function inScratchFolder(work) {
  const folder = await mkdtemp(join(tmpdir(), "listlens-job-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}
