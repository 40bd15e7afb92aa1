import type { Files } from "../engine/work";

export function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value);
}

/** For the API's option and the element's property. */
export function checkFiles(files: unknown): asserts files is Files {
  const isFile = (file: unknown): boolean => typeof file === "string" || file instanceof Uint8Array;
  if (!isRecord(files) || !Object.values(files).every(isFile)) {
    throw new TypeError("The files must be an object of strings and Uint8Arrays.");
  }
}
