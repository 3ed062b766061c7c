import { describe, expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { editSource } from '../../../src/tools/index.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const setText = (query, text) => (document) => void (document.at(query).textContent = text);

describe('editSource', () => {
  test('gives a result of the kind that came in', () => {
    const [source, edited] = ["\ufeff<r  a='1'><v>1</v></r>", "\ufeff<r  a='1'><v>é</v></r>"];
    const edit = (input) => editSource(input, setText('v', 'é'));
    const encode = (text) => new TextEncoder().encode(text);
    expect(edit(source)).toBe(edited);
    expect(edit(Buffer.from(source))).toStrictEqual(Buffer.from(edited));
    expect(edit(encode(source))).toStrictEqual(encode(edited));
    expect(edit(encode(source).buffer)).toStrictEqual(encode(edited));
  });

  test('gives back a source in which nothing has changed, even one that it could not write', () => {
    const source = latin1('<meta charset=utf-8>\xff');
    expect(editSource(source, (document) => document.css('*'))).toBe(source);
  });

  test('waits for an async function', async () => {
    const change = async (document) => document.documentElement.append(await 'x');
    expect(await editSource('<r></r>', change)).toBe('<r>x</r>');
  });

  test.each([
    ['<?xml version="1.0"?><a/>', {}, 'application/xml'],
    ['<!-- c --><Project></Project>', {}, 'application/xml'],
    ['<a xmlns="urn:a"/>', {}, 'application/xml'],
    ['<!DOCTYPE plist><plist/>', {}, 'application/xml'],
    ['<a/>', { contentType: 'image/svg+xml' }, 'image/svg+xml'],
    ['<a/>', { type: 'xml' }, 'application/xml'],
    ['<!-- c --><!doctype html><x/>', {}, 'text/html'],
    ['<p>a', {}, 'text/html'],
    ['<% a %><p>', {}, 'text/html'],
    ['text', {}, 'text/html'],
  ])('reads %j with %j as %s', (source, options, expected) => {
    const types = [];
    editSource(source, (document) => types.push(document.contentType), options);
    expect(types).toEqual([expected]);
  });

  test('passes each fault on once, also when a late meta changes the encoding', () => {
    const codes = [];
    const page = latin1(`<!doctype html>${' '.repeat(2000)}</b>\xe4<meta charset=koi8-r><i>`);
    const onError = ({ code }) => codes.push(code);
    const result = editSource(page, setText('i', 'Д'), { onError });
    expect(result).toEqual(Buffer.concat([page, latin1('\xe4')]));
    expect(codes.filter((code) => code === 'stray-end-tag')).toHaveLength(1);
  });

  test('keeps to the code that a file uses for a character that has two', () => {
    const file = (text) =>
      latin1(`<?xml version="1.0" encoding="Windows-31J"?><r>\x87\x90${text}</r>`);
    expect(editSource(file(''), (document) => document.at('r').append('≒'))).toEqual(
      file('\x87\x90'),
    );
  });

  test('writes much more than it read', () => {
    const text = '日'.repeat(100_000);
    expect(String(editSource(Buffer.from('<r/>'), setText('r', text)))).toBe(`<r>${text}</r>`);
  });

  test('does not take a node of another source for one of its own', () => {
    const other = parseXML('<other  x = "1">text</other>', { locations: true }).documentElement;
    const change = (document) => document.documentElement.append(other);
    expect(editSource('<r>some words</r>', change)).toBe(
      '<r>some words<other x="1">text</other></r>',
    );
  });

  test('sees changes inside a template', () => {
    const change = (document) => document.at('template').content.querySelector('B').append('!');
    expect(editSource('<template><B>a</B></template>', change)).toBe(
      '<template><B>a!</B></template>',
    );
  });

  test.each([
    ["<r><a  x='1'>t</a ></r>", 'a', 'b', "<r><b  x='1'>t</b ></r>"],
    ['<r xmlns:p="u"><a /></r>', 'a', 'p:b', '<r xmlns:p="u"><p:b /></r>'],
    ['<p><IMG src=a>b', 'img', 'span', '<p><span src=a></span>b'],
    ['<p><img src="a" />b', 'img', 'span', '<p><span src="a"></span>b'],
    ['<p><span></span>b', 'span', 'br', '<p><br>b'],
    ['<ul><li>a<li>b</ul>', 'li', 'div', '<ul><div>a</div><li>b</ul>'],
    ['<div id=a><B>b</B></div>', 'div', 'template', '<template id=a><B>b</B></template>'],
  ])('renames in %s', (source, query, name, expected) => {
    const change = (document, { rename }) => {
      const element = document.at(query);
      rename(element, name);
      expect(document.at(`//*[name() = "${name}" or local-name() = "${name}"]`)).toBe(element);
    };
    expect(editSource(source, change)).toBe(expected);
  });

  test.each([
    [[5, () => {}], 'editSource takes a string'],
    [['<a/>'], 'takes a function that changes the document, but got undefined'],
    [['<a/>', () => {}, { type: 'svg' }], "must be 'html' or 'xml'"],
    [['<a/>', () => {}, { guess: 1 }], 'editSource has no option "guess"'],
    [['<a/>', () => {}, { onRewrite: true }], 'onRewrite must be a function'],
    [['<a/>', (_, { rename }) => rename('a', 'b')], 'rename takes an element'],
  ])('refuses the arguments %j', (args, message) => {
    expect(() => editSource(...args)).toThrow(message);
  });
});
