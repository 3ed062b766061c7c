// What `serialize` takes from outside the node: the XML version, and prefixes that values use.
import { describe, expect, test } from 'vitest';
import { parseXML, serialize, XMLSerializer } from '../../../src/index.js';
import { select } from '../../../src/stream/index.js';

describe('XML 1.1', () => {
  const declaration = '<?xml version="1.1"?>';

  test('has references for control characters', () => {
    const source = `${declaration}<t a="&#1;">&#27;&#133;&#8232;</t>`;
    const document = parseXML(source);
    expect(document.documentElement.textContent).toBe('\x1b\x85\u2028');
    expect(serialize(document)).toBe(source);
    document.documentElement.replaceChildren(document.createCDATASection('a\x02b'));
    expect(parseXML(serialize(document)).documentElement.textContent).toBe('a\x02b');
  });

  test.each([`${declaration}<t>&#0;</t>`, `${declaration}<t>\x1b</t>`, '<t>&#x1b;</t>'])(
    '%j is still refused',
    (source) => expect(() => parseXML(source)).toThrow(/does not allow/),
  );

  test('has none in a comment', () => {
    const document = parseXML(`${declaration}<t/>`);
    document.append(document.createComment('\x1b'));
    expect(() => serialize(document)).toThrow(/U\+001B/);
  });
});

describe('an element written alone', () => {
  const within = (content) => `<r xmlns:i="I" xmlns:x="X" xmlns:y="Y">${content}</r>`;

  test.each([
    ['<v i:type="x:string"/>', '<v xmlns:x="X" xmlns:i="I" i:type="x:string"/>'],
    ['<v>x:Server</v>', '<v xmlns:x="X">x:Server</v>'],
    ['<v><w s="x:a/y:*"/></v>', '<v><w xmlns:x="X" xmlns:y="Y" s="x:a/y:*"/></v>'],
    ['<v xmlns:x="Z" s="x:a"/>', '<v xmlns:x="Z" s="x:a"/>'],
    ['<v s="x://a xx:b xml:c xmlns:d"/>', '<v s="x://a xx:b xml:c xmlns:d"/>'],
  ])('%s keeps the prefixes of its values', async (content, expected) => {
    expect(serialize(parseXML(within(content)).atCss('v'))).toBe(expected);
    const matches = [];
    for await (const match of select([within(content)], 'v', { type: 'xml' })) matches.push(match);
    expect(matches.map((match) => serialize(match))).toEqual([expected]);
  });

  test('keeps the default namespace for a type with no prefix', () => {
    const element = parseXML('<r xmlns="D" xmlns:i="I"><i:v i:type="T"/></r>').atCss('v');
    expect(parseXML(serialize(element)).lookupNamespaceURI(null)).toBe('D');
  });

  test('is as in a browser from XMLSerializer', () => {
    const element = parseXML(within('<v s="x:a"/>')).atCss('v');
    expect(new XMLSerializer().serializeToString(element)).toBe('<v s="x:a"/>');
  });
});
