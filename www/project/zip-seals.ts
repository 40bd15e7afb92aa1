// Two fields of a zip's directory that fflate does not read, without which it would take a damaged
// or encrypted file for a good one. The offsets are those of PKWARE's APPNOTE, section 4.3.

export interface Seal {
  isEncrypted: boolean;
  checksum: number;
}

const [ENTRY, END, ZIP64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const [ENTRY_BYTES, END_BYTES, LOCATOR_BYTES] = [46, 22, 20];

/** In the directory's order. Throws a RangeError where the zip has no directory. */
export function sealsOf(zip: Uint8Array): Seal[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = zip.length - END_BYTES;
  while (long(end) !== END) end--;
  const locator = end - LOCATOR_BYTES;
  const isZip64 = locator >= 0 && long(locator) === ZIP64_LOCATOR;
  const seals: Seal[] = [];
  for (let at = long(isZip64 ? long(locator + 8) + 48 : end + 16); long(at) === ENTRY;) {
    seals.push({ isEncrypted: (short(at + 8) & 1) === 1, checksum: long(at + 16) });
    at += ENTRY_BYTES + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return seals;
}
