// Encodings go by the names that the Encoding Standard gives them, such as `Shift_JIS`.
import { asciiLowerCase } from '../../base/strings.js';

export const UTF_8 = 'UTF-8';
export const WINDOWS_1252 = 'windows-1252';

const REPLACEMENT_LABEL = /^(csiso2022kr|hz-gb-2312|iso-2022-(cn|cn-ext|kr)|replacement)$/;

/** The encoding that a label such as `latin1` stands for, or null. */
export function encodingForLabel(label: string): string | null {
  let name = asciiLowerCase(/^[\t\n\f\r ]*([!-~]+)[\t\n\f\r ]*$/.exec(label)?.[1] ?? '');
  if (name === 'utf-8') return UTF_8;
  // These are the encodings that some TextDecoder does not know.
  if (REPLACEMENT_LABEL.test(name)) return 'replacement';
  if (name !== 'x-user-defined' && name !== 'iso-8859-16') {
    try {
      name = new TextDecoder(name).encoding;
    } catch {
      return null;
    }
  }
  if (name === 'big5') return 'Big5';
  if (name === 'shift_jis') return 'Shift_JIS';
  return /^(windows|x-|mac|gb1)/.test(name) ? name : name.toUpperCase();
}

/** Names that hyphens alone do not mend, each with a label. A number is a Windows code page. */
const SYNONYMS =
  ' 874=tis-620 932=sjis 936=gbk 949=korean 950=big5 65001=utf8 euccn=gbk iso2022jp=iso-2022-jp' +
  ' iso885916=iso-8859-16 latin10=iso-8859-16 latin9=l9 maccyrillic=x-mac-cyrillic macroman=mac' +
  ' shiftjis=sjis uhc=korean utf8mb4=utf8 utf8sig=utf8 ';

/** As `encodingForLabel`, but also takes the spellings of Python, Java, Windows and iconv. */
export function encodingForSpelling(label: string | null | undefined): string | null {
  if (!label) return null;
  const key = label
    .toLowerCase()
    .replace(/^x-|[\W_]/g, '')
    .replace(/^(cp|ms|win|windows|ibm)(?=\d)|^iso(?=latin)/, '');
  const synonym = new RegExp(` ${key}=(\\S+)`).exec(SYNONYMS)?.[1] ?? key.replace(/^(?=125)/, 'cp');
  const hyphenated = key.replace(/^(big5|euc|koi8|tis|us|utf)/, '$1-');
  return encodingForLabel(label) ?? encodingForLabel(synonym) ?? encodingForLabel(hyphenated);
}

export const isUTF16 = (encoding: string | null): boolean => !!encoding?.startsWith('UTF-16');

/** The encoding that a byte-order mark at the start of `bytes` stands for, or null. */
export function encodingOfMark(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return UTF_8;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'UTF-16BE' : null;
}

export const markLength = (encoding: string): number => (encoding === UTF_8 ? 3 : 2);
