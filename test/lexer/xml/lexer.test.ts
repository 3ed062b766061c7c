import { describe, expect, test } from 'vitest';
import { placed, read, trace } from '../../parser/xml/trace.js';

describe('well-formed tokens', () => {
  test.for([
    ['<a/>', '<a></>'],
    ['<a  b = \'"\'\n c="\'>" ></a\t>', '<a b=["] c=[\'>]></>'],
    ['<a b="1" c="2" d="3" e=""/>', '<a b=[1] c=[2] d=[3] e=[]></>'],
    ['<é·-.1 𐀀="😀">😀</é·-.1>', '<é·-.1 𐀀=[😀]>😀</>'],
    ['<__proto__ constructor="1"/>', '<__proto__ constructor=[1]></>'],
    ['<a>&lt;&gt;&amp;amp;&quot;&apos;&#65;&#x1F600;</a>', '<a><>&amp;"\'A😀</>'],
    ['<a>] ]] ]> > ]]&gt;</a>', '<a>] ]] ]> > ]]></>'],
    ['<a><![CDATA[<b>&amp;]]]]><![CDATA[]]></a>', '<a><![<b>&amp;]]]><![]></>'],
    ['<!----><!-->- <a> --><a/>', '<!----><!-->- <a> --><a></>'],
    ['<?p?><?xml-q  a > ?b ?><a/>', '<?p ?><?xml-q a > ?b ?><a></>'],
    ['<a>\r\n\t\t<b/>\r <b/> \t<b/>\n</a>', '<a>\n\t\t<b></>\n <b></> \t<b></>\n</>'],
    ['<a>x\r\r\ny&#13;<![CDATA[\r\n]]><!--\r--></a>', '<a>x\n\ny\r<![\n]><!--\n--></>'],
    ['<a b="\t1\r\n2\n&#10;&#9;"/>', '<a b=[ 1 2 \n\t]></>'],
  ])('%j', ([source, expected]) => {
    expect(read(source)).toBe(expected);
  });

  test('indentation of any width is kept', () => {
    for (const width of [0, 1, 128, 129, 1000]) {
      const indent = `\n${' '.repeat(width)}`;
      expect(read(`<a>${indent}</a>`)).toBe(`<a>${indent}</>`);
    }
  });

  test('names whose hashes collide stay apart', () => {
    const names = ['Aa', 'BB', ...Array.from({ length: 10_000 }, (_, i) => `n${i}`), 'Aa'];
    const content = (close) => names.map((name) => `<${name}${close}`).join('');
    expect(read(`<r>${content('/>')}</r>`)).toBe(`<r>${content('></>')}</>`);
  });
});

describe('malformed tokens', () => {
  test.for([
    ['<a>\ud800</a>', 'invalid-character@3'],
    ['<a>\udc00\ud800</a>', 'invalid-character@3'],
    ['<a b="x\uffff"/>', 'invalid-character@7'],
    ['<a><!--\0--></a>', 'invalid-character@7'],
    ['<a>&#xD800;</a>', 'invalid-character@3'],
    ['<a>&#99999999999999999999;</a>', 'invalid-character@3'],
    ['<a>&#;</a>', 'bare-ampersand@3'],
    ['<a>&×;</a>', 'bare-ampersand@3'],
    ['<×/>', 'bare-less-than@0'],
    ['<a><![cdata[x]]></a>', 'bare-less-than@3'],
    ['<a:b:c/>', 'invalid-name@1'],
    ['<a b:="1"/>', 'invalid-name@3'],
    ['<a:1/>', 'invalid-name@1'],
    ['<?a:b?><a/>', 'invalid-name@2'],
    ['<?a"?><a/>', 'malformed-instruction@3'],
    ['<!-- a ---><a/>', 'malformed-comment@7'],
    ['<!DOCTYPE a [<!ENTITY e "x>]><a/>', 'unexpected-end@0'],
  ])('%j', ([source, expected]) => {
    expect(placed(trace(source).thrown)).toBe(expected);
  });
});
