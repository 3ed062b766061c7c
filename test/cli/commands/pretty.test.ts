import { expect, test } from 'vitest';
import { folderWith, ryoba, success } from '../support.js';

test('indents by the given unit, also after an edit', async () => {
  const xml = '<r><a>x <b/></a><c/></r>';
  expect((await ryoba(['pretty', '--indent', 'tab'], xml)).stdout).toContain('\n\t<c/>');
  expect(await ryoba(['remove', 'a', '--pretty'], xml)).toEqual(success('<r>\n  <c/>\n</r>\n'));
});

test.each([
  ['f.xml', '<r><a>x <b/></a><c/></r>', '<r>\n  <a>x <b/></a>\n  <c/>\n</r>\n'],
  ['f.xml', `<r  a = '&#65;'>\t<b ></b></r>`, `<r  a = '&#65;'>\n  <b ></b>\n</r>\n`],
  ['f.xml', '<r><a>x&#10;<b/>&#13;\n<b/></a></r>', '<r>\n  <a>x&#10;<b/>&#13;\n<b/></a>\n</r>\n'],
  [
    'f.xml',
    '<!DOCTYPE r [<!ENTITY m "<a/><b/>"><!ATTLIST r x CDATA "1">]><r>&m;<c/></r>',
    '<!DOCTYPE r [<!ENTITY m "<a/><b/>"><!ATTLIST r x CDATA "1">]>\n<r>\n  &m;\n  <c/>\n</r>\n',
  ],
  [
    'f.xml',
    '<!DOCTYPE r SYSTEM "r.dtd"><r><a>&x;</a></r>',
    '<!DOCTYPE r SYSTEM "r.dtd">\n<r>\n  <a>&x;</a>\n</r>\n',
  ],
  ['f.html', '<UL a=1 a=2><li>&copy;<li>b</UL>', '<UL a=1 a=2>\n  <li>&copy;\n  <li>b\n</UL>\n'],
  ['f.html', '<tr><td>cell</td></tr>', '<tr><td>cell</td></tr>\n'],
  [
    'f.html',
    '<div><p><?php if ($a > 1) f(); ?><%= x %></p></div></main>',
    '<div>\n  <p><?php if ($a > 1) f(); ?><%= x %></p>\n</div></main>\n',
  ],
  [
    'f.html',
    '<html><body><pre>\n\n a</pre></body></html>\n',
    '<html>\n  <body>\n    <pre>\n\n a</pre>\n  </body>\n</html>\n',
  ],
  ['f.html', '<body>text</body>\n', '<body>text</body>\n'],
])('changes only white space in %s holding %j, and only once', async (name, source, expected) => {
  const folder = folderWith({ [name]: source });
  for (let run = 0; run < 2; run++) {
    expect(await folder.ryoba('pretty', '-i', name)).toEqual(success(''));
    expect(folder.text(name)).toBe(expected);
  }
});

test('writes what --recover has repaired', async () => {
  const { stdout } = await ryoba(['pretty', '--recover'], '<r><a>A & B</a>');
  expect(stdout).toBe('<r>\n  <a>A &amp; B</a>\n</r>\n');
});
