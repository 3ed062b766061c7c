import { expect, test } from 'vitest';
import { createDecoder } from '../../../src/lexer/decoding/decoder.js';
import { encodingForLabel } from '../../../src/lexer/decoding/encodings.js';
import { latin1, split } from '../../support/chunks.js';

test.each([
  [' Latin1\n', 'windows-1252'],
  ['US-ASCII', 'windows-1252'],
  ['utf8', 'UTF-8'],
  ['utf-16', 'UTF-16LE'],
  ['x-sjis', 'Shift_JIS'],
  ['gb2312', 'GBK'],
  ['big5-hkscs', 'Big5'],
  ['iso-8859-16', 'ISO-8859-16'],
  ['iso-2022-kr', 'replacement'],
  ['\u212aoi8-r', null],
  ['utf-8\xa0', null],
  ['constructor', null],
  ['', null],
])('the label %j is %s', (label, encoding) => expect(encodingForLabel(label)).toBe(encoding));

test.each([
  ['windows-1252', '\x80\x81\x93\xe9', '€\x81“é'],
  ['ISO-8859-16', '\xa4\xba\xfe', '€șț'],
  ['x-user-defined', 'a\x80\xff', 'a\uf780\uf7ff'],
  ['KOI8-U', '\xae\xbe', 'ўЎ'],
  ['IBM866', '\x1a\x1c\x7f', '\x1a\x1c\x7f'],
  ['windows-874', '\xa1\xdb', 'ก\ufffd'],
  ['EUC-KR', '\xb0\xa1\x8c\x63\xa2\xe6', '가똠€'],
  ['EUC-KR', '\x81<', '\ufffd<'],
  ['GBK', '\xd6\xd0\x80\xa2\xe3\x94\x39\xfc\x36', '中€€😀'],
  ['gb18030', '\x81\x30<\x81\x30\x81', '\ufffd0<\ufffd'],
  ['Big5', '\xa4\xa4\x87\x45', '中\u{27267}'],
  ['Big5', '\x88\x62\x88\x64\x88\xa3\x88\xa5', '\xca\u0304\xca\u030c\xea\u0304\xea\u030c'],
  ['Shift_JIS', '\x93\xfa\x80\x7f\xb1\x82"', '日\x80\x7fｱ\ufffd"'],
  ['EUC-JP', '\xc6\xfc\x8e\xb1\x8f\xb0\xa1', '日ｱ丂'],
  ['EUC-JP', '\x8f\xdc\x80\xc2\xb0', '\ufffd属'],
  ['ISO-2022-JP', 'a\x1b$BF|\x1b(J\\\x1b(B\\', 'a日¥\\'],
  ['ISO-2022-JP', '\x1b(\xdc\xff', '\ufffd(\ufffd\ufffd'],
  ['ISO-2022-JP', '\x1b(I\x1b$', '\ufffd\uff64'],
  ['UTF-8', '\xf0\x9f\x98\x80\xe2\x82<\xe2\x82', '😀\ufffd<\ufffd'],
  ['UTF-16BE', '\xd8\x3d\xde\x00\xd8\x3d\0a\0', '😀\ufffda\ufffd'],
  ['replacement', '<script>', '\ufffd'],
])('%s reads %j, whole and byte by byte', (encoding, bytes, text) => {
  expect(createDecoder(encoding)(latin1(bytes), true)).toBe(text);
  const decode = createDecoder(encoding);
  const pieces = split(latin1(bytes)).map((byte) => decode(byte, false));
  expect(pieces.join('') + decode(new Uint8Array(), true)).toBe(text);
});
