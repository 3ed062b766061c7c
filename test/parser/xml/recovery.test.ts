import { describe, expect, test } from 'vitest';
import { parseXML, serialize } from '../../../src/index.js';
import { placed, trace } from './trace.js';

describe('each repair is reported with its place, and is an error without recover', () => {
  // prettier-ignore
  test.for([
    ['\n <?xml version="1.0"?><a/>', '<?xml 1.0,,?><a></>', 'misplaced-declaration@2'],
    ['<a><?xml version="1.0"?>b</a>', '<a>b</>', 'misplaced-declaration@3'],
    ['<?xml version="1.0"><a>b<?c?></a>', '<?xml 1.0,,?><a>b<?c ?></>', 'malformed-declaration@19'],
    ['<?xml encoding="utf-8"?><a/>', '<a></>', 'malformed-declaration@0'],
    ['<a>R&D & co &#x;</a>', '<a>R&D & co &#x;</>', 'bare-ampersand@4 bare-ampersand@7 bare-ampersand@12'],
    ['<a b="?x=1&y=2&amp;z"/>', '<a b=[?x=1&y=2&z]></>', 'bare-ampersand@10'],
    ['<a>1 < 2 <3</a>', '<a>1 < 2 <3</>', 'bare-less-than@5 bare-less-than@9'],
    ['<a>if x<y then &lt;</a>', '<a>if x<y then <</>', 'bare-less-than@7'],
    ['<a>x<y and y>z</a>', '<a>x<y and y>z</>', 'bare-less-than@4'],
    ['<a nowrap>x</a>', '<a nowrap=[]>x</>', 'unquoted-attribute@3'],
    ['<td nowrap center>x</td>', '<td nowrap=[] center=[]>x</>', 'unquoted-attribute@4 unquoted-attribute@11'],
    ['<video muted loop>x</video>', '<video muted=[] loop=[]>x</>', 'unquoted-attribute@7 unquoted-attribute@13'],
    ['<d><a b="cut</d>', '<d><a b=[cut]></></>', 'unexpected-end@3 unquoted-attribute@6 mismatched-end-tag@12'],
    ['<r><d><a b="cut</d>"<e/></r>', '<r><d><a b=[cut]></></>"<e></></>', 'malformed-tag@15 unquoted-attribute@9 mismatched-end-tag@15'],
    ['<a><your name here></a>', '<a><your name here></>', 'bare-less-than@3'],
    ['<a href=http://x/>t</a>', '<a href=[http://x/]>t</>', 'unquoted-attribute@3'],
    ['<link href=http://x/a/>', '<link href=[http://x/a]></>', 'unquoted-attribute@6'],
    ['<a><!-- c <b>x</b></a>', '<a><!-- c --><b>x</></>', 'unexpected-end@3'],
    ['<a><!-- c ->x</a>', '<a><!-- c -->x</>', 'unexpected-end@3'],
    ['<!-- c <a/>', '<!-- c --><a></>', 'unexpected-end@0'],
    ['<a><!-- c <b/><!-- d --></a>', '<a><!-- c --><b></><!-- d --></>', 'malformed-comment@16'],
    ['<a><!-- <b>x</b>', '<a><!-- <b>x</b>--></>', 'unexpected-end@3 unclosed-element@16'],
    ['<a><b><![CDATA[<i>]></b><b><![CDATA[y</b></a>', '<a><b><![<i>]></><b><![y]></></>', 'unexpected-end@6 unexpected-end@27'],
    ['<?style href="s"><a/>', '<?style href="s"?><a></>', 'unexpected-end@0'],
    ['<a>Jo <jo@example.com></a>', '<a>Jo <jo@example.com></>', 'bare-less-than@6'],
    ['<a><http://example.com/></a>', '<a><http://example.com/></>', 'bare-less-than@3'],
    ['<a b="<i>x"/>', '<a b=[<i>x]></>', 'bare-less-than@6'],
    ['<a>x]]>y</a>', '<a>x]]>y</>', 'cdata-end-in-text@4'],
    ['<a b="&eacute;">&nbsp;&what;</a>', '<a b=[é]>\xa0&what;</>', 'undeclared-entity@6 undeclared-entity@16 undeclared-entity@22'],
    ['<a><b>1<c>2</a>', '<a><b>1<c>2</></></>', 'mismatched-end-tag@11 mismatched-end-tag@11'],
    ['<a><b><i>1</b>2</i>3</a>', '<a><b><i>1</></>23</>', 'mismatched-end-tag@10 stray-end-tag@15'],
    ['<a><B>1</b>2</a>', '<a><B>1</>2</>', 'mismatched-end-tag@7'],
    ['<a b=1 c=x/y d/>', '<a b=[1] c=[x/y] d=[]></>', 'unquoted-attribute@3 unquoted-attribute@7 unquoted-attribute@13'],
    ["<a b=it's>c</a>", "<a b=[it's]>c</>", 'unquoted-attribute@3'],
    ['<a b=1/>', '<a b=[1]></>', 'unquoted-attribute@3'],
    ['<a b="1>c</a>', '<a b=[1]>c</>', 'unquoted-attribute@3'],
    ['<r><a b="1>c</a><a b="2"/></r>', '<r><a b=[1]>c</><a b=[2]></></>', 'unquoted-attribute@6'],
    ['<a b="say "hi" now" c="5" disk"/>', '<a b=[say "hi" now] c=[5" disk]></>', 'malformed-tag@3 malformed-tag@20'],
    ["<a b='it's'>c</a>", "<a b=[it's]>c</>", 'malformed-tag@3'],
    ['<a b="1"c="2", d="3"/>', '<a b=[1] c=[2] d=[3]></>', 'malformed-tag@8 malformed-tag@13'],
    ['<a b="1" some text</a>', '<a b=[1]> some text</>', 'malformed-tag@8'],
    ['<a><b></b text</a>', '<a><b></> text</>', 'malformed-tag@10'],
    ['<a b="1" b="2"/>', '<a b=[1]></>', 'duplicate-attribute@9'],
    ['<p:a/>', '<{urn:undeclared:p}p:a></>', 'undeclared-prefix@1'],
    ['<a>1\x012\f3&#0;</a>', '<a>1\ufffd2 3\ufffd</>', 'invalid-character@4 invalid-character@6 invalid-character@8'],
    ['<a>&#55357;&#56832;&#55357;</a>', '<a>😀\ufffd</>', 'invalid-character@3 invalid-character@11 invalid-character@19'],
    ['<a/>\n<b/>', '<a></>\n<b></>', 'multiple-roots@5'],
    ['\r\n x y<a/>', '\n x y<a></>', 'text-outside-root@3'],
    ['<a/>\0', '<a></>', 'invalid-character@4 text-outside-root@4'],
    ['<a><b>cut', '<a><b>cut</></>', 'unclosed-element@9 unclosed-element@9'],
    ['<a>x<b c="cu', '<a>x<b c=[cu]></></>', 'unexpected-end@4 unquoted-attribute@7 unclosed-element@12 unclosed-element@12'],
    ['<ab>x</a', '<ab>x</>', 'unexpected-end@5 unclosed-element@8'],
    ['<a>x<![CD', '<a>x</>', 'unexpected-end@4 unclosed-element@9'],
    ['<a><![CDATA[cut', '<a><![cut]></>', 'unexpected-end@3 unclosed-element@15'],
    ['<!doctype a><a/>', '<!DOCTYPE a><a></>', 'malformed-doctype@0'],
    ['<!DOCTYPE a [<!WHAT><!ENTITY e "1">]><a>&e;</a>', '<!DOCTYPE a><a>1</>', 'malformed-doctype@13'],
    ['<!DOCTYPE a [<!ENTITY e "1"><a>&e;</a>', '<!DOCTYPE a><a>1</>', 'malformed-doctype@28 malformed-doctype@28'],
    ['<!DOCTYPE a SYSTEM "a.dtd><a>b</a>', '<!DOCTYPE a><a>b</>', 'unexpected-end@0 malformed-doctype@26'],
    ['<a><!DOCTYPE a>b</a>', '<a>b</>', 'misplaced-doctype@3'],
    ['<!DOCTYPE a [<!ENTITY e "x&e;">]><a>&e;</a>', '<!DOCTYPE a><a>x&e;</>', 'invalid-entity-reference@36'],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;x</b></a>', '<!DOCTYPE a><a><b>x</></>', 'unbalanced-entity@35'],
  ])('%j', ([source, expected, faults]) => {
    const { markup, errors, thrown } = trace(source, { recover: true });
    expect([markup, errors.map(placed).join(' '), thrown]).toEqual([expected, faults, null]);

    const strict = trace(source).thrown;
    expect(placed(strict)).toBe(placed(errors[0]));
    expect(strict.reason).toBe(`${errors[0].reason}. The option recover repairs this`);
  });
});

test.for([
  ['', 'The input is empty'],
  ['<!--c-->', 'The document has no root element'],
])('%j has nothing for recover to save, and its error does not advise it', ([source, reason]) => {
  const error = { code: 'missing-root', reason };
  expect(trace(source).thrown).toMatchObject(error);
  expect(trace(source, { recover: true }).errors).toMatchObject([error]);
});

describe('an element with no end tag', () => {
  test.for([
    ['<d>a<br>b<BR>c<img src="d">e</d>', '<d>a<br/>b<BR/>c<img src="d"/>e</d>'],
    ['<e><link href="a"><id>1</id></e>', '<e><link href="a"/><id>1</id></e>'],
    ['<e><link>a</e>', '<e><link>a</link></e>'],
    ['<c><i><t>1</t><i>2</i><i>3<i>4</c>', '<c><i><t>1</t></i><i>2</i><i>3</i><i>4</i></c>'],
    ['<c><i><t>A<l/></i><i><l/></i></c>', '<c><i><t>A</t><l/></i><i><l/></i></c>'],
    [
      '<c><i><t><![CDATA[A]]> <l/></i><i><l/></i></c>',
      '<c><i><t><![CDATA[A]]> </t><l/></i><i><l/></i></c>',
    ],
    ['<d><p>a <b>b</b></d>', '<d><p>a <b>b</b></p></d>'],
    ['<d><b/><p>a <b>b</b> c</d>', '<d><b/><p>a <b>b</b> c</p></d>'],
    ['<r><f>1<f>2<br>cut', '<r><f>1<f>2<br/>cut</f></f></r>'],
    ['<br>a', '<br>a</br>'],
  ])('in %s ends as in %s', ([source, expected]) => {
    expect(serialize(parseXML(source, { recover: true }))).toBe(expected);
  });

  test('has a location that ends where it does', () => {
    const source = '<c><i>1<br>2<i>3</c>';
    const spans = parseXML(source, { recover: true, locations: true })
      .css('i, br')
      .map(({ location }) => source.slice(location.start, location.end));
    expect(spans).toEqual(['<i>1<br>2', '<br>', '<i>3']);
  });
});

describe('a recovered document has one root', () => {
  test.for([
    ['<!--c--><a>1</a> <b>2</b>x', '<!--c--><document><a>1</a> <b>2</b>x</document>'],
    ['Warning: <a>1<b/>2</a> Cached', '<a>Warning: 1<b/>2 Cached</a>'],
    ['<rss><c/></rss><script src="b"></script>', '<rss><c/><script src="b"/></rss>'],
    [
      '<br /><b>Warning</b>: x<?xml version="1.0"?><rss/>',
      '<?xml version="1.0"?><rss><br/><b>Warning</b>: x</rss>',
    ],
    ['<br><B>Warning</B><br><rss><c/></rss>', '<rss><br/><B>Warning</B><br/><c/></rss>'],
    ['<pre>x<rss><c/></rss>', '<rss><pre>x</pre><c/></rss>'],
    ['<feed/><id>1</id></feed>', '<feed><id>1</id></feed>'],
    ['<html/><div>ad</div>', '<html><div>ad</div></html>'],
    ['<div/><script/>', '<div><script/></div>'],
    ['<item/><item/><script/>', '<document><item/><item/><script/></document>'],
    ['x<!DOCTYPE a><a/><a/>', '<!DOCTYPE a><document>x<a/><a/></document>'],
    ['<!DOCTYPE a [<!WHAT><!ENTITY e "1">]><a>&e;</a>', '<!DOCTYPE a><a>1</a>'],
    ['x<!DOCTYPE a>', '<!DOCTYPE a><document>x</document>'],
    ['only text', '<document>only text</document>'],
    ['', '<document/>'],
  ])('%j', ([source, expected]) => {
    const document = parseXML(source, { recover: true });
    expect(serialize(document)).toBe(expected);
    expect(document.isEqualNode(parseXML(expected))).toBe(true);
  });
});

test('a file cut at any place keeps the text before the cut', () => {
  const prolog = '<?xml version="1.0"?><!DOCTYPE r [<!ENTITY e "1"><!--c-->]>';
  const source = prolog + '<r a="1"><b>one</b><!--c--><![CDATA[two]]><?p d?><b c="2">three</b></r>';
  for (let cut = 0; cut <= source.length; cut++) {
    const head = source.slice(0, cut);
    const { textContent } = parseXML(head, { recover: true }).documentElement;
    const words = ['one', 'two', 'three'].map((word) =>
      head.slice(source.indexOf(word), source.indexOf(word) + word.length),
    );
    expect(textContent.replaceAll(']', ''), head).toBe(words.join(''));
  }
});

test('an HTML entity that an unread DTD may declare is expanded', () => {
  const { errors, events } = trace('<!DOCTYPE a SYSTEM "a"><a>&eacute;&x;</a>', { recover: true });
  expect(errors.map(placed)).toEqual(['undeclared-entity@26', 'unexpanded-entity@34']);
  expect(events).toContain('é&x;');
});

test('a fault that an entity repeats is reported once for each reference', () => {
  const source = '<!DOCTYPE a [<!ENTITY e "&x;&x;&x;">]><a>&e;&e;</a>';
  const { errors } = trace(source, { recover: true });
  expect(errors.map(placed)).toEqual(['undeclared-entity@41', 'undeclared-entity@44']);
  expect(errors[0].reason).toBe('In &e; - The entity &x; is not declared');
});

test('a comment may end in "<!", as conditional ones do', () => {
  expect(trace('<a><!--[if !IE]><!--></a>').markup).toBe('<a><!--[if !IE]><!--></>');
});

test.for(['<!-- x ', '<?p x>', '<b><![CDATA[x</b>'])(
  'many a %j is repaired in one pass',
  (open) => {
    const root = parseXML(`<a>${open.repeat(100_000)}</a>`, { recover: true }).documentElement;
    expect(root.childNodes.length).toBe(100_000);
  },
);
