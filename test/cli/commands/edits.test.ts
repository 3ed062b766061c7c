import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folderWith, ryoba, success } from '../support.js';

const XML = `<?xml version='1.0' standalone='yes' ?>
<!DOCTYPE r [ <!ENTITY e "ent"> <!ATTLIST n d CDATA "default"> ]>
<!-- before -->
<r  xmlns:p = 'urn:p'>
  <a id = '1'
     k="&#65;" >&e; &#x42;&gt;</a >
  <b /><c><![CDATA[<]]></c><n/>
  <?pi  data ?>
</r>

`;

/** Edits in place, and expects the file to differ from the source by one replacement alone. */
async function expectChange(name, source, args, from, to, files = {}) {
  const folder = folderWith({ [name]: source, ...files });
  expect(await folder.ryoba(...args, '--in-place', name)).toEqual(success(''));
  expect(source).toMatch(from);
  expect(folder.text(name)).toBe(source.replace(from, to));
}

describe('an XML edit changes only what it touches', () => {
  test.each([
    [['remove', 'b'], '<b />', ''],
    [['remove', '//@k'], '\n     k="&#65;"', ''],
    [['remove', 'a::text'], '&e; &#x42;&gt;', ''],
    [['remove', '/comment()'], '<!-- before -->\n', ''],
    [['remove', '//processing-instruction()'], '  <?pi  data ?>\n', ''],
    [['rename', 'a', 'p:z'], /<a( [^]*)<\/a/, '<p:z$1</p:z'],
    [['rename', 'b', '{name()}{name(..)}'], '<b />', '<br />'],
    [['rename', 'b', 'q:b', '--ns', 'q=urn:q'], '<b />', '<q:b xmlns:q="urn:q" />'],
    [['rename', '/r', 's'], /<r( [^]*)<\/r>/, '<s$1</s>'],
    [['rename', '//@id', 'p:id'], ' id =', ' p:id ='],
    [['value', '//@id', `{. + 1}'"<`], "'1'", `'2&#39;"&lt;'`],
    [['value', 'a', '<{@k}&'], '&e; &#x42;&gt;', '&lt;A&amp;'],
    [['value', 'b', '{$v}', '--var', 'v={x}'], '<b />', '<b>{x}</b>'],
    [['value', 'c', '{{&}}'], 'CDATA[<]', 'CDATA[{&}]'],
    [['value', '//n/@d', 'x'], '<n/>', '<n d="x"/>'],
    [['value', '/comment()', 'x'], ' before ', 'x'],
    [['replace', 'b', '<p:x y="{//c}">{//c}</p:x>z'], '<b />', '<p:x y="&lt;">&lt;</p:x>z'],
    [['replace', 'a::text', '<i>{.}</i>'], '&e; &#x42;&gt;', '<i>ent B&gt;</i>'],
    [['append', 'a', '<n/>'], '</a >', '<n/></a >'],
    [['append', 'a::text', '!'], '</a >', '!</a >'],
    [['append', '//@id', '0'], "'1'", "'10'"],
    [['prepend', '//@id', '0'], "'1'", "'01'"],
    [['prepend', 'c', '<n/>'], '<c>', '<c><n/>'],
    [['before', 'a', '<!--{@id}-->'], '  <a ', '  <!--1-->\n  <a '],
    [['after', 'a', '<p:x/>'], '</a >', '</a >\n  <p:x/>'],
    [['before', '/r', '<!--x-->'], '<r ', '<!--x-->\n<r '],
    [['set', 'a', 'id', '{@id + 1}'], "'1'", "'2'"],
    [['set', 'b', 'p:{name()}', '"'], '<b />', '<b p:b="&quot;" />'],
    [['set', 'b', 'xml:lang', 'en'], '<b />', '<b xml:lang="en" />'],
    [['set', 'b', 'xmlns:q', 'urn:q'], '<b />', '<b xmlns:q="urn:q" />'],
    [['set', 'b', 'q:x', '1', '--ns', 'q=u'], '<b />', '<b q:x="1" xmlns:q="u" />'],
    [['value', 'b', '${HOME} {{', '--literal'], '<b />', '<b>${HOME} {{</b>'],
    [['value', 'b', '[{string(name)}]'], '<b />', '<b>[]</b>'],
  ])('%j', (args, from, to) => expectChange('f.xml', XML, args, from, to));

  test.each([
    [`$('b').setAttribute('x', '1'); $('b').setAttribute('y', '')`, '<b />', '<b x="1" y="" />'],
    [`await null; $('a').setAttribute('id', variables.v + file)`, "'1'", "'2f.xml'"],
    [`$('b').before($('n'))`, /(<b \/>.*)<n\/>/, '<n/>\n  $1'],
    [`$('c').append($('a'))`, /  (<a [^]*<\/a >)\n([^]*)<\/c>/, '$2$1</c>'],
    [
      `const w = document.createElement('w'); $('a').before(w); w.append($('a'))`,
      /<a [^]*<\/a >/,
      '<w>$&</w>',
    ],
    [`$('b').after(document.createElementNS('urn:q', 'q'))`, '<b />', '<b /><q xmlns="urn:q"/>'],
    [`$('b').setAttributeNS('urn:q', 'q:x', '')`, '<b />', '<b q:x="" xmlns:q="urn:q" />'],
    [`document.append(document.createComment('end'))`, '</r>', '</r>\n<!--end-->'],
    [`$('a').firstChild.splitText(1).before('!')`, '&e; &#x42;&gt;', 'e!nt B&gt;'],
  ])('with the script %s', (body, from, to) => {
    const script = `export default async (document, { file, variables }) => {
      const $ = (query) => document.at(query); ${body};
    }`;
    const args = ['edit', '--script', 's.mjs', '--var', 'v=2'];
    return expectChange('f.xml', XML, args, from, to, { 's.mjs': script });
  });

  test('new elements take the default namespace without declaring it again', () =>
    expectChange(
      'pom.xml',
      '<p xmlns="urn:m"><d/></p>',
      ['append', 'd', '<v>1</v>'],
      '<d/>',
      '<d><v>1</v></d>',
    ));

  test('matches may be nested', async () => {
    const edited = async (...args) =>
      (await ryoba([...args, '--xml'], "<r><a><a  x='1'/></a></r>")).stdout;
    expect(await edited('rename', 'a', 'b')).toBe("<r><b><b  x='1'/></b></r>");
    expect(await edited('remove', 'a')).toBe('<r></r>');
    expect(await edited('replace', 'a', '<c/>')).toBe('<r><c/></r>');
    expect(await edited('append', 'a', '{count(//a)}')).toBe("<r><a><a  x='1'>2</a>2</a></r>");
  });

  test('whatever surrounds it', async () => {
    const piece = fc.constantFrom(
      '<x  y = "&#9;"\r\n/>',
      '<x></x\n>',
      '&e;',
      '&m;',
      '&none;',
      '\r\n',
      '\r',
      '😀',
      '&#13;',
      '<![CDATA[]]>',
      '<!---->',
      '<?p?>',
    );
    const around = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
    const doctype = '<!DOCTYPE r [<!ENTITY e "t"><!ENTITY m "t<m/>t"><!ENTITY none "">]>';
    const property = fc.asyncProperty(around, around, async (before, after) => {
      const source = (middle) => `${doctype}<r>mixed${before}${middle}${after}</r>`;
      expect(await ryoba(['remove', 'it'], source('<it>1</it>'))).toEqual(success(source('')));
      expect(await ryoba(['replace', 'it', 'x'], source('<it/>'))).toEqual(success(source('x')));
    });
    await fc.assert(property, { seed: 1 });
  });

  test('at any depth', async () => {
    const deep = (middle) => `${'<x>'.repeat(20_000)}${middle}${'</x>'.repeat(20_000)}`;
    expect(await ryoba(['rename', 'a', 'b'], deep('<a />'))).toEqual(success(deep('<b />')));
  });
});

describe('an HTML edit changes only what it touches', () => {
  const HTML = `<!doctype HTML>
<HTML><head><script>a < b</script></head>
<body class=home>
<P hidden>One&nbsp;<B>two</B><img src=a.png alt='"A"'>
<table><tr><td>1</table></span>
</body>
</html>
`;

  test.each([
    [['remove', 'script'], '<script>a < b</script>', ''],
    [['remove', 'head'], /<head>.*<\/head>/, ''],
    [['replace', 'head', '<head><meta></head>'], /<head>.*<\/head>/, '<head><meta></head>'],
    [['replace', 'body', '<body>x</body>'], /<body[^]*<\/body>/, '<body>x</body>'],
    [['rename', 'b', 'strong'], '<B>two</B>', '<strong>two</strong>'],
    [['value', 'body::attr(class)', 'a b'], 'home', '"a b"'],
    [['value', '//@hidden', 'x'], 'hidden', 'hidden="x"'],
    [['value', 'script', 'b > a'], 'a < b', 'b > a'],
    [
      ['replace', 'img', '<a title={@alt}>{"<i>"}</a>'],
      /<img.*>/,
      '<a title="&quot;A&quot;">&lt;i&gt;</a>',
    ],
    [['append', 'body', '<hr>'], '</body>', '<hr>\n</body>'],
    [['append', 'tr', '<td>2'], '</table>', '</td><td>2</td></table>'],
  ])('%j', (args, from, to) => expectChange('f.html', HTML, args, from, to));

  test.each([
    [
      ['remove', 'script'],
      '<head></head><script></script><P></body><script></script>',
      '<head></head><P></body>',
    ],
    [
      ['append', 'body', '<hr>'],
      '<body><B></B></body><BR>\n</html>',
      '<body><B></B></body><BR><hr>\n</html>',
    ],
    [
      ['append', 'body', 'x'],
      '<body><P><I>a<br></body>\n</html>',
      '<body><P><I>a<br></i></p>x</body>\n</html>',
    ],
    [['append', 'ul, li', '{name()}'], '<UL><LI></UL>', '<UL><LI>li</li>ul</UL>'],
    [['value', 'body', 'x'], '<BODY><BR></BODY>\n</HTML>\n', '<BODY>x</BODY>\n</HTML>\n'],
  ])('%j on %j', async (args, source, expected) => {
    expect(await ryoba([...args, '--html'], source)).toEqual(success(expected));
  });

  test('a snippet gains no wrappers', async () => {
    expect(await ryoba(['append', 'body', '<hr>'], '<p class=x>Hi</p>')).toEqual(
      success('<p class=x>Hi</p><hr>'),
    );
  });

  test('misnested markup is written anew when it cannot be patched', async () => {
    expect((await ryoba(['rename', 'b', 'q'], '<b>1<p>2</b>3</p>')).stdout).toBe(
      '<q>1</q><p><q>2</q>3</p>',
    );
  });
});

describe('edits', () => {
  test('print the input as it is when nothing matches', async () => {
    expect(await ryoba(['remove', 'q'], '<p  a=1>')).toEqual({
      status: 1,
      stdout: '<p  a=1>',
      stderr: 'ryoba: Nothing matches q\n',
    });
  });

  test('count the matches with position() and last()', async () => {
    const text = `{position()}/{last()} {count(b[position() = last()])} {'last()'}`;
    expect((await ryoba(['value', 'a', text], '<r><a><b/><b/></a><a/></r>')).stdout).toBe(
      '<r><a>1/2 1 last()</a><a>2/2 0 last()</a></r>',
    );
  });

  test('add markup after a CDATA section, as after other text', async () => {
    expect((await ryoba(['append', '//text()', '<b/>'], '<r><![CDATA[x]]></r>')).stdout).toBe(
      '<r><![CDATA[x]]><b/></r>',
    );
  });

  test.each([
    '${HOME}/lib',
    'Hello {name}',
    'Hello { 0 }',
    '{00000000-0000-0000-0000-000000000000}',
    '${project.version}',
    '${env:HOME}',
    '${HOME:-/root}',
    '{"a": 1}',
    '{$name}',
    '{}',
    '{',
  ])('refuse the braces in %s', async (text) => {
    for (const source of ['<r><a>x</a></r>', '<r xmlns="urn:r"><a>x</a></r>']) {
      const { status, stdout, stderr } = await ryoba(['value', 'a', text], source);
      expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/\{\{.*--literal/)]);
    }
  });

  test.each(['<?php  a() ?>', '{% if a %}<b id="{{ c }}">x</b>', '<script>{{ a < b }}</script>'])(
    'add the template code in %s',
    async (markup) => {
      const { stdout } = await ryoba(['append', 'p', '--literal', markup], '<p></p>');
      expect(stdout).toBe(`<p>${markup.replace('  ', ' ')}</p>`);
    },
  );

  test('say when the matches are inside a template element', async () => {
    const source = '<template><p>a</p></template>';
    expect((await ryoba(['remove', 'p'], source)).stderr).toContain('inside a <template>');
    expect((await ryoba(['remove', 'q'], source)).stderr).toBe('ryoba: Nothing matches q\n');
  });

  test('keep a comment with the element whose line it ends', async () => {
    expect(await ryoba(['after', 'a', '<b/>'], '<r>\n  <a/> <!--c-->\n</r>')).toEqual(
      success('<r>\n  <a/> <!--c-->\n  <b/>\n</r>'),
    );
  });

  test.each([
    ['xmlns', '<r xmlns:p="old" xmlns="new"><p:a p:x="1" y=""><b/></p:a><c xmlns="c"/></r>'],
    ['xmlns:p', '<r xmlns:p="new"><p:a p:x="1" y=""><b/></p:a><c xmlns="c"/></r>'],
  ])('set the declaration %s', async (name, expected) => {
    const source = '<r xmlns:p="old"><p:a p:x="1" y=""><b/></p:a><c xmlns="c"/></r>';
    expect(await ryoba(['set', '/*', name, 'new'], source)).toEqual(success(expected));
  });

  test('take a bare name that finds something at one match', async () => {
    expect(await ryoba(['set', 'a', 'x', '{n}'], '<r><a><n>1</n></a><a/></r>')).toEqual(
      success('<r><a x="1"><n>1</n></a><a x=""/></r>'),
    );
  });

  test('refuse a script that changes a declaration and not the names', async () => {
    const script = `export default (d) => d.documentElement.setAttribute('xmlns', 'urn:new')`;
    const folder = folderWith({ 's.mjs': script, 'f.xml': '<r xmlns="urn:old"/>' });
    const { stderr } = await folder.ryoba('edit', '--script', 's.mjs', 'f.xml');
    expect(stderr).toContain('contradicts a name in "urn:old"');
  });

  test.each([
    [['rename', 'a', 'b c'], '<r><a/></r>', 'not a valid name'],
    [['rename', 'a', 'p:b'], '<r><a/></r>', 'add --ns p=URI'],
    [['rename', '//@a', 'b'], '<r a="1" b="2"/>', 'already has the attribute b'],
    [['rename', '//text()', 'b'], '<r>x</r>', 'Cannot rename a text node'],
    [['remove', 'count(//a)'], '<r/>', 'must find nodes'],
    [['rename', '//@a', 'xmlns'], '<r a="1"/>', 'kept for declarations'],
    [['remove', '//namespace::p'], '<r xmlns:p="u"/>', 'Cannot change a namespace node'],
    [['value', 'a', '{. * 2}'], '<r><a>1</a><a>n/a</a></r>', '{. * 2} is not a number at /r/a[2]'],
    [['value', 'a', '{b}'], '<r xmlns="u"><a><b>1</b></a></r>', 'write {xmlns:b}'],
    [['value', 'input', 'x'], '<input>', '<input> cannot have content'],
    [['append', 'img', 'x'], '<img>', '<img> cannot have content'],
    [['rename', 'b', 'br'], '<b>x</b>', '<br> cannot have content'],
    [['replace', 'p', '<td>x</td>'], '<p>', 'does not fit in <body>'],
    [['append', 'p', '<b'], '<p>', 'does not fit in <p>'],
    [['after', 'p', '<?= $a ?>'], '<p>', 'would not keep the template code <?= $a ?>'],
    [['after', 'p', '<?php $a->b ?>'], '<p>', 'would not keep the template code'],
    [['after', 'p', '<a href="<%= a %>">'], '<p>', 'would not keep the template code'],
    [['after', 'p', '--literal', '{{> footer}}'], '<p>', 'would not keep the template code'],
    [['set', '//@a', 'b', 'c'], '<r a="1"/>', 'Cannot set an attribute of an attribute'],
    [['set', 'r', 'b c', 'd'], '<r/>', 'not a valid name'],
    [['after', '//@a', 'b'], '<r a="1"/>', 'Cannot put markup beside an attribute'],
    [['prepend', 'img', 'x'], '<img>', '<img> cannot have content'],
    [['remove', 'r'], '<r/>', 'root'],
    [['append', 'r', '<a>'], '<r/>', 'MARKUP is not well-formed'],
    [['append', 'r', '<{name()}/>'], '<r/>', 'cannot name an element'],
    [['append', 'p', '<b {name()}=1>'], '<p>', 'cannot be part of a name'],
    [['append', 'p', '<style>a{color:red}</style>'], '<p>', 'write it twice'],
    [['value', 'p', '{@a'], '<p>', 'not closed'],
    [['append', 'p', '<script>{@a}</script>'], '<p a="</script>">', 'cannot keep "</script"'],
    [['append', 'p', '<!--{@a}-->'], '<p a="-->">', 'cannot keep "-->"'],
    [['value', 'style', '</style>'], '<style></style>', 'cannot keep "</style"'],
    [['append', 'r', '<!--{@a}-->'], '<r a="-->"/>', 'comment'],
  ])('%j on %s fails', async (args, input, message) => {
    const { status, stdout, stderr } = await ryoba(args, input);
    expect(stderr).toContain(message);
    expect([status, stdout]).toEqual([2, '']);
  });
});
