import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../../src/index.js';
import { compileXPath } from '../../../src/query.js';
import { select } from '../../../src/stream/index.js';

describe('what can throw waits for its guard', () => {
  const source = '<r><k re="a"><ok/><j re="a"/></k><k re="("><j re="("/></k></r>';
  const functions = { check: (_, pattern) => new RegExp(pattern).test('a') };

  test.each([
    '//k[ok][matches("a", @re)]',
    '//k[ok][replace("a", @re, "b") = "b"]',
    '//k[ok][matches("a", "a", translate(@re, "a", "i"))]',
    '//k[ok][check(string(@re)) = true()]',
    '//k[ok]/j[matches("a", @re)]',
    '//k[ok]//j[check(string(@re)) = true()]',
  ])('%s', async (path) => {
    const document = parseXML(source);
    const found = document.xpath(path, { functions });
    expect(found).toHaveLength(1);
    const query = compileXPath(path, { functions });
    expect(document.css('*').filter((element) => query.matches(element))).toEqual(found);
  });

  test('a variable that must be nodes', () => {
    const variables = { v: 'text' };
    for (const use of ['$v/@a', 'count($v) > 0', '$v | @a', '$v[1]']) {
      expect(parseXML(source).xpath(`//k[none][${use}]`, { variables })).toEqual([]);
    }
  });

  test.each(['//k[ok][matches("a", @re)]', '//k[@re = "a"]/j[matches("a", @re)]'])(
    'in a stream, %s',
    async (path) => {
      const found = [];
      for await (const element of select(source, path, { type: 'xml' })) found.push(element);
      expect(found).toHaveLength(1);
    },
  );

  test('a node that is not on the axis is not tested', () => {
    const document = parseXML('<k re="("><k re="a"/><k re="a"/><j/></k>');
    expect(document.xpath('//j/preceding::k[matches("a", @re)][3]')).toEqual([]);
    expect(document.xpathValue('count(//j[count(preceding::k[matches("a", @re)]) = 2])')).toBe(1);
  });
});

test('namespace nodes mean the same to a compiled query', () => {
  const root = parseXML('<r xmlns:a="urn:a" xmlns:b="urn:b" c=""/>').documentElement;
  const variables = { held: root.xpath('namespace::*') };
  expect(compileXPath('$held').all(root, { variables })).toEqual(variables.held);
  expect(compileXPath('count($held | namespace::* | @c)').value(root, { variables })).toBe(4);
});

test('only a node in the document is the target', () => {
  const document = parseHTML('<div><p id=x></p></div>', { url: 'https://a.example/#x' });
  const [div, p] = document.css('div, p');
  expect(p.matches(':target')).toBe(true);
  div.remove();
  expect([p.matches(':target'), div.css(':target')]).toEqual([false, []]);
});

test('a doctype matches where it is selected', () => {
  for (const document of [parseXML('<!DOCTYPE r><r/>'), parseHTML('<!DOCTYPE html>')]) {
    for (const path of ['//node()', '/node()', 'node()', '/descendant-or-self::node()']) {
      const query = compileXPath(path);
      expect(query.matches(document.doctype)).toBe(query.all(document).includes(document.doctype));
    }
  }
});

test('a resolver is asked once for each prefix', () => {
  const document = parseXML('<r xmlns="urn:b"/>');
  for (const namespace of ['urn:a', 'urn:b', 'urn:b']) {
    const asked = [];
    const resolver = (prefix) => (asked.push(prefix), prefix === 'p' ? namespace : 'urn:q');
    const { numberValue } = document.evaluate('count(/q:r | /p:r | /p:r)', document, resolver);
    expect([numberValue, asked]).toEqual([namespace === 'urn:b' ? 1 : 0, ['q', 'p']]);
  }
});

test('counts and positions on overlapping axes are those of the plain sets', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc
      .tuple(fc.constantFrom('a', 'b'), fc.array(tie('node'), { maxLength: 4 }))
      .map(([name, children]) => `<${name} k="">${children.join('')}</${name}>`),
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('t', '<a/>', '<!---->'),
      tie('tree'),
      tie('tree'),
    ),
  }));
  const axes = 'preceding following preceding-sibling following-sibling ancestor ancestor-or-self';
  // The first predicate spends the work budget, so that the walks after it remember.
  const spent = `[count(/r/s[count(preceding-sibling::s) >= 0]) > 0]`;
  const step = fc.tuple(
    fc.constantFrom(...axes.split(' ')),
    fc.constantFrom('a', 'node()', '*[b]'),
  );
  const property = fc.property(tree, step, fc.boolean(), (markup, [axis, kind], spends) => {
    const document = parseXML(`<r>${markup}${'<s/>'.repeat(spends ? 520 : 1)}</r>`);
    const contexts = `(/r/*[1]//node() | /r/*[1]//@k)${spent}`;
    const same = (a, b) => `count(${a} | ${b}) = count(${a}) and count(${a}) = count(${b})`;
    const [own, set] = [`${axis}::${kind}`, `(${axis}::${kind} | self::none)`];
    const second = axis.startsWith('following') ? '2' : 'last() - 1';
    const check = `count(${own}) = count(${set}) and count(../${own}) = count(../${own} | self::none)
      and ${same(`${own}[2]`, `${set}[${second}]`)}`;
    expect(document.xpath(`${contexts}[not(${check})]`)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
