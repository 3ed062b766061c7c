import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, success } from '../support.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const declared = (encoding, content) =>
  latin1(`<?xml version='1.0' encoding='${encoding}'?>\n<r>${content}</r>\n`);

describe('--in-place', () => {
  test('keeps the mode, follows a link, edits a file once and leaves nothing behind', async () => {
    const folder = folderWith({ 'a.xml': '<r/>' });
    fs.chmodSync(folder.path('a.xml'), 0o640);
    fs.symlinkSync('a.xml', folder.path('link.xml'));
    expect(await folder.ryoba('append', 'r', 'x', '-i', 'link.xml', 'a.xml')).toEqual(success(''));
    expect(folder.text('a.xml')).toBe('<r>x</r>');
    expect(fs.statSync(folder.path('a.xml')).mode & 0o777).toBe(0o640);
    expect(fs.readlinkSync(folder.path('link.xml'))).toBe('a.xml');
    expect(fs.readdirSync(folder.cwd).sort()).toEqual(['a.xml', 'link.xml']);
  });

  test('does not touch a file with no match or a fault, and goes on to the rest', async () => {
    const folder = folderWith({
      'none.xml': '<r />',
      'bad.xml': '<r><a></r>',
      'ok.xml': '<r><a/></r>',
    });
    const identities = () =>
      ['none.xml', 'bad.xml'].map((name) => fs.statSync(folder.path(name)).ino);
    const before = identities();
    const result = await folder.ryoba(
      'remove',
      'a',
      '-i',
      '--pretty',
      'none.xml',
      'bad.xml',
      'gone.xml',
      'ok.xml',
    );
    expect(result.stderr).toMatch(/^ryoba: bad\.xml:1:\d+: .*\nryoba: gone\.xml: No such file\n$/);
    expect(result.status).toBe(2);
    expect(identities()).toEqual(before);
    expect(folder.text('ok.xml')).toBe('<r></r>\n');
  });

  const utf16 = (text) => Buffer.from(`\ufeff<r>😀<a>${text}</a></r>`, 'utf16le');

  test.each([
    ['a UTF-8 mark', 'é', (text) => Buffer.from(`\ufeff<r>😀<a>${text}</a></r>`), 'é'],
    ['UTF-16LE', 'é', utf16, 'é'],
    ['UTF-16BE', 'é', (text) => utf16(text).swap16(), 'é'],
    [
      'windows-1252',
      '€日',
      (text) => declared('windows-1252', `\x80\x81<a>${text}</a>`),
      '\x80&#26085;',
    ],
    ['ISO-8859-1', 'é€', (text) => declared('ISO-8859-1', `\xe9<a>${text}</a>`), '\xe9&#8364;'],
    ['US-ASCII', 'é', (text) => declared('US-ASCII', `<a>${text}</a>`), '&#233;'],
    ['ISO-8859-9', 'ş€', (text) => declared('ISO-8859-9', `<a>${text}</a>`), '\xfe&#8364;'],
    ['TIS-620', 'ก€', (text) => declared('TIS-620', `<a>${text}</a>`), '\xa1&#8364;'],
    ['GB2312', '中镕', (text) => declared('GB2312', `<a>${text}</a>`), '\xd6\xd0&#38229;'],
    ['GBK', '镕', (text) => declared('GBK', `<a>${text}</a>`), '\xe9\x46'],
    ['EUC-KR', '한똠', (text) => declared('EUC-KR', `<a>${text}</a>`), '\xc7\xd1&#46624;'],
    ['plain Shift_JIS', '①', (text) => declared('Shift_JIS', `<a>${text}</a>`), '&#9312;'],
    ['KOI8-R', 'да', (text) => declared('KOI8-R', `\xc1<a>${text}</a>`), '\xc4\xc1'],
    ['Shift_JIS', '日', (text) => declared('Shift_JIS', `\x95\x5c\xb1<a>${text}</a>`), '\x93\xfa'],
    ['CRLF', '1\n2', (text) => latin1(`<r>\r\n<a>${text}</a>\r\n</r>\r\n`), '1\r\n2'],
    ['CR', '1\n2', (text) => latin1(`<r>\r<a>${text}</a>\r</r>`), '1\r2'],
    ['mixed line ends', '1', (text) => latin1(`<r>\n<a>${text}</a>\r\n</r>\r`), '1'],
  ])('keeps %s', async (_, value, file, written) => {
    const folder = folderWith({ 'f.xml': file('old') });
    expect(await folder.ryoba('value', 'a', value, '-i', 'f.xml')).toEqual(success(''));
    expect(folder.bytes('f.xml')).toEqual(file(written));
  });

  test('keeps the encoding of a page that declares none', async () => {
    const folder = folderWith({ 'f.html': latin1('<p>caf\xe9<b>x</b>') });
    expect(await folder.ryoba('value', 'b', 'è€', '-i', 'f.html')).toEqual(success(''));
    expect(folder.bytes('f.html')).toEqual(latin1('<p>caf\xe9<b>\xe8\x80</b>'));
  });

  test.each([
    ['', Buffer.from('é')],
    ['<meta charset=windows-1252>', latin1('\xe9')],
  ])('adds to an ASCII page that starts with %j in the right encoding', async (meta, written) => {
    const folder = folderWith({ 'f.html': `${meta}<p>x` });
    expect(await folder.ryoba('value', 'p', 'é', '-i', 'f.html')).toEqual(success(''));
    expect(folder.bytes('f.html')).toEqual(Buffer.concat([latin1(`${meta}<p>`), written]));
  });

  test('keeps the prolog, comments, encoding and line ends when it indents', async () => {
    const prolog = `<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<!DOCTYPE r [\r\n<!ENTITY e "x">\r\n]>\r\n`;
    const folder = folderWith({ 'f.xml': latin1(`${prolog}<r><!--\xe9--><a/></r>`) });
    expect(await folder.ryoba('pretty', '-i', 'f.xml')).toEqual(success(''));
    expect(folder.bytes('f.xml')).toEqual(
      latin1(`${prolog}<r>\r\n  <!--\xe9-->\r\n  <a/>\r\n</r>\r\n`),
    );
  });

  test('keeps the faults that --recover reads past, and references to other files', async () => {
    const external = '<!DOCTYPE r SYSTEM "r.dtd"><r>&x;<a/></r>';
    const folder = folderWith({ 'broken.xml': '<r>A & B<a/></r>', 'external.xml': external });
    expect(
      (await folder.ryoba('remove', 'a', '--recover', '-i', 'broken.xml', 'external.xml')).status,
    ).toBe(0);
    expect(folder.text('broken.xml')).toBe('<r>A & B</r>');
    expect(folder.text('external.xml')).toBe(external.replace('<a/>', ''));
  });

  test.each([
    ['f.xml', '<!DOCTYPE r [<!ENTITY m "<a/><b/>">]><r>&m;</r>', ['remove', 'a'], 'other parts'],
    [
      'f.xml',
      '<!DOCTYPE r [<!ENTITY m "<a x=\'1\'/>">]><r>&m;</r>',
      ['remove', '//@x'],
      'other parts',
    ],
    ['f.xml', '<r a="1" a="2"/>', ['pretty', '--recover'], 'line 1, column 10 would be lost'],
    ['f.xml', '<!DOCTYPE r SYSTEM "r.dtd"><r>&x;</r>', ['value', 'r', '{.}!'], 'would be lost'],
    [
      'f.xml',
      declared('ISO-8859-1', '<!--c-->'),
      ['value', '//comment()', '日'],
      'read back differently',
    ],
    ['f.xml', declared('ISO-2022-JP', '\x1b$BF|\x1b(B<a/>'), ['remove', 'a'], 'ISO-2022-JP'],
    ['f.html', latin1('<meta charset=utf-8><p>\xff<b>'), ['remove', 'b'], 'written back as UTF-8'],
    ['f.html', '<td>a</td><td>b</td>', ['value', '//text()', '{.}!'], 'would be lost'],
    ['f.html', '<p>text</p>', ['append', 'p', '<div>x</div>'], 'read back differently'],
    ['f.html', '<b>1<p><%= x %></b>3</p>', ['rename', 'b', 'q'], 'code in <? ?> or <% %>'],
    ['f.html', '<b>1<p>{{ x }}</b>3</p>', ['rename', 'b', 'q'], 'template code ({{)'],
    ['f.html', '<?xml version="1.0"?><p><div/></p>', ['append', 'p', 'hi'], 'the option --xml'],
    ['f.txt', 'Plain text', ['set', '*', 'a', 'b'], 'holds no markup'],
    ['f.html', '<b>1\r\n<p>2\n</b>3</p>', ['rename', 'b', 'q'], 'mixed line ends'],
  ])('refuses to risk %s holding %s for %j', async (name, content, args, reason) => {
    const folder = folderWith({ [name]: content });
    const { status, stderr } = await folder.ryoba(...args, '-i', name);
    expect(stderr).toContain(`ryoba: ${name}: Left unchanged: `);
    expect(stderr).toContain(reason);
    expect(status).toBe(2);
    expect(folder.bytes(name)).toEqual(Buffer.from(content));

    const printed = await folder.ryoba(...args, name);
    expect(printed.stderr).toContain(reason);
    expect(printed.stdout).not.toBe('');
  });

  test('rewrites a page with a misplaced tag that is still in the tree', async () => {
    const folder = folderWith({ 'f.html': '<a>1<a>2</a><b>1<p>2</b>3</p>' });
    expect(await folder.ryoba('rename', 'b', 'q', '-i', 'f.html')).toEqual({
      ...success(''),
      stderr: 'ryoba: f.html: Written out whole, since the edit cannot be made as a patch\n',
    });
    expect(folder.text('f.html')).toBe('<a>1</a><a>2</a><q>1</q><p><q>2</q>3</p>');
  });

  test('refuses a read-only file', async () => {
    const folder = folderWith({ 'f.xml': '<r/>' });
    fs.chmodSync(folder.path('f.xml'), 0o444);
    expect((await folder.ryoba('value', 'r', 'x', '-i', 'f.xml')).stderr).toContain('read-only');
    expect(folder.text('f.xml')).toBe('<r/>');
  });

  test.each([
    [`throw new Error('no\\n  good')`, 'f.xml: no good\n', '<r/>'],
    [`writeFileSync(new URL(file, import.meta.url), '<theirs/>')`, 'changed the file', '<theirs/>'],
  ])('writes nothing after the script does %s', async (statement, message, content) => {
    const script = `import { writeFileSync } from 'node:fs';
      export default (document, { file }) => { document.documentElement.append('x'); ${statement} }`;
    const folder = folderWith({ 'f.xml': '<r/>', 's.mjs': script });
    expect((await folder.ryoba('edit', '--script', 's.mjs', '-i', 'f.xml')).stderr).toContain(
      message,
    );
    expect(folder.text('f.xml')).toBe(content);
    expect(fs.readdirSync(folder.cwd).sort()).toEqual(['f.xml', 's.mjs']);
  });
});
