// A share link's fragment is "v1." and then the work as JSON, deflated, in base64url.
import type { Work } from "../engine/work";
import { fromBase64Url, toBase64Url } from "../project/base64";
import { VERSION as WORK_VERSION, isRecord, readWork, writeWork } from "./stored-work";

/** Of the fragment's encoding. The work inside has a version of its own. */
const VERSION = 1;
const FRAGMENT = /^#?v(\d+)\.(.*)$/s;

/** A few kilobytes of link could otherwise inflate to gigabytes. */
export const MAX_INFLATED_BYTES = 8 << 20;

/** Deflate gains at most 1,032 to 1, so no slice of this size can overshoot the cap by much. */
const SLICE_BYTES = 1024;

const DAMAGED = "This link is damaged. It may have been cut short when it was copied.";
const NEWER = "This link was made by a newer listlens than this one.";

export class TooLarge extends Error {}

export function isShareFragment(fragment: string): boolean {
  return FRAGMENT.test(fragment);
}

/**
 * Returns the fragment without its "#". The work's own `saved` stays out of it: that still holds
 * whatever the user has deleted.
 */
export async function encodeFragment(work: Work, saved?: Work["saved"]): Promise<string> {
  return `v${VERSION}.${await packJson(writeWork({ ...work, saved }))}`;
}

/** Rejects with a message for the user. */
export async function decodeFragment(fragment: string): Promise<Work> {
  const [, version, data = ""] = FRAGMENT.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new Error(NEWER);
  const stored = await unpackJson(data);
  const work = readWork(stored);
  if (work) return work;
  throw new Error(isRecord(stored) && Number(stored.version) > WORK_VERSION ? NEWER : DAMAGED);
}

export async function packJson(value: unknown): Promise<string> {
  const json = new Blob([JSON.stringify(value)]);
  if (json.size > MAX_INFLATED_BYTES) {
    throw new TooLarge(`A link holds at most ${MAX_INFLATED_BYTES >> 20} MB. Export saves a file.`);
  }
  // "deflate" and not "deflate-raw": its checksum is what detects a damaged link.
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  return toBase64Url(new Uint8Array(await deflated.arrayBuffer()));
}

/** Rejects with a message for the user. */
export async function unpackJson(data: string): Promise<unknown> {
  try {
    return JSON.parse(await inflate(fromBase64Url(data))) as unknown;
  } catch (cause) {
    throw cause instanceof TooLarge ? cause : new Error(DAMAGED, { cause });
  }
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)));
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MAX_INFLATED_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).text();
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new TooLarge(`This link holds more than ${MAX_INFLATED_BYTES >> 20} MB, the limit.`);
}
