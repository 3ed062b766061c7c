// Real feeds, damaged as servers damage them, must keep their root and every field of every item.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseXML } from '../src/index.js';
import { sharedFiles } from './support/shared.js';

const WARNING =
  '<br />\n<b>Warning</b>: headers already sent in <b>/b.php</b> on line <b>8</b><br />\n';
const EXCERPT = /(<(?:description|summary|content)\b[^>]*>)([^<]{60,})</g;
const unescape = (text) =>
  text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&quot;', '"');

const DAMAGE = {
  'warnings first': (feed) => WARNING.repeat(30) + feed,
  'warnings in HTML 4': (feed) => WARNING.replaceAll(' />', '>') + feed,
  'a warning among the items': (feed) => feed.replace(/<(item|entry)[ >]/, `${WARNING}$&`),
  'debugging output first': (feed) => `<pre>Array\n(\n [0] => 1\n)\n${feed}`,
  'two byte-order marks': (feed) => '\xef\xbb\xbf'.repeat(2) + feed,
  'a script last': (feed) => `${feed}<script>for(;i<n&&x;)document.write("<img src=x>")</script>`,
  'an error page last': (feed) =>
    `${feed}<!DOCTYPE html><html><meta charset=utf-8><p>No<br></html>`,
  'the tail of a longer file': (feed) => feed + feed.slice(-90),
  'no CDATA markers': (feed) => feed.replace(/<!\[CDATA\[|\]\]>/g, ''),
  'unescaped HTML': (feed) => feed.replace(EXCERPT, (_, tag, text) => `${tag}${unescape(text)}<`),
  'HTML cut short': (feed) =>
    feed.replace(EXCERPT, (_, tag, text) => `${tag}${unescape(text).slice(0, 37)}...<`),
  'no end tags of items': (feed) => feed.replace(/<\/(item|entry)>/g, ''),
  'an open comment': (feed) => feed.replace(/<(item|entry)[ >]/, '<!-- note\n$&'),
  'no namespace declarations': (feed) => feed.replace(/ xmlns:\w+="[^"]*"/g, ''),
  'UTF-8 called Latin-1': (feed) => feed.replace(/encoding=.utf-8./i, 'encoding="iso-8859-1"'),
};

function outline(feed) {
  const document = parseXML(Buffer.from(feed, 'latin1'), { recover: true });
  const items = document.xpath('/*/*:channel/*:item | /*/*:item | /*/*:entry');
  return {
    root: document.documentElement.nodeName,
    fields: items.map((item) => Array.from(item.children, (field) => field.nodeName).join()),
    titles: items.map((item) => item.xpathValue('normalize-space(*:title)')),
  };
}

const feeds = sharedFiles('corpus/feeds')
  .filter(({ name }) => /\.(rss|atom)$/.test(name))
  .map(({ name, path }) => [name, readFileSync(path, 'latin1')]);

test.each(Object.entries(DAMAGE))('%s', (_, damage) => {
  for (const [name, feed] of feeds) {
    const expected = outline(feed);
    expect(expected.fields.length, name).toBeGreaterThan(0);
    expect(outline(damage(feed)), name).toEqual(expected);
  }
});
