// A share link's fragment is "v1." and then the work as JSON, deflated, in base64url.
import type { Work } from "../engine/work";
import { readWork, writeWork } from "./stored-work";

const VERSION = 1;
const FRAGMENT = /^#?v(\d+)\.(.*)$/s;

/** A few kilobytes of link could otherwise inflate to gigabytes. */
const MAX_INFLATED_BYTES = 8 << 20;

/** Deflate gains at most 1,032 to 1, so no slice of this size can overshoot the cap by much. */
const SLICE_BYTES = 1024;

const DAMAGED = "This link is damaged. It may have been cut short when it was copied.";

class TooLarge extends Error {}

export function isShareFragment(fragment: string): boolean {
  return FRAGMENT.test(fragment);
}

/** Returns the fragment without its "#". */
export async function encodeFragment(work: Work): Promise<string> {
  const json = new Blob([JSON.stringify(writeWork(work))]);
  if (json.size > MAX_INFLATED_BYTES) {
    throw new Error(`A link holds at most ${MAX_INFLATED_BYTES >> 20} MB. Export saves a file.`);
  }
  // "deflate" and not "deflate-raw": its checksum is what detects a damaged link.
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  return `v${VERSION}.${toBase64Url(new Uint8Array(await deflated.arrayBuffer()))}`;
}

/** Rejects with a message for the user. */
export async function decodeFragment(fragment: string): Promise<Work> {
  const [, version, data = ""] = FRAGMENT.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new Error("This link was made by a newer listlens than this one.");
  }
  let work: Work | undefined;
  try {
    work = readWork(JSON.parse(await inflate(fromBase64Url(data))));
  } catch (cause) {
    throw cause instanceof TooLarge ? cause : new Error(DAMAGED, { cause });
  }
  if (!work) throw new Error(DAMAGED);
  return work;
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

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
