/** The zeros of Arabic, Persian, Devanagari, Bengali, Thai and Burmese digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040];

function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((start) => code >= start && code < start + 10);
  return zero === undefined ? digit : String(code - zero);
}

/** Trimmed, with plain digits, signs and single spaces, and no invisible marks. */
export function plainText(text: string): string {
  const ascii = /[^\0-\x7f]/.test(text)
    ? text
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .replace(/[−‐]/g, '-')
        .replace(/[،٬]/g, ',')
        .replaceAll('٫', '.')
        .replace(/\p{Nd}/gu, asciiDigit)
    : text;
  return ascii.replace(/\s+/g, ' ').trim();
}
