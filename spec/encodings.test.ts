// Every encoding of the Encoding Standard, against Chromium's TextDecoder.
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createDecoder } from '../src/lexer/decoding/decoder.js';
import { encodingForLabel } from '../src/lexer/decoding/encodings.js';
import { openOfflinePage } from './support/chromium.js';

const range = (low, high) => Array.from({ length: high - low + 1 }, (_, i) => low + i);
const product = (...lists) =>
  lists.reduce((starts, list) => starts.flatMap((start) => list.map((x) => [...start, x])), [[]]);

const SINGLE_BYTE = [
  ...[2, 3, 4, 5, 6, 7, 8, '8-I', 10, 13, 14, 15, 16].map((part) => `ISO-8859-${part}`),
  ...[874, ...range(1250, 1258)].map((page) => `windows-${page}`),
  ...['IBM866', 'KOI8-R', 'KOI8-U', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
];
const MULTI_BYTE =
  'UTF-8 UTF-16LE UTF-16BE GBK gb18030 Big5 EUC-JP ISO-2022-JP Shift_JIS EUC-KR'.split(' ');

const BYTES = range(0, 255);
const DIGITS = range(0x30, 0x39);
const LEADS = range(0x81, 0xfe);
const ESCAPES = ['(B', '(J', '(I', '$@', '$B'].map((set) => [...Buffer.from(`\x1b${set}`)]);
/** Bytes at the edges of the ranges that the decoders tell apart. */
const EDGES = [
  0x00, 0x0a, 0x0e, 0x1b, 0x21, 0x24, 0x28, 0x30, 0x39, 0x3c, 0x40, 0x42, 0x5c, 0x7e, 0x7f, 0x80,
  0x81, 0x84, 0x8e, 0x8f, 0x90, 0xa0, 0xa1, 0xb0, 0xc2, 0xd8, 0xdc, 0xe0, 0xed, 0xf0, 0xfc, 0xfe,
  0xff,
];

/** Where Chromium 156 breaks the standard. test/lexer/decoding has the standard's answers. */
const CHROMIUM_FAULTS = {
  // It garbles the four pairs that stand for a letter and a combining mark.
  Big5: /^\x88[\x62\x64\xa3\xa5]$/,
  // After a broken three-byte sequence, it reads the next pair as JIS X 0212 too.
  'EUC-JP': /\x8f[\xa1-\xfe][^\xa1-\xfe].*[\xa1-\xfe]{2}/s,
  // It reads the bytes of a broken escape again without their errors, or in the wrong set.
  'ISO-2022-JP': /\x1b(\$(?![@B])|\((?![BJI]))/,
};

let chromium;
beforeAll(async () => void (chromium = await openOfflinePage()));
afterAll(() => chromium.close());

function decodeInChromium([encoding, json]) {
  const decode = (bytes) =>
    new TextDecoder(encoding, { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return JSON.stringify(JSON.parse(json).map(decode));
}

function decodeByteByByte(encoding, bytes) {
  const decode = createDecoder(encoding);
  return (
    bytes.map((byte) => decode(Uint8Array.of(byte), false)).join('') +
    decode(new Uint8Array(), true)
  );
}

const hex = (values) => Array.from(values, (value) => value.toString(16)).join(' ');
const codes = (text) => hex(Array.from(text, (character) => character.codePointAt(0)));

async function expectAsChromium(encoding, all, { split = false } = {}) {
  const inputs = all.filter(
    (bytes) => !CHROMIUM_FAULTS[encoding]?.test(String.fromCharCode(...bytes)),
  );
  const json = await chromium.page.evaluate(decodeInChromium, [encoding, JSON.stringify(inputs)]);
  const differences = JSON.parse(json).flatMap((expected, i) => {
    const bytes = inputs[i];
    const actual = split
      ? decodeByteByByte(encoding, bytes)
      : createDecoder(encoding)(Uint8Array.from(bytes), true);
    return actual === expected ? [] : [`${hex(bytes)}: ${codes(actual)}, not ${codes(expected)}`];
  });
  expect(differences.slice(0, 10)).toEqual([]);
}

test.each([...SINGLE_BYTE, ...MULTI_BYTE])('%s: its name, and every byte', async (encoding) => {
  expect(encodingForLabel(encoding.toLowerCase())).toBe(encoding);
  await expectAsChromium(encoding, product(BYTES));
});

describe.each(MULTI_BYTE)('%s', (encoding) => {
  test('every pair of bytes', () => expectAsChromium(encoding, product(BYTES, BYTES)));

  test('malformed sequences, whole and byte by byte', async () => {
    const part = fc.oneof(
      { arbitrary: fc.constantFrom(...EDGES), weight: 5 },
      fc.constantFrom(...ESCAPES),
    );
    const inputs = fc
      .sample(fc.array(part, { maxLength: 8 }), { seed: 1, numRuns: 10_000 })
      .map((parts) => parts.flat());
    await expectAsChromium(encoding, inputs);
    await expectAsChromium(encoding, inputs, { split: true });
  });
});

test('EUC-JP: every sequence of three bytes', () =>
  expectAsChromium('EUC-JP', product([0x8f], range(0xa0, 0xff), BYTES)));

test('gb18030: every sequence of four bytes', () => {
  const secondHalves = product(LEADS, DIGITS);
  const rows = product(LEADS, DIGITS).map((half) =>
    secondHalves.flatMap((rest) => [...half, ...rest]),
  );
  return expectAsChromium('gb18030', rows);
});

test('ISO-2022-JP: every pair of bytes in every character set', async () => {
  const pairs = product(range(0, 0x80), range(0, 0x80));
  for (const escape of ESCAPES) {
    await expectAsChromium(
      'ISO-2022-JP',
      pairs.map((pair) => [...escape, ...pair]),
    );
  }
});
