/** How the formats start that are most often taken for markup. No text starts so. */
const SIGNATURES = {
  gzip: '\x1f\x8b',
  zip: 'PK\x03\x04',
  PDF: '%PDF-',
  bzip2: 'BZh91A',
  xz: '\xfd7z',
  Zstandard: '(\xb5/\xfd',
  PNG: '\x89PNG',
  JPEG: '\xff\xd8\xff',
  GIF: 'GIF89a',
};

/** What is wrong with input that starts with `bytes`, if they show a binary format; else null. */
export function binaryReason(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, 6));
  const format = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature));
  return format ? `The input is ${format[0]} data, not markup` : null;
}
