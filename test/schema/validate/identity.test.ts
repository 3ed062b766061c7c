import { expect, test } from 'vitest';
import { compileSchema } from '../../../src/schema/index.js';
import { codesOf, messagesOf, repeat, xsd } from '../support.js';

const constraint = (kind, name, selector, ...fields) =>
  `<${kind} name="${name}"${kind === 'keyref' ? ' refer="k"' : ''}><selector xpath="${selector}"/>
    ${fields.map((field) => `<field xpath="${field}"/>`).join('')}</${kind}>`;

/** `r` holds `e`, which nests. */
const keyed = (onRoot, onEach = '') =>
  compileSchema(
    xsd(`<complexType name="t">
      <choice minOccurs="0" maxOccurs="unbounded"><element ref="e"/><element name="v" type="xs:decimal"/></choice>
      <attribute name="n" type="xs:decimal"/><attribute name="to" type="xs:int"/>
      <attribute name="s" type="xs:string"/><attribute name="d" type="xs:int" default="1"/>
    </complexType>
    <element name="r" type="t">${onRoot}</element><element name="e" type="t">${onEach}</element>`),
  );

test('keys are equal by value, and the message points to the first', () => {
  const schema = keyed(constraint('unique', 'k', './/e', '@n'));
  expect(schema.validate('<r>\n<e n="1.0">\n<e/><e n="01"/></e></r>')).toEqual([
    {
      code: 'duplicate-key',
      message: '<e> has @n "01", which is also used on line 2: the constraint "k" allows it once',
      path: '/r/e[1]/e[2]',
      line: 3,
      column: 5,
    },
  ]);
});

test.each([
  [['key', 'k', 'e', '@n'], '<e/>', ['missing-key-field']],
  [['key', 'k', 'e', '@n'], '<e n="1"><e n="1"/></e>', []],
  [['key', 'k', 'e', '@d'], '<e/><e d="1"/>', ['duplicate-key']],
  [['key', 'k', 'e', '@n|@s'], '<e n="1"/><e s="1"/>', []],
  [['key', 'k', 'e', '@n', 'v'], '<e n="1"><v>2</v></e><e n="1"><v>3</v></e>', []],
  [['key', 'k', 'e/*', '.'], '<e><v>2</v></e><e><v>2.0</v></e>', ['duplicate-key']],
  [['key', 'k', 'e', './/v'], '<e><v>1</v><e><v>2</v></e></e>', ['invalid-key-field']],
  [['unique', 'k', '.', 'e'], '<e/>', ['invalid-key-field']],
])('%j on %s', (parts, content, codes) => {
  expect(codesOf(keyed(constraint(...parts)), `<r>${content}</r>`)).toEqual(codes);
});

test('a keyref may come before its key', () => {
  const schema = keyed(constraint('key', 'k', 'e', '@n') + constraint('keyref', 'f', 'e', '@to'));
  expect(messagesOf(schema, '<r><e n="1" to="2"/><e n="2.0" to="3"/></r>')).toEqual([
    '<e> has @to "3", which matches no e under the key "k"',
  ]);
});

test('keys pass up to a keyref, but for those that two children have', () => {
  const schema = keyed(constraint('keyref', 'f', '.', '@to'), constraint('key', 'k', 'v', '.'));
  const codes = [1, 2].map((to) =>
    codesOf(schema, `<r to="${to}"><e><v>1</v><v>2</v></e><e><v>2</v></e></r>`),
  );
  expect(codes).toEqual([[], ['unknown-key']]);
});

test('many keys, and keys at every level of a deep document', () => {
  const wide = keyed(constraint('key', 'k', 'e', '@n'));
  expect(codesOf(wide, `<r>${repeat(30_000, (i) => `<e n="${i % 29_999}"/>`)}</r>`)).toEqual([
    'duplicate-key',
  ]);
  const deep = `<r>${'<e n="1">'.repeat(20_000)}${'</e>'.repeat(20_000)}</r>`;
  expect(keyed('', constraint('key', 'k', 'e', '@n')).validate(deep)).toEqual([]);
  expect(() => keyed('', constraint('unique', 'k', './/e', '@s')).validate(deep)).toThrow(
    'limits.schemaCounts',
  );
});

test('an ENTITY must be declared as unparsed, unless that cannot be known', () => {
  const schema = compileSchema(xsd('<element name="v" type="xs:ENTITIES"/>'));
  const doctype =
    '<!DOCTYPE v [<!NOTATION n SYSTEM "n"><!ENTITY a SYSTEM "a" NDATA n><!ENTITY b "">]>';
  expect(messagesOf(schema, `${doctype}<v>a b</v>`)).toEqual([
    '<v>: the DTD has no unparsed entity "b"',
  ]);
  expect(schema.validate('<!DOCTYPE v SYSTEM "v.dtd"><v>b</v>')).toEqual([]);
});

test.each([
  ['<!-- <!ENTITY a SYSTEM "a" NDATA n> -->', ['unknown-entity']],
  ['<?note <!ENTITY a SYSTEM "a" NDATA n>?>', ['unknown-entity']],
  [`<!ENTITY b '<!ENTITY a SYSTEM "a" NDATA n>'>`, ['unknown-entity']],
  ['<!ENTITY a "text"><!ENTITY a SYSTEM "a" NDATA n>', ['unknown-entity']],
  ['<!ENTITY % p SYSTEM "100%25.ent">', ['unknown-entity']],
  [`<!-- it's --><!ENTITY a PUBLIC "p" 'a' NDATA n><!ENTITY a "text">`, []],
  ['<!ENTITY % p SYSTEM "p.ent">%p;', []],
])('the ENTITY a under the subset %s', (subset, codes) => {
  const schema = compileSchema(xsd('<element name="v" type="xs:ENTITY"/>'));
  expect(codesOf(schema, `<!DOCTYPE v [${subset}]><v>a</v>`)).toEqual(codes);
});

test('a reference that reads like a key is told that their types differ', () => {
  const schema = compileSchema(
    xsd(`<element name="r">
      <complexType><attribute name="id" type="xs:int"/><attribute name="to" type="xs:string"/></complexType>
      ${constraint('key', 'k', '.', '@id')}${constraint('keyref', 'f', '.', '@to')}
    </element>`),
  );
  expect(messagesOf(schema, '<r id="2" to="2"/>')).toEqual([
    '<r> has @to "2", which matches no . under the key "k": one reads the same, but has another type',
  ]);
  expect(messagesOf(schema, '<r id="2" to="3"/>')[0]).not.toContain('type');
});
