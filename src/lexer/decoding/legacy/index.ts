// Node's TextDecoder uses ICU's converters, which differ from the Encoding Standard in their tables
// and in how they resume after a malformed byte. These decoders follow the standard, and take from
// the platform only the characters that it has right. They import nothing from outside this folder,
// so that a bundle for a browser can swap them all for browser.ts.
import type { Decoder } from '../decoder.js';
import { iso2022JP } from './iso-2022-jp.js';
import { big5, eucJP, eucKR, gb18030, shiftJIS } from './multi-byte.js';
import { singleByteDecoder } from './single-byte.js';
import { stepDecoder } from './steps.js';

/** A decoder for an encoding other than UTF-8, or null if the platform's own is right. */
export function legacyDecoder(encoding: string): Decoder | null {
  switch (encoding) {
    case 'UTF-16LE':
    case 'UTF-16BE':
      return null;
    case 'GBK':
    case 'gb18030':
      return stepDecoder(gb18030);
    case 'Big5':
      return stepDecoder(big5);
    case 'EUC-JP':
      return stepDecoder(eucJP);
    case 'EUC-KR':
      return stepDecoder(eucKR);
    case 'Shift_JIS':
      return stepDecoder(shiftJIS);
    case 'ISO-2022-JP':
      return stepDecoder(iso2022JP(), { stateful: true });
    default:
      return singleByteDecoder(encoding);
  }
}
