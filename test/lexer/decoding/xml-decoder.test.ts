import { describe, expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { latin1, split, streamedOutcome, wholeOutcome } from '../../support/chunks.js';

const declared = (label, rest) => `<?xml version="1.0" encoding="${label}"?>${rest}`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

async function expectSameByteByByte(bytes, options) {
  expect(await streamedOutcome(split(bytes), options)).toEqual(await wholeOutcome(bytes, options));
}

test.each([
  ['no declaration', Buffer.from('<a>é\ufffd</a>'), {}, 'UTF-8', 'é\ufffd'],
  ['a UTF-8 mark', Buffer.from('\ufeff<a>é</a>'), { encoding: 'koi8-r' }, 'UTF-8', 'é'],
  [
    'a UTF-16 mark',
    utf16(`\ufeff${declared('UTF-16', '<a>é\ufffd</a>')}`).swap16(),
    {},
    'UTF-16BE',
    'é\ufffd',
  ],
  ['UTF-16LE with no mark', utf16(declared('UTF-16', '<a>😀</a>')), {}, 'UTF-16LE', '😀'],
  ['UTF-16BE with no mark', utf16('<a>é</a>').swap16(), {}, 'UTF-16BE', 'é'],
  ['a declaration', latin1(declared('ISO-8859-1', '<a>\xe9\x80</a>')), {}, 'windows-1252', 'é€'],
  [
    'U+FFFD in gb18030',
    latin1(declared('gb18030', '<a>\x84\x31\xa4\x37</a>')),
    {},
    'gb18030',
    '\ufffd',
  ],
  ['the option', latin1(declared('UTF-16', '<a>\xc1</a>')), { encoding: 'koi8-r' }, 'KOI8-R', 'а'],
  ['a header', latin1('<a>\xc1</a>'), { contentType: 'text/xml; charset=koi8-r' }, 'KOI8-R', 'а'],
])('reads %s', async (_, bytes, options, encoding, text) => {
  const document = parseXML(bytes, options);
  expect([document.characterSet, document.documentElement.textContent]).toEqual([encoding, text]);
  await expectSameByteByByte(bytes, options);
});

describe.each([
  [
    'undeclared Latin-1',
    latin1('<a>\n \xe7a\xe9\xa0\xbb \xe0</a>'),
    'malformed-bytes',
    [2, 2],
    '\n çaé\xa0» à',
  ],
  ['a stray byte after UTF-8', latin1('<a>\xc3\xa9\x92</a>'), 'malformed-bytes', [1, 5], 'é’'],
  ['a stray byte before UTF-8', latin1('<a>\x92 \xd0\xb6</a>'), 'malformed-bytes', [1, 4], '’ ж'],
  [
    'bad Shift_JIS',
    latin1(declared('sjis', '\n<a>\x93\xfa\x82</a>')),
    'malformed-bytes',
    [2, 5],
    '日\ufffd',
  ],
  [
    'a lone surrogate',
    utf16('\ufeff<a>\ufffd\ud800</a>'),
    'malformed-bytes',
    [1, 5],
    '\ufffd\ufffd',
  ],
  [
    'UTF-8 that claims to be UTF-16',
    Buffer.from(declared('utf-16', '<a>é</a>')),
    'encoding-mismatch',
    [1, 1],
    'é',
  ],
  [
    'UTF-16 that claims to be UTF-8',
    utf16(`\ufeff${declared('utf-8', '<a>é</a>')}`),
    'encoding-mismatch',
    [1, 1],
    'é',
  ],
  [
    'an unknown encoding',
    Buffer.from(declared('klingon', '<a>é</a>')),
    'unsupported-encoding',
    [1, 1],
    'é',
  ],
])('%s', (_, bytes, code, [line, column], text) => {
  test('is an error that names the cause and the place', async () => {
    const reason = expect.stringMatching(
      code.startsWith('unsupported') ? /^(?!.*recover)/ : /recover/,
    );
    expect(() => parseXML(bytes)).toThrow(expect.objectContaining({ code, line, column, reason }));
    await expectSameByteByByte(bytes, {});
  });

  test('is read and reported under recover', async () => {
    const errors = [];
    const document = parseXML(bytes, { recover: true, onError: (error) => errors.push(error) });
    expect(document.documentElement.textContent).toBe(text);
    expect(errors).toMatchObject([{ code, line, column }]);
    await expectSameByteByByte(bytes, { recover: true });
  });
});

test('undeclared Latin-1 shows in characterSet', () => {
  expect(parseXML(latin1('<a>\xe9</a>'), { recover: true }).characterSet).toBe('windows-1252');
});

test.each([
  ['\r\n', 'а'],
  ['Warning: ', 'Warning: а'],
  ['<br /><b>Warning</b>: ', 'Warning: а'],
  ['<!-- debug -->'.repeat(200), 'а'],
])('a declaration after %j still counts under recover', async (before, text) => {
  const bytes = latin1(before + declared('koi8-r', '<a>\xc1</a>'));
  expect(parseXML(bytes, { recover: true }).documentElement.textContent).toBe(text);
  await expectSameByteByByte(bytes, { recover: true });
});

test.each([
  ['UTF-8', Buffer.from('<a>é€').subarray(0, -1), 'é\ufffd'],
  ['mixed encodings', latin1('<a>\xc3\xa9\xff'), 'éÿ'],
  ['Latin-1', latin1('<a>caf\xe9'), 'café'],
])('the last bytes of a cut-off file in %s are read as the others are', async (_, bytes, text) => {
  expect(parseXML(bytes, { recover: true }).documentElement.textContent).toBe(text);
  await expectSameByteByByte(bytes, { recover: true });
});

test.each(['\xff\xfe\0\0<\0\0\0a\0\0\0/\0\0\0>\0\0\0', '\0\0\0<\0\0\0a\0\0\0/\0\0\0>'])(
  'UTF-32 is named',
  (source) => {
    expect(() => parseXML(latin1(source))).toThrow(/UTF-32 is not supported/);
  },
);

test('a string is never decoded again, and loses its mark', () => {
  const document = parseXML(`\ufeff${declared('UTF-16', '<a>é</a>')}`);
  expect([document.characterSet, document.documentElement.textContent]).toEqual(['UTF-8', 'é']);
});

// prettier-ignore
test.each(Object.entries({
  'windows-1252': 'latin-1 latin_1 ISO8859_1 iso-latin-1 Cp-1252 us_ascii',
  'windows-1251': 'win-1251 win1251 windows1251 CP_1251',
  'windows-874': 'cp874 TIS620',
  Shift_JIS: 'cp932 windows-932 shiftjis',
  GBK: 'cp936 MS936 gb-2312 euc-cn',
  'EUC-KR': 'cp949 euckr uhc',
  'EUC-JP': 'eucJP euc_jp',
  Big5: 'cp950 big-5 big5hkscs',
  macintosh: 'MacRoman mac-roman',
  'x-mac-cyrillic': 'MacCyrillic',
  'KOI8-R': 'koi8r',
  IBM866: 'ibm-866',
  'ISO-8859-15': 'latin-9 iso8859_15',
  'ISO-8859-16': 'iso8859-16 latin10',
  'ISO-2022-JP': 'iso2022_jp',
  'UTF-8': 'utf-8-sig utf_8 cp65001 utf8mb4',
}))('%s may be spelt %s', (encoding, labels) => {
  for (const label of labels.split(' ')) {
    const documents = [
      parseXML(latin1(declared(label, '<a/>'))),
      parseXML(latin1('<a/>'), { encoding: label }),
      parseXML(latin1('<a/>'), { contentType: `text/xml; charset=${label}` }),
    ];
    expect(documents.map((each) => each.characterSet), label).toEqual(Array(3).fill(encoding));
  }
});

test.each(['cp437', 'ibm037', 'utf-7', 'iso-8859-12', 'constructor'])('%s is refused', (label) => {
  expect(() => parseXML(latin1(declared(label, '<a/>')))).toThrow(/is not supported/);
});

describe('under recover, the bytes overrule a wrong label', () => {
  const header = (charset) => ({ contentType: `text/xml; charset=${charset}` });
  const utf8 = (label, text) => Buffer.from(declared(label, `<a>${text}</a>`));
  const cp1251 = (text) => latin1(declared('windows-1251', `<a>${text}</a>`));
  const late = `${'x'.repeat(5000)}é`;

  test.each([
    ['Да', utf8('windows-1251', 'Да'), {}, 'UTF-8', 1],
    ['café', utf8('ISO-8859-1', 'café'), {}, 'UTF-8', 1],
    ['中文', utf8('gb2312', '中文'), {}, 'UTF-8', 1],
    [late, utf8('US-ASCII', late), {}, 'UTF-8', 1],
    ['é', utf8('utf-8', 'é'), header('latin1'), 'UTF-8', 1],
    ['Да', cp1251('\xc4\xe0'), header('utf-8'), 'windows-1251', 1],
    ['Да', cp1251('\xc4\xe0'), {}, 'windows-1251', 0],
    ['Её', cp1251('\xc5\xb8'), {}, 'windows-1251', 0],
    ['groß“', latin1(declared('latin1', '<a>gro\xdf\x93</a>')), {}, 'windows-1252', 0],
    ['Да', utf8('windows-1251', 'Да'), header('utf-8'), 'UTF-8', 0],
    ['Ã©', utf8('utf-8', 'é'), { encoding: 'latin1' }, 'windows-1252', 0],
  ])('case %#', async (text, bytes, options, encoding, faults) => {
    const codes = [];
    const onError = ({ code }) => codes.push(code);
    const document = parseXML(bytes, { ...options, recover: true, onError });
    expect([document.documentElement.textContent, document.characterSet]).toEqual([text, encoding]);
    expect(codes).toEqual(Array(faults).fill('encoding-mismatch'));
    await expectSameByteByByte(bytes, { ...options, recover: true });
  });
});
