import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML, serialize, XMLSerializer } from '../../../src/index.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';
const XHTML = 'http://www.w3.org/1999/xhtml';

function edited(source, edit) {
  const document = parseXML(source);
  edit(document.documentElement, document);
  return document;
}

test('a doctype moved to another document adds no default that the tree lacks', () => {
  const { doctype } = parseXML('<!DOCTYPE a [<!ATTLIST a b CDATA "c">]><a/>');
  const document = edited('<a/>', (_, d) => d.prepend(doctype));
  expect(serialize(document)).toBe('<!DOCTYPE a><a/>');
});

test('a doctype may have any name that the parser accepts', () => {
  expect(serialize(parseXML('<!DOCTYPE a:b:c><a/>'))).toBe('<!DOCTYPE a:b:c><a/>');
});

test('an attribute alone is refused if XML cannot hold its value', () => {
  const { documentElement } = edited('<a/>', (a) => a.setAttribute('b', '\x01'));
  expect(() => serialize(documentElement.attributes[0])).toThrow('U+0001');
});

describe('serialize', () => {
  test.each([
    '<a b="&#9;&#10;&#13;&quot;&lt;&amp;">&#13;\n]]&gt;<![CDATA[<&]]><!--c--><?d?><?e f?></a>',
    '<?xml version="1.0" encoding="utf-8" standalone="no"?><a/>',
    `<!DOCTYPE a PUBLIC "p" 's"' [<!ENTITY e "x"><!ATTLIST a b CDATA "c">]><a b="d"/>`,
    '<!DOCTYPE a PUBLIC "p" ""><a/>',
    '<a xmlns="u" xmlns:p="u" xmlns:q="u"><p:b q:c="" xmlns:p="u"/><d xmlns=""/></a>',
    '<__proto__:a xmlns:__proto__="constructor" xml:lang="en"/>',
    `<p xmlns="${XHTML}"><br /><b></b><template><i>a</i></template></p>`,
  ])('writes %s as it was read', (source) => {
    expect(serialize(parseXML(source))).toBe(source);
  });

  test('the declaration names the encoding that a string is stored in', () => {
    const document = parseXML('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>');
    expect(parseXML(Buffer.from(serialize(document))).documentElement.textContent).toBe('é');
  });

  test.each([
    [(a, d) => a.append(d.createElement('b')), '><b xmlns=""/></a>'],
    [(a, d) => a.append(d.createElementNS('v', 'q:b')), '><q:b xmlns:q="v"/></a>'],
    [(a, d) => a.append(d.createElementNS('w', 'p:b')), '><p:b xmlns:p="w"/></a>'],
    [(a) => a.setAttributeNS('v', 'b', ''), ' p:b=""/>'],
    [(a) => a.setAttributeNS('u', 'b', ''), ' xmlns:ns1="u" ns1:b=""/>'],
    [(a) => a.setAttributeNS('w', 'p:b', ''), ' xmlns:ns1="w" ns1:b=""/>'],
    [(a) => a.setAttributeNS(XMLNS, 'xmlns', 'other'), '/>'],
    [(a) => a.setAttribute('xml:lang', 'en'), ' xml:lang="en"/>'],
  ])('declares what an edit needs: %s', (edit, rest) => {
    const start = '<a xmlns="u" xmlns:p="v"';
    expect(serialize(edited(`${start}/>`, edit))).toBe(start + rest);
  });

  test('parts a CDATA section that cannot be written whole', () => {
    const document = edited('<a><![CDATA[x]]></a>', (a) => (a.firstChild.data = 'a]]>b\rc'));
    expect(parseXML(serialize(document)).documentElement.textContent).toBe('a]]>b\rc');
  });

  test.each([
    ['CDATA "c"', (a) => a.removeAttribute('b'), '<a/>'],
    ['NMTOKENS #IMPLIED', (a) => a.setAttribute('b', 'c  d'), '<a b="c  d"/>'],
  ])('leaves out a subset whose %s would undo an edit', (declaration, edit, root) => {
    const document = edited(`<!DOCTYPE a [<!ATTLIST a b ${declaration}>]><a/>`, edit);
    expect(serialize(document)).toBe(`<!DOCTYPE a>${root}`);
  });

  test('writes HTML as XML', () => {
    const page = parseHTML(`<html xmlns="${XHTML}" xmlns:og="o"><script>a<b</script><br>&nbsp;`);
    expect(serialize(page, { as: 'xml' })).toBe(
      `<html xmlns="${XHTML}" xmlns:og="o"><head><script>a&lt;b</script></head><body><br />\u00a0</body></html>`,
    );
  });

  test.each([
    [(a) => a.append('\0'), 'text holds U+0000, which XML does not allow (at /r/a)'],
    [(a) => a.setAttribute('b', '\ud800'), 'the attribute b holds U+D800'],
    [(a) => a.setAttribute('p:b', ''), 'a name with a prefix needs a namespace'],
    [(a, d) => a.append(d.createElement('p:b')), '"p:b" is not an XML name'],
    [(a, d) => a.append(d.createComment('a--b')), 'a comment cannot hold "--"'],
    [(a, d) => a.append(d.createComment('a-')), 'a comment cannot hold "-"'],
    [(a, d) => a.append(d.createProcessingInstruction('XML', '')), 'cannot be the target'],
    [(a, d) => a.append(d.createProcessingInstruction('p', ' a')), 'cannot hold " "'],
    [(a) => a.setAttributeNS(XMLNS, 'xmlns:p', ''), 'the prefix "p" cannot stand for ""'],
    [(a) => a.setAttributeNS(XMLNS, 'xmlns:xml', 'u'), 'the prefix "xml" cannot'],
    [(a) => a.setAttribute('xmlns', 'u'), 'only createElementNS can set'],
    [(a, d) => d.documentElement.remove(), '0 root elements'],
    [(a, d) => d.prepend(d.implementation.createDocumentType('a', '<', '')), 'public identifier'],
    [(a, d) => d.prepend(d.implementation.createDocumentType('a', '', `'"`)), 'both kinds'],
  ])('refuses %s', (edit, message) => {
    const document = edited('<r><a/></r>', (r, d) => edit(r.firstChild, d));
    const error = { name: 'InvalidStateError', message: expect.stringContaining(message) };
    expect(() => serialize(document)).toThrow(expect.objectContaining(error));
  });

  test('depth does not overflow the stack, with a declaration at each level', () => {
    const levels = Array.from({ length: 30_000 }, (_, i) => `<a xmlns:p${i}="u${i}">`);
    const source = `${levels.join('')}x${'</a>'.repeat(levels.length)}`;
    expect(serialize(parseXML(source)) === source).toBe(true);
  });
});

describe('XMLSerializer', () => {
  const write = (node) => new XMLSerializer().serializeToString(node);

  test('keeps the declaration and leaves out the internal subset', () => {
    const declaration = '<?xml version="1.0" encoding="ISO-8859-1" standalone="yes"?>';
    expect(write(parseXML(`${declaration}\n<!DOCTYPE a SYSTEM "s" [ ]><?p?><a/>`))).toBe(
      `${declaration}<!DOCTYPE a SYSTEM "s"><?p ?><a/>`,
    );
  });

  test('prefers the default namespace, then a prefix in scope', () => {
    const document = edited('<r xmlns="u" xmlns:p="v"/>', (r, d) => {
      r.append(d.createElementNS('u', 'q:a'), d.createElementNS('v', 'b'));
    });
    expect(write(document)).toBe('<r xmlns="u" xmlns:p="v"><a/><p:b/></r>');
  });

  test('innerHTML declares the namespaces of each child, and refuses nothing', () => {
    const document = edited('<r xmlns="u" xmlns:p="v"><a/><p:b/></r>', (r) => r.append('\x01'));
    expect(document.documentElement.innerHTML).toBe('<a xmlns="u"/><p:b xmlns:p="v"/>\x01');
  });

  test('takes only a node', () => {
    expect(() => write('<a/>')).toThrow(TypeError);
  });
});
