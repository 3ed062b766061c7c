// Browsers, and Ryoba, read these encodings as larger ones. Other XML parsers take a declaration at
// its word, so new text must keep to the codes that it names.
import { referenceTo, type Encoder } from './codec.js';

const DECLARED = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/;

type CodeTest = (first: number, second: number) => boolean;

const NARROW: [label: RegExp, readAs: string, has: CodeTest][] = [
  [/ascii$/i, 'windows-1252', () => false],
  [/^(?:iso|l)/i, 'windows-1252', (byte) => byte >= 0xa0],
  [/^(?:iso|l)/i, 'windows-1254', (byte) => byte >= 0xa0],
  [/^(?:iso|tis)/i, 'windows-874', (byte) => byte > 0xa0],
  [/2312|^euc/i, 'GBK', (first, second) => first > 0xa0 && second > 0xa0],
  [/^euc/i, 'EUC-KR', (first, second) => first > 0xa0 && second > 0xa0],
  [/jis$/i, 'Shift_JIS', (first) => first !== 0x87 && first < 0xeb],
];

/** Gives a function that writes as references what the declared encoding lacks, if it lacks any. */
export function narrowerFor(source: string, encoding: string, encode: Encoder) {
  const label = DECLARED.exec(source)?.[1] ?? '';
  const has = NARROW.find(([pattern, readAs]) => readAs === encoding && pattern.test(label))?.[2];
  if (has === undefined) return null;
  const code = new Uint8Array(16);
  return (text: string): string =>
    text.replace(/[^\0-\x7f]/gu, (char) => {
      encode(char, code);
      return has(code[0], code[1]) ? char : referenceTo(char);
    });
}
