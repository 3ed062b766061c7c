import { describe, expect, test } from 'vitest';
import { compileSchema } from '../../../src/schema/index.js';
import { codesOf, messagesOf, restricted, xsd } from '../support.js';

const verdicts = (source, values) => {
  const schema = compileSchema(source);
  return values.map((value) => [value, schema.validate(`<v>${value}</v>`).length === 0]);
};

function expectSplit(source, valid, invalid) {
  const expected = [...valid.map((it) => [it, true]), ...invalid.map((it) => [it, false])];
  expect(verdicts(source, [...valid, ...invalid])).toEqual(expected);
}

const facet = (name, value) => `<${name} value="${value}"/>`;

test.each([
  ['boolean', ['true', ' 0 '], ['True', 'yes', '']],
  ['decimal', ['-1.50', '.5', '5.', '+0'], ['1e3', '1,5', '.', '', '1 000']],
  ['double', ['1E400', '-INF', 'NaN', '1.e-2'], ['+INF', 'Infinity', '0x10', '1e']],
  ['long', ['-9223372036854775808', '9223372036854775807'], ['9223372036854775808', '1.0']],
  ['unsignedByte', ['255', '000'], ['256', '-1']],
  [
    'date',
    ['2000-02-29', '-0044-03-15', '12000-01-01+14:00'],
    ['1900-02-29', '0000-01-01', '2001-04-31', '2001-01-01+14:01'],
  ],
  ['dateTime', ['2000-01-01T24:00:00Z'], ['2000-01-01T24:00:01', '2000-01-01 10:00:00']],
  ['gMonthDay', ['--02-29'], ['--02-30', '02-01']],
  ['gDay', ['---31'], ['---32']],
  ['duration', ['P1Y', '-PT0.5S', 'P0D'], ['P', 'P1YT', 'P1S', 'P-1Y', 'P1.5Y']],
  ['hexBinary', ['', '0fA1'], ['0', 'g0']],
  ['base64Binary', ['', 'QU JD', 'QQ==', 'QUI='], ['QQ=', 'QR==', 'Q=Q=', 'QQ==QQ==']],
  ['anyURI', ['', 'a b/é', 'http://[::1]/?a[]=1', 'urn:a[1]'], ['%zz', 'a#b#c', ':a', 'a/[1]']],
  ['language', ['de-CH-1996'], ['de_CH', 'de-', 'abcdefghi']],
  ['QName', ['a', 'xml:a'], ['q:a', 'a:b:c']],
  ['NMTOKENS', ['a  1'], ['', 'a,b']],
])('%s', (type, valid, invalid) => expectSplit(restricted(type), valid, invalid));

describe('facets compare values, not text', () => {
  test.each([
    [
      'decimal',
      'maxInclusive',
      '0.1',
      ['0.10000000000000000000', '-7'],
      ['0.10000000000000000001'],
    ],
    ['integer', 'minExclusive', '9007199254740992', ['9007199254740993'], ['09007199254740992']],
    ['decimal', 'totalDigits', '3', ['001.2300', '-0.123'], ['1234', '0.0001']],
    ['decimal', 'enumeration', '1.0', ['+01', '1.000'], ['1.01']],
    ['float', 'enumeration', '0.1', ['0.100000001'], ['0.1000001']],
    ['double', 'minInclusive', '0', ['-0', 'INF'], ['NaN']],
    ['string', 'length', '2', ['😀😀', '  '], ['😀']],
    ['token', 'maxLength', '3', ['  a \n b '], ['a  bc']],
    ['base64Binary', 'length', '2', ['QUI='], ['QUJD']],
    [
      'dateTime',
      'enumeration',
      '2000-01-01T00:00:00Z',
      ['1999-12-31T24:00:00.0Z', '2000-01-01T01:00:00+01:00'],
      ['2000-01-01T00:00:00'],
    ],
    [
      'dateTime',
      'maxExclusive',
      '2000-01-02T00:00:00Z',
      ['2000-01-01T09:59:59'],
      ['2000-01-01T10:00:00'],
    ],
    ['duration', 'maxExclusive', 'P1M', ['P27D'], ['P28D', 'P32D']],
    ['duration', 'enumeration', 'P1D', ['PT24H', 'PT86400.0S'], ['-P1D']],
  ])('%s with %s %s', (type, name, value, valid, invalid) => {
    expectSplit(restricted(type, facet(name, value)), valid, invalid);
  });
});

test('the facets of a list count and compare its items, and a union takes the first that fits', () => {
  const source = xsd(`<element name="v"><simpleType><restriction>
    <simpleType><list><simpleType><union memberTypes="xs:int xs:boolean"/></simpleType></list></simpleType>
    <enumeration value="1 true"/>
  </restriction></simpleType></element>`);
  expectSplit(source, [' 01  true'], ['1 1', 'true true', '1']);
});

test.each([
  [
    'date',
    '',
    '2023-02-30',
    'invalid-value',
    '"2023-02-30" is not a date of the form YYYY-MM-DD: that month has 28 days',
  ],
  ['int', '', '1\u00a0000', 'invalid-value', '"1[U+00A0]000" is not a whole number'],
  ['int', '', '', 'invalid-value', 'an empty value is not a whole number'],
  [
    'date',
    facet('minExclusive', '2020-01-01'),
    '2019-05-05',
    'out-of-range',
    '"2019-05-05" must be later than 2020-01-01',
  ],
  [
    'decimal',
    facet('fractionDigits', 2),
    '1.234',
    'too-many-digits',
    '"1.234" has 3 decimal places, but may have at most 2',
  ],
  [
    'string',
    facet('minLength', 1),
    '',
    'wrong-length',
    'an empty value is not allowed: it must have at least 1 character',
  ],
  [
    'string',
    facet('pattern', '\\d+'),
    '1\n',
    'pattern-mismatch',
    '"1\\n" does not match the pattern \\d+: remove the white space around it',
  ],
  [
    'string',
    facet('enumeration', 'EUR') + facet('enumeration', 'USD'),
    'eur',
    'not-in-enumeration',
    '"eur" is not allowed: use "EUR" or "USD". Did you mean "EUR"?',
  ],
  [
    'string',
    facet('enumeration', 'EUR'),
    'EUR ',
    'not-in-enumeration',
    '"EUR " is not allowed: remove the white space around it',
  ],
])('the message for %s %s and %j', (type, facets, value, code, message) => {
  const schema = compileSchema(restricted(type, facets));
  expect(codesOf(schema, `<v>${value}</v>`)).toEqual([code]);
  expect(messagesOf(schema, `<v>${value}</v>`)).toEqual([`<v>: ${message}`]);
});

test.each([
  ['date', '', '2024-13-01', 'there is no month 13'],
  ['date', '', '0000-01-01', 'there is no year 0000'],
  ['gMonthDay', '', '--01-32Z', 'there is no day 32'],
  ['dateTime', '', '2024-01-01T24:30:00', 'there is no time 24:30:00'],
  ['string', '<pattern value="^a$"/>', 'a', '"^" and "$" are ordinary characters'],
])('the message for %s %s and %s gives the cause', (type, facets, value, cause) => {
  const [message] = messagesOf(compileSchema(restricted(type, facets)), `<v>${value}</v>`);
  expect(message).toContain(cause);
});

test('a member of a union that only lets it be blank is left out of the message', () => {
  const schema = compileSchema(
    xsd('<element name="v"><complexType><attribute ref="xml:lang"/></complexType></element>'),
  );
  expect(messagesOf(schema, '<v xml:lang="en_US"/>')).toEqual([
    'Attribute xml:lang of <v>: "en_US" is not a language code such as en or de-CH',
  ]);
});
