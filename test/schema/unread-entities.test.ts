import { expect, test } from 'vitest';
import { compileSchema } from '../../src/schema/index.js';
import { errorOf, messagesOf, restricted, xsd } from './support.js';

const DOCTYPE = '<!DOCTYPE r SYSTEM "r.dtd">';

const schema = compileSchema(
  xsd(`<element name="r"><complexType mixed="true">
    <choice minOccurs="0" maxOccurs="unbounded">
      <element ref="r"/><any namespace="urn:x" processContents="skip"/>
    </choice>
    <attribute name="a"/>
  </complexType></element>`),
);

test('a document is not called valid when a part of it was never read', () => {
  expect(messagesOf(schema, '<!DOCTYPE r [<!ENTITY e SYSTEM "e.xml">]><r>&e;</r>')).toEqual([
    '<r> cannot be checked in full. The external entity &e; is never read',
  ]);
});

test.each([
  ['<r a="&e;"/>', ['/r']],
  ['<r>&e;<r a="&e;"/><r>&e;</r>&e;</r>', ['/r', '/r/r[1]', '/r/r[2]', '/r']],
  ['<r>&amp;e;<x xmlns="urn:x" a="&e;">&e;<y a="&e;"/></x></r>', []],
])('each is placed at its element, whole and in a stream: %s', async (body, paths) => {
  const violations = schema.validate(DOCTYPE + body);
  expect(violations).toMatchObject(paths.map((path) => ({ code: 'unknown-entity', path })));
  const streamed = [];
  for await (const each of schema.validateStream([...DOCTYPE, ...body])) streamed.push(each);
  expect(streamed).toEqual(violations);
});

test('a schema may have one only in its documentation', () => {
  expect(errorOf(DOCTYPE + restricted('string', '<pattern value="&digit;+"/>'))).toMatchObject({
    code: 'invalid-syntax',
    reason: 'The entity &digit; is not expanded: its declaration was not read',
    line: 2,
  });
  const note = '<annotation><documentation>&copy;<b a="&e;"/></documentation></annotation>';
  expect(errorOf(DOCTYPE + xsd(note))).toBeNull();
});
