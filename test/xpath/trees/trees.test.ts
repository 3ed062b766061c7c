import { parseDocument } from 'htmlparser2';
import * as parse5 from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { describe, expect, test } from 'vitest';
import { compileQuery, domhandlerTree, parse5Tree } from '../../../src/query.js';

const on = (tree) => (node, query, options?) =>
  compileQuery(query, { tree, ...options }).value(node);

describe('domhandlerTree', () => {
  const value = on(domhandlerTree);

  test('reads a page from htmlparser2 as HTML', () => {
    const page = parseDocument('<html xmlns="http://www.w3.org/1999/xhtml"><P>a<svg><a/></svg>');
    expect(value(page, 'count(//P)')).toBe(1);
    expect(value(page, 'namespace-uri(//*:a)')).toBe('http://www.w3.org/2000/svg');
  });

  test('finds form controls in a fragment', () => {
    expect(value(parseDocument('<input type=checkbox checked><input>'), ':checked')).toHaveLength(
      1,
    );
  });

  test('resolves the namespaces of XML, anew after a change', () => {
    const feed = parseDocument('<f xmlns:d="urn:d"><d:T><![CDATA[x]]></d:T></f>', {
      xmlMode: true,
    });
    const options = { namespaces: { e: 'urn:d' } };
    expect(value(feed, 'string(//e:T/text())', options)).toBe('x');
    feed.children[0].attribs = { 'xmlns:d': 'urn:other' };
    expect(value(feed, '//e:T', options)).toEqual([]);
  });

  test('keeps a template’s content out of the document', () => {
    const page = parse5.parse('<template><b></b></template>', { treeAdapter: adapter });
    expect(value(page, 'count(//b | //template/node())')).toBe(0);
  });

  test('gives one node for an attribute, whose value follows changes', () => {
    const page = parseDocument('<a id=i href=x title=t></a>');
    const [id, href, title] = value(page, '//@*');
    expect(href).toMatchObject({ name: 'href', value: 'x', ownerElement: page.children[0] });
    page.children[0].attribs.href = 'y';
    delete page.children[0].attribs.id;
    expect([href.value, href.textContent, id.value]).toEqual(['y', 'y', 'i']);
    expect(value(page, 'a::attr(href)')[0]).toBe(href);
    const held = value(page, '$held | //@href', { variables: { held: [title, id, href] } });
    expect(held.map(({ name }) => name)).toEqual(['href', 'title', 'id']);
  });

  test('gives an attribute the namespace that its prefix has now', () => {
    const feed = parseDocument('<f xmlns:d="urn:d"><e d:a="1"/></f>', { xmlMode: true });
    const [held] = value(feed, '//e/@*');
    feed.children[0].children[0].attribs['d:a'] = '2';
    expect(held.value).toBe('2');
    feed.children[0].attribs['xmlns:d'] = 'urn:other';
    expect(value(feed, 'namespace-uri(//e/@*)')).toBe('urn:other');
  });

  test.each([{}, { lowerCaseAttributeNames: false, lowerCaseTags: false }])(
    'finds the names of SVG by their capitals, parsed with %o',
    (options) => {
      const markup = '<html><svg viewBox="0 0 1 1"><linearGradient gradientUnits=u /></svg>';
      const page = parseDocument(markup, options);
      const queries = [
        '[viewBox]',
        '[*|viewBox^="0"]',
        '//@viewBox',
        'linearGradient[gradientUnits=u]',
      ];
      for (const query of queries) expect(value(page, query), query).toHaveLength(1);
      expect(value(parseDocument('<a viewbox=""/>', { xmlMode: true }), '[viewBox]')).toEqual([]);
    },
  );
});

describe('parse5Tree', () => {
  const value = on(parse5Tree);

  test('follows a change among siblings', () => {
    const fragment = parse5.parseFragment('<a></a><b></b><i></i>');
    expect(value(fragment, 'name(a/following-sibling::*)')).toBe('b');
    fragment.childNodes.reverse();
    expect(value(fragment, 'name(i/following-sibling::*[2])')).toBe('a');
  });

  test.each([
    [':checked', 'r2 o2 o4'],
    [':indeterminate', 'r3'],
    [':default', 'r1 r2 go'],
    [':placeholder-shown', 't'],
    [':invalid', 'f t n'],
    [':out-of-range', 'n'],
  ])('tells %s from the markup', (selector, expected) => {
    const form = parse5.parse(`<form id=f>
      <input type=radio name=a id=r1 checked><input type=radio name=a id=r2 checked>
      <input type=radio name=b id=r3><input id=t placeholder=x required>
      <input id=n type=number max=3 value=4><button id=go></button><button></button>
      <select><option disabled><option id=o2><option></select>
      <select><optgroup><option id=o4></select><select size=2><option></select></form>`);
    const found = value(form, selector).map((node) => value(node, 'string(@id)'));
    expect(found.join(' ')).toBe(expected);
  });
});
