let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Decodes whole characters. Node is several times slower once a decoder is asked to stream. */
export function decodeUTF8(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
}

const isLead = (byte: number): boolean => byte >= 0xc2 && byte <= 0xf4;

const announcedLength = (lead: number): number => (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);

/** The length of `bytes` without a last character whose end may still be to come. */
export function completeLength(bytes: Uint8Array): number {
  const { length } = bytes;
  for (let at = length - 1; at >= Math.max(length - 3, 0) && bytes[at] >= 0x80; at--) {
    if (isLead(bytes[at])) return at + announcedLength(bytes[at]) > length ? at : length;
  }
  return length;
}

/** The length of the well-formed character of two to four bytes at `at`, or 0. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (!isLead(lead)) return 0;
  // The second byte's range rules out overlong forms, surrogates and what lies past U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= lowest && bytes[at + 1] <= highest)) return 0;
  const length = announcedLength(lead);
  for (let i = 2; i < length; i++) if (bytes[at + i] >> 6 !== 2) return 0;
  return length;
}
