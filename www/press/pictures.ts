// Decoded pictures, shared by every layout: a slider must not decode a photograph at each step.

/** A picture is shrunk to this, which still fills a screen. */
const MAX_PIXELS = 6_000_000;
const KEPT = 24;

/** In the order of their last use. */
const pictures = new Map<string, Promise<ImageBitmap | undefined>>();

/** Gives nothing for a file that the browser cannot decode. */
export function loadPicture(
  name: string,
  fetch: () => Promise<Uint8Array<ArrayBuffer>>,
): Promise<ImageBitmap | undefined> {
  const picture = pictures.get(name) ?? fetch().then(decode);
  picture.catch(() => pictures.delete(name));
  pictures.delete(name);
  pictures.set(name, picture);
  if (pictures.size > KEPT) pictures.delete(pictures.keys().next().value!);
  return picture;
}

async function decode(file: Uint8Array<ArrayBuffer>): Promise<ImageBitmap | undefined> {
  try {
    const whole = await createImageBitmap(new Blob([file]));
    const share = Math.sqrt(MAX_PIXELS / (whole.width * whole.height));
    if (share >= 1) return whole;
    const shrunk = await createImageBitmap(whole, {
      resizeWidth: Math.ceil(whole.width * share),
      resizeHeight: Math.ceil(whole.height * share),
      resizeQuality: "high",
    });
    whole.close();
    return shrunk;
  } catch {
    return undefined;
  }
}
