import { describe, expect, test } from 'vitest';
import { compileSchema, SchemaError } from '../../../src/schema/index.js';
import {
  childrenOf,
  codesOf,
  errorOf,
  modelled,
  particleFor,
  repeat,
  restricted,
  xsd,
} from '../support.js';

const restriction = (base, own) =>
  xsd(`<complexType name="base">${base}</complexType>
    <complexType name="own"><complexContent><restriction base="base">${own}</restriction></complexContent></complexType>`);

test('an error has its file, line, column and cause', () => {
  const error = errorOf({ source: xsd('\n  <element name="a" type="xs:strin"/>'), url: 'a.xsd' });
  expect(error).toBeInstanceOf(SchemaError);
  expect(error).toMatchObject({ code: 'missing-component', url: 'a.xsd', line: 2, column: 3 });
  expect(error.message).toMatch(/Did you mean "string"\? \(a\.xsd, line 2, column 3\)$/);
});

test.each([
  ['not-well-formed', xsd('<element name="a">')],
  ['invalid-syntax', '<schema/>'],
  ['invalid-syntax', xsd('<element name="a" minOccurs="0"/>')],
  ['invalid-syntax', xsd('<complexType name="t"><attribute name="a"/><sequence/></complexType>')],
  ['invalid-syntax', xsd('<simpleType name="t"/>')],
  ['duplicate-definition', xsd('<element name="a"/><element name="a"/>')],
  ['circular-definition', xsd('<simpleType name="t"><restriction base="t"/></simpleType>')],
  ['circular-definition', xsd('<group name="g"><choice><group ref="g"/></choice></group>')],
  [
    'circular-definition',
    xsd('<attributeGroup name="g"><attributeGroup ref="g"/></attributeGroup>'),
  ],
  ['circular-definition', xsd('<element name="a" substitutionGroup="a"/>')],
  ['invalid-value', xsd('<attribute name="a" type="xs:int" default="x"/>')],
  ['invalid-declaration', xsd('<element name="a" default="1" fixed="1"/>')],
  ...['minInclusive', 'maxInclusive'].map((facet) => [
    'invalid-facet',
    xsd(`<simpleType name="a"><restriction base="xs:duration"><maxInclusive value="P30D"/></restriction></simpleType>
      <simpleType name="b"><restriction base="a"><${facet} value="P1M"/></restriction></simpleType>`),
  ]),
  ['invalid-facet', restricted('int', '<maxLength value="1"/>')],
  ['invalid-facet', restricted('byte', '<maxInclusive value="128"/>')],
  ['invalid-facet', restricted('int', '<minInclusive value="2"/><maxInclusive value="1"/>')],
  [
    'invalid-derivation',
    restriction('<attribute name="a" use="required"/>', '<attribute name="a"/>'),
  ],
  ['invalid-derivation', restriction('', '').replace('name="base"', '$& final="#all"')],
  [
    'invalid-path',
    xsd(
      '<element name="a"><key name="k"><selector xpath="b[1]"/><field xpath="."/></key></element>',
    ),
  ],
])('%s: %s', (code, source) => {
  expect(errorOf(source, { lenient: true })?.code).toBe(code);
});

test.each([
  xsd(
    '<simpleType name="t"><list><simpleType><restriction base="xs:int"/></simpleType></list></simpleType>',
    'finalDefault="#all"',
  ),
  xsd(
    '<group name="g"><all/></group><complexType name="t"><group ref="g" minOccurs="0" maxOccurs="0"/></complexType>',
  ),
  restriction(particleFor('a*'), '<choice><sequence/></choice>'),
])('is right: %s', (source) => expect(errorOf(source)).toBeNull());

describe('ambiguous content', () => {
  test.each([
    'a?a',
    'ab|ac',
    'a{1,2}a',
    '(ab)*a',
    '(ab?)+b',
    '(a{1,2}){2}a',
    '(a{1,2}|b){2}b',
    '(b?a{3,4}){4}b',
    '((a{2,3}|b){2}c?){2}b',
  ])('%s is refused', (model) => {
    const { code, message } = errorOf(modelled(model));
    expect([code, message]).toEqual(['ambiguous-content', expect.stringContaining('lenient')]);
  });

  test.each([
    'aa?',
    'a{2}a',
    'a{999999}a',
    '(a*)*',
    '(ab){2}a',
    'ab?ca',
    '(a{2,3}|b){2}b',
    '(b?a{3,4}){3}b',
    '(ba{1,2}){2}b',
  ])('%s is none', (model) => {
    expect(errorOf(modelled(model))).toBeNull();
  });

  test('under lenient, every reading is followed', () => {
    const schema = compileSchema(modelled('ab|ac'), { lenient: true });
    const codes = ['ab', 'ac', 'a'].map((letters) => codesOf(schema, childrenOf(letters)));
    expect(codes).toEqual([[], [], ['missing-element']]);
  });
});

test.each([
  ['ab?c*', 'ac{2}', null],
  ['a|b|c', 'a|c', null],
  ['abc', 'ab', '<c> is required, but left out'],
  ['ab?', 'ab*', '<b> has a count of 0 or more, where the base allows 0 to 1'],
  ['ab', 'ba', '<b> has no counterpart'],
])('restricting %s to %s', (base, own, complaint) => {
  const source = restriction(particleFor(base), particleFor(own));
  const error = errorOf(source);
  expect(error?.code ?? null).toBe(complaint && 'invalid-particle-restriction');
  expect(error?.message ?? 'lenient').toContain('lenient');
  expect(error?.message ?? '').toContain(complaint ?? '');
  expect(errorOf(source, { lenient: true })).toBeNull();
});

describe('XML Schema 1.1', () => {
  const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';

  test.each([
    xsd('<complexType name="t"><assert test="true()"/></complexType>'),
    xsd('<element name="a" type="xs:dateTimeStamp"/>'),
    xsd('<complexType name="t"><all><element name="a" maxOccurs="2"/></all></complexType>'),
    xsd('', 'defaultAttributes="a"'),
    xsd('', `${VC} vc:minVersion="1.1"`),
  ])('is refused as such: %s', (source) => expect(errorOf(source)?.code).toBe('needs-1.1'));

  test('is named as the cause when an included document is left out for it', () => {
    const resolve = () => xsd('<complexType name="t"/>', `${VC} vc:minVersion="1.1"`);
    const source = xsd('<include schemaLocation="new.xsd"/><element name="a" type="t"/>');
    const { code, reason } = errorOf(source, { resolve });
    expect([code, reason]).toEqual(['needs-1.1', expect.stringContaining('new.xsd')]);
  });

  test('what vc: marks as later is left out', () => {
    const body = `<element name="v" type="xs:dateTimeStamp" vc:minVersion="1.1"/>
      <element name="v" type="xs:error" vc:typeAvailable="xs:error"/>
      <element name="v" type="xs:int" vc:maxVersion="1.1"/>`;
    expect(codesOf(compileSchema(xsd(body, VC)), '<v>x</v>')).toEqual(['invalid-value']);
  });
});

describe('large and hostile schemas', () => {
  test('groups that double sixty times meet schemaSize', () => {
    const group = (i) =>
      `<group name="g${i + 1}"><sequence><group ref="g${i}"/><group ref="g${i}"/></sequence></group>`;
    const body = `<group name="g0"><sequence><element name="a"/></sequence></group>${repeat(60, group)}
      <complexType name="t"><group ref="g60"/></complexType>`;
    expect(errorOf(xsd(body)).limit).toBe('schemaSize');
  });

  test('a long chain of derivations, and deep nesting, meet schemaDepth', () => {
    const chain = repeat(
      5000,
      (i) => `<simpleType name="t${i}"><restriction base="t${i + 1}"/></simpleType>`,
    );
    expect(errorOf(xsd(chain)).limit).toBe('schemaDepth');
    const nest = `<group name="g">${'<choice>'.repeat(9000)}${'</choice>'.repeat(9000)}</group>`;
    expect(errorOf(xsd(nest)).limit).toBe('schemaDepth');
  });

  test('restricting the head of a large substitution group costs no square of its size', () => {
    const members = repeat(500, (i) => `<element name="m${i}" substitutionGroup="h"/>`);
    const source = xsd(`<element name="h"/>${members}
      <complexType name="a"><sequence><element ref="h" maxOccurs="9"/></sequence></complexType>
      <complexType name="b"><complexContent><restriction base="a"><sequence><element ref="h"/></sequence></restriction></complexContent></complexType>`);
    expect(errorOf(source, { limits: { schemaSize: 2000 } })).toBeNull();
  });

  test('a ring of elements that hold each other is no nesting', () => {
    const element = (i) =>
      `<element name="e${i}"><complexType><choice><element ref="e${(i + 1) % 5000}"/></choice></complexType></element>`;
    expect(codesOf(compileSchema(xsd(repeat(5000, element))), '<e7/>')).toEqual([
      'missing-element',
    ]);
  });
});
