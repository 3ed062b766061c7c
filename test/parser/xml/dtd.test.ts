import { describe, expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { placed, read, trace } from './trace.js';

const withSubset = (subset, body) => `<!DOCTYPE a [${subset}]>${body}`;

describe('the internal subset', () => {
  // prettier-ignore
  test.for([
    ['<!ENTITY e "1&f;"><!ENTITY f "2"><!ENTITY f "3">', '<a b="&e;">&e;.</a>', '<a b=[12]>12.</>'],
    ['<!ENTITY e "<b c=\'&f;\'>&f;</b>"><!ENTITY f "x">', '<a>1&e;2</a>', '<a>1<b c=[x]>x</>2</>'],
    ['<!ENTITY e "&#38;#60;&#60;b/>">', '<a>&e;</a>', '<a><<b></></>'],
    ['<!ENTITY e "\r\n&#13;&#10;">', '<a b="&e;">&e;</a>', '<a b=[   ]>\n\r\n</>'],
    ['<!ENTITY __proto__ "1"><!ENTITY e "">', '<a>&e;&__proto__;</a>', '<a>1</>'],
    ['<!ENTITY % e "<!ENTITY e \'1\'>">%e;', '<a>&e;</a>', '<a>1</>'],
    ['<!ATTLIST a b CDATA " 1 " c (x|y) #FIXED " x " b CDATA "2">', '<a/>', '<a b=[ 1 ] c=[x]></>'],
    ['<!ATTLIST a b NMTOKENS "0" c CDATA #IMPLIED>', '<a c=" 1 " b=" 1  2 "/>', '<a c=[ 1 ] b=[1 2]></>'],
    ['<!ELEMENT a ((b|c)+, d?)*><!ELEMENT b (#PCDATA|c)*><!ELEMENT c EMPTY>', '<a/>', '<a></>'],
  ])('%s', ([subset, body, expected]) => {
    expect(read(withSubset(subset, body))).toBe(`<!DOCTYPE a>${expected}`);
  });

  // prettier-ignore
  test.for([
    ['<!ENTITY e "&f;"><!ENTITY f "&e;">', '<a>&e;</a>', 'invalid-entity-reference'],
    ['<!ENTITY % e "&#37;e;">%e;', '<a/>', 'invalid-entity-reference'],
    ['<!ENTITY e SYSTEM "e.xml">', '<a b="&e;"/>', 'invalid-entity-reference'],
    ['<!ENTITY e SYSTEM "e.gif" NDATA gif>', '<a>&e;</a>', 'invalid-entity-reference'],
    ['<!ENTITY e "</a><a>">', '<a>&e;</a>', 'unbalanced-entity'],
    ['<!ENTITY e "<">', '<a b="&e;"/>', 'bare-less-than'],
    ['<!ENTITY e "%f;">', '<a/>', 'malformed-doctype'],
    ['<!ELEMENT a (b|c,d)>', '<a/>', 'malformed-doctype'],
    ['<!ELEMENT a (#PCDATA|b)>', '<a/>', 'malformed-doctype'],
    ['<!ENTITY % e "1">', '<a>&e;</a>', 'undeclared-entity'],
    ['<!ATTLIST a p:b CDATA "1">', '<a/>', 'undeclared-prefix'],
  ])('refuses %s', ([subset, body, code]) => {
    expect(trace(withSubset(subset, body)).thrown.code).toBe(code);
  });

  test('a default can declare a namespace', () => {
    const source = withSubset('<!ATTLIST a xmlns CDATA "urn:a">', '<a><b/></a>');
    expect(parseXML(source).documentElement.firstChild.namespaceURI).toBe('urn:a');
  });

  test('attributes of type ID feed id()', () => {
    const source = withSubset('<!ATTLIST b k ID #IMPLIED>', '<a><c k="x"/><b k=" x "/></a>');
    expect(parseXML(source).xpathValue('name(id("x"))')).toBe('b');
  });

  test('the doctype keeps its identifiers and its subset', () => {
    const { doctype } = parseXML('<!DOCTYPE a PUBLIC "p\n q" \'s\' [<!--]-->\r\n]><a/>');
    const { name, publicId, systemId, internalSubset } = doctype;
    expect([name, publicId, systemId, internalSubset]).toEqual(['a', 'p q', 's', '<!--]-->\n']);
  });
});

describe('what is not read', () => {
  test.for([
    ['<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>', [30]],
    [withSubset('<!ENTITY e SYSTEM "e.xml">', '<a>&e;</a>'), [44]],
    [withSubset('<!ENTITY % p SYSTEM "p">%p;<!ENTITY e "1">', '<a>&e;</a>'), [37, 60]],
  ])('is reported, and stays as text: %s', ([source, offsets]) => {
    const { markup, errors } = trace(source);
    expect(markup).toBe('<!DOCTYPE a><a>&e;</>');
    expect(errors.map(placed)).toEqual(offsets.map((offset) => `unexpanded-entity@${offset}`));
  });

  test('cannot matter to a standalone document', () => {
    const prolog = '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a.dtd"';
    expect(trace(`${prolog}><a>&e;</a>`).thrown.code).toBe('undeclared-entity');
    const subset = '[<!ENTITY % p SYSTEM "p">%p;<!ENTITY e "1">]';
    expect(trace(`${prolog}${subset}><a>&e;</a>`).markup).toContain('<a>1</>');
  });

  test.for([
    '-//W3C//DTD XHTML 1.0 Strict//EN',
    '-//W3C//DTD XHTML 1.1//EN',
    '-//W3C//DTD XHTML 1.1 plus MathML 2.0 plus SVG 1.1//EN',
    '-//WAPFORUM//DTD XHTML Mobile 1.0//EN',
  ])('%s brings the references of HTML', (id) => {
    const source = `<!DOCTYPE a PUBLIC "${id}" "x.dtd"><a b="&LT;">&eacute;&nvlt;</a>`;
    expect(read(source)).toBe('<!DOCTYPE a><a b=[<]>é<\u20d2</>');
  });
});
