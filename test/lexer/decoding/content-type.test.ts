import { expect, test } from 'vitest';
import { charsetOf } from '../../../src/lexer/decoding/content-type.js';

test.each([
  ['text/html;charset=big5, text/html;charset=gbk', 'gbk'],
  ['text/html;charset=gbk, text/html', 'gbk'],
  ['text/html;charset=gbk, text/html;charset=big5, text/html', 'gbk'],
  ['text/plain;charset=gbk, text/html', undefined],
  ['text/html;charset=gbk, */*;charset=big5, junk;charset=big5,', 'gbk'],
  ['text/html;charset=;charset=gbk', 'gbk'],
  ['text/html;charset;charset=gbk;charset=big5', 'gbk'],
  ['text/html;charset="";charset=gbk', ''],
  ['text/html;a=",\\";charset=big5"; CHARSET="g\\bk"x', 'gbk'],
  ['text/html;charset =gbk', undefined],
  ["text/html; charset='gbk'", 'gbk'],
])('the charset of %s is %s', (header, charset) => expect(charsetOf(header)).toBe(charset));
