import { describe, expect, test } from 'vitest';
import { createParser, events } from '../../src/stream/index.js';
import { collect, split } from '../support/chunks.js';

const sketch = (event) =>
  ({ startElement: `<${event.name}>`, endElement: `</${event.name}>`, error: '' })[event.type] ??
  `[${event.data ?? event.name}]`;

const htmlEvents = async (markup) =>
  (await collect(events(split(markup), { type: 'html' }))).map(sketch).join('');

test('XML gives every type of event', async () => {
  const source =
    '<?xml version="1.0"?><!DOCTYPE a SYSTEM "a.dtd" [<!NOTATION n SYSTEM "s">]>' +
    '<p:a xmlns:p="urn:p" p:b="&lt;">x &amp; y<![CDATA[z]]><!--c--><?t d?>&e;</p:a>';
  const name = { name: 'p:a', localName: 'a', prefix: 'p', namespace: 'urn:p' };
  const attribute = { name: 'p:b', localName: 'b', prefix: 'p', namespace: 'urn:p', value: '<' };
  const all = await collect(events(split(source)));
  expect(all.filter(({ data }) => data !== '&e;')).toMatchObject([
    { type: 'doctype', name: 'a', systemId: 'a.dtd', notations: [{ name: 'n', systemId: 's' }] },
    { type: 'startElement', ...name, attributes: [{ name: 'xmlns:p' }, attribute] },
    { type: 'text', data: 'x & y' },
    { type: 'cdata', data: 'z' },
    { type: 'comment', data: 'c' },
    { type: 'processingInstruction', target: 't', data: 'd' },
    { type: 'error', error: { line: 1 } },
    { type: 'endElement', ...name },
  ]);
  expect(['p:b', 'constructor'].map((each) => all[1].getAttribute(each))).toEqual(['<', null]);
});

test.each([
  [
    'implied tags',
    '<!doctype html><p>a&amp;b<p><br>',
    '[html]<html><head></head><body><p>[a&b]</p><p><br></br></p></body></html>',
  ],
  ['a table', '<table><td>a', '<table><tbody><tr><td>[a]</td></tr></tbody></table>'],
  ['a form that ends early', '<form><div></form>a</div>b', '<form><div>[a]</div></form>[b]'],
  ['crossed tags', '<b><p>a</b>b</p>', '<b><p>[a]<b></b>[b]</p></b>'],
  ['a template', '<template><td>a</template>', '<template><td>[a]</td></template>'],
])('HTML events nest well with %s', async (_, markup, expected) => {
  expect(await htmlEvents(markup)).toContain(expected);
});

test.each(['xml', 'html'])('%s events have locations when asked', async (type) => {
  const source = '<b>\n<i id="a">one two</i></b>';
  const all = await collect(events(split(source), { type, locations: true }));
  const located = all.filter((event) => event.name === 'i' || event.data === 'one two');
  expect(
    located.map(({ location }) => [location.line, source.slice(location.start, location.end)]),
  ).toEqual([
    [2, '<i id="a">'],
    [2, 'one two'],
    [2, '<i id="a">one two</i>'],
  ]);
});

describe('createParser', () => {
  test('calls methods of its handler before write returns, for strings and bytes alike', () => {
    const handler = {
      names: [],
      startElement({ name }) {
        this.names.push(name);
      },
    };
    const parser = createParser(handler);
    parser.write('<a><b');
    expect(handler.names).toEqual(['a']);
    parser.write(Buffer.from('/><é/>'));
    parser.end('</a>');
    expect(handler.names).toEqual(['a', 'b', 'é']);
  });

  test('passes repairs to the handler and to onError', () => {
    const errors = [];
    const onError = (error) => errors.push(error);
    createParser({ error: ({ error }) => onError(error) }, { recover: true, onError }).end(
      '<a>&</a>',
    );
    expect(errors).toMatchObject([{ column: 4 }, { column: 4 }]);
  });

  test('takes no input after its end or an error', () => {
    const [ended, failed] = [createParser({}), createParser({})];
    ended.end('<a/>');
    expect(() => ended.write('')).toThrow(/has ended/);
    expect(() => failed.write('<a></b>')).toThrow(expect.objectContaining({ name: 'ParseError' }));
    expect(() => failed.end()).toThrow(/has failed/);
  });

  test('bounds a token, and not the stream, by limits.inputSize', () => {
    const parser = createParser({}, { limits: { inputSize: 100 } });
    parser.write(`<a>${'<b/>'.repeat(100)}<!--`);
    const overrun = () => split('x'.repeat(500), 10).forEach((chunk) => parser.write(chunk));
    expect(overrun).toThrow(expect.objectContaining({ limit: 'inputSize' }));
  });

  test('refuses wrong arguments', () => {
    expect(() => createParser()).toThrow(/callbacks startElement.*undefined/);
    expect(() => createParser({ onopentag() {} })).toThrow(/but got onopentag/);
    expect(() => createParser({ endElement() {}, onText() {} })).toThrow(/but got onText/);
    expect(() => createParser({ endElement() {}, depth: 0, flush() {} })).not.toThrow();
    expect(() => createParser({}, { html: true })).toThrow(/no option "html": use type/);
    expect(() => createParser({}, { type: 'svg' })).toThrow(/'xml' or 'html'/);
    expect(() => createParser({}).write(null)).toThrow(/takes a string/);
  });
});
