import { describe, expect, test, vi } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { compileSchema, loadSchema } from '../../../src/schema/index.js';
import { codesOf, errorOf, messagesOf, XS, xsd, XSI } from '../support.js';

const from = (files) => ({ resolve: vi.fn((url) => files[url] ?? null) });
const within = (name) => `targetNamespace="urn:${name}" xmlns="urn:${name}" xmlns:b="urn:b"`;
const CODE = '<simpleType name="code"><restriction base="xs:int"/></simpleType>';
const MAIN = xsd(
  '<import namespace="urn:b" schemaLocation="../lib/b.xsd"/><element name="v" type="b:code"/>',
  'xmlns:b="urn:b"',
);

describe('resolve', () => {
  test.each([
    ['https://example.com/x/y/a.xsd', 'https://example.com/x/lib/b.xsd'],
    [new URL('file:///x/y/a.xsd'), 'file:///x/lib/b.xsd'],
    ['x/y/a.xsd', 'x/lib/b.xsd'],
    ['C:\\x\\y\\a.xsd', 'C:/x/lib/b.xsd'],
    [undefined, '../lib/b.xsd'],
  ])('from %s is asked for %s', (url, location) => {
    const options = from({ [location]: Buffer.from(xsd(CODE, within('b'))) });
    expect(codesOf(compileSchema({ source: MAIN, url }, options), '<v>x</v>')).toEqual([
      'invalid-value',
    ]);
    expect(options.resolve.mock.calls).toEqual([[location, { namespace: 'urn:b' }]]);
  });

  test('a location that was not supplied is named when a component is missing', () => {
    const { code, message } = errorOf({ source: MAIN, url: 'https://example.com/x/a.xsd' });
    expect(code).toBe('missing-component');
    expect(message).toContain('https://example.com/lib/b.xsd was not supplied');
  });

  test('and when an element is', () => {
    const schema = compileSchema(xsd('<include schemaLocation="more.xsd"/>'));
    expect(messagesOf(schema, '<a/>')[0]).toContain('more.xsd, which was not supplied');
  });

  test('its error is the cause of one that has the place of the import', async () => {
    const cause = new Error('No disk');
    const resolve = () => Promise.reject(cause);
    await expect(loadSchema(MAIN, { resolve })).rejects.toMatchObject({
      code: 'resolve-failed',
      line: 1,
      cause,
    });
    expect(() => compileSchema(MAIN, { resolve })).toThrow('use loadSchema');
  });

  test('loadSchema awaits it', async () => {
    const schema = await loadSchema(MAIN, { resolve: async () => xsd(CODE, within('b')) });
    expect(schema.validate('<v>1</v>')).toEqual([]);
  });

  test('hints in an instance are not followed', () => {
    const options = from({});
    const schema = compileSchema(xsd('<element name="a"/>'), options);
    expect(codesOf(schema, `<b ${XSI} xsi:noNamespaceSchemaLocation="b.xsd"/>`)).toEqual([
      'undeclared-element',
    ]);
    expect(options.resolve).not.toHaveBeenCalled();
  });
});

test('sources may be several, in any order, and trees', () => {
  const wsdl = parseXML(`<types ${XS} xmlns="urn:b"><xs:schema targetNamespace="urn:b">
    <xs:simpleType name="code"><xs:restriction base="xs:int"/></xs:simpleType></xs:schema></types>`);
  const schema = compileSchema([parseXML(MAIN), wsdl.documentElement.firstElementChild]);
  expect(codesOf(schema, '<v>x</v>')).toEqual(['invalid-value']);
});

test('circular includes and imports end', () => {
  const files = {
    'a.xsd': xsd(
      '<include schemaLocation="./a.xsd"/><import namespace="urn:b" schemaLocation="b.xsd"/><element name="v" type="b:code"/>',
      within('a'),
    ),
    'b.xsd': xsd(`<import namespace="urn:a" schemaLocation="a.xsd"/>${CODE}`, within('b')),
  };
  expect(compileSchema(files['a.xsd'], from(files)).validate('<v xmlns="urn:a">1</v>')).toEqual([]);
});

test('an endless chain of documents meets schemaSize', () => {
  const resolve = (url) => xsd(`<include schemaLocation="${Number(url) + 1}"/>`);
  expect(errorOf(resolve('0'), { resolve, limits: { schemaSize: 5000 } }).limit).toBe('schemaSize');
});

test('so does one file that names itself in ever deeper folders', () => {
  const source = xsd('<include schemaLocation="again/a.xsd"/>');
  expect(errorOf(source, { resolve: () => source }).limit).toBe('schemaSize');
});

test('a chameleon takes each namespace that includes it', () => {
  const options = from({ 'c.xsd': xsd(`${CODE}<element name="v" type="code"/>`) });
  const sources = ['a', 'b'].map((name) => xsd('<include schemaLocation="c.xsd"/>', within(name)));
  const schema = compileSchema(sources, options);
  const codes = ['urn:a', 'urn:b', ''].map((it) => codesOf(schema, `<v xmlns="${it}">x</v>`));
  expect(codes).toEqual([['invalid-value'], ['invalid-value'], ['undeclared-element']]);
});

test('of two imported copies of a schema, the first counts', () => {
  const imports = ['1', '2'].map((it) => `<import namespace="urn:b" schemaLocation="${it}"/>`);
  const files = { 1: xsd(CODE, within('b')), 2: xsd(CODE.replace('int', 'date'), within('b')) };
  const source = xsd(`${imports.join('')}<element name="v" type="b:code"/>`, 'xmlns:b="urn:b"');
  expect(compileSchema(source, from(files)).validate('<v>1</v>')).toEqual([]);
});

test('a redefinition holds in the redefined document too', () => {
  const source = xsd(`<redefine schemaLocation="old.xsd">
    <simpleType name="code"><restriction base="code"><maxInclusive value="9"/></restriction></simpleType>
  </redefine>`);
  const schema = compileSchema(
    source,
    from({ 'old.xsd': xsd(`${CODE}<element name="v" type="code"/>`) }),
  );
  expect(codesOf(schema, '<v>10</v>')).toEqual(['out-of-range']);
  expect(errorOf(source).message).toContain('old.xsd was not supplied');
});

test('a document for the wrong namespace, and a name that is not imported, are refused', () => {
  expect(errorOf(MAIN, { resolve: () => xsd(CODE, within('c')) }).code).toBe('invalid-import');
  const unimported = xsd('<element name="v" type="b:code"/>', 'xmlns:b="urn:b"');
  expect(errorOf([unimported, xsd(CODE, within('b'))]).code).toBe('invalid-import');
});

test('the attributes of xml: and xsi: are built in', () => {
  const source = xsd(
    `<import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>
    <import namespace="http://www.w3.org/2001/XMLSchema-instance"/>
    <element name="v"><complexType><attribute ref="xml:lang"/><attribute ref="xsi:schemaLocation" use="required"/></complexType></element>`,
    XSI,
  );
  const schema = compileSchema(source, { resolve: () => expect.unreachable() });
  expect(codesOf(schema, '<v xml:lang="en_GB"/>')).toEqual(['invalid-value', 'missing-attribute']);
});

test.each([
  [() => compileSchema('order.xsd'), 'read order.xsd first'],
  [() => compileSchema([]), 'at least one'],
  [() => compileSchema(undefined), 'but got undefined'],
  [() => compileSchema(MAIN, { strict: true }), 'has no option "strict"'],
  [() => compileSchema(MAIN, { resolve: () => 7 }), 'gave a number'],
])('a wrong argument says what is wanted: %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test('under lenient, an empty namespace is none', () => {
  const options = from({ 'b.xsd': xsd(CODE, 'targetNamespace=""') });
  const source = xsd(
    '<import namespace="" schemaLocation="b.xsd"/><element name="v" type="code"/>',
    'targetNamespace="urn:a"',
  );
  expect(errorOf(source, options).message).toContain('lenient');
  expect(errorOf(xsd('', 'targetNamespace=""')).message).toContain('lenient');
  const schema = compileSchema(source, { ...options, lenient: true });
  expect(codesOf(schema, '<v xmlns="urn:a">x</v>')).toEqual(['invalid-value']);
});

test('a copy of the schema for xsi: is not read', () => {
  const namespace = 'http://www.w3.org/2001/XMLSchema-instance';
  const options = from({
    'i.xsd': xsd('<attribute name="nil"/>', `targetNamespace="${namespace}"`),
  });
  const source = xsd(`<import namespace="${namespace}" schemaLocation="i.xsd"/>`);
  expect(errorOf(source, options)).toBeNull();
});
