// A scraper as people write them for cheerio. It is only type-checked.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { AnyNode as TheirNode, Element as TheirElement } from 'domhandler';
import { textContent } from 'domutils';
import * as cheerio from 'ryoba/cheerio';
import type { AnyNode, Cheerio, CheerioAPI, CheerioOptions, Element } from 'ryoba/cheerio';

declare module 'ryoba/cheerio' {
  interface Cheerio<T> {
    shout(this: Cheerio<T>): string;
  }
}

const options: CheerioOptions = {
  xml: { decodeEntities: false },
  baseURI: new URL('https://example.com/'),
  pseudos: { blank: (element) => element.attribs.target === '_blank' },
};
const $: CheerioAPI = cheerio.load(Buffer.from('<a>'), options, false);
$.prototype.shout = function () {
  return this.text().toUpperCase();
};

const links: Cheerio<Element> = $('a[href]', 'body');
const nodes: Cheerio<AnyNode> = links;
export const shouted: string = links.first().shout();
export const hrefs: string[] = links.map((_, link) => $(link).attr('href')).get();
export const texts = nodes
  .contents()
  .toArray()
  .map((node) => (node.type === 'text' ? node.data : ''));
export const elements: Cheerio<Element> = nodes.filter(
  (_, node): node is Element => 'attribs' in node,
);
export const html: string | null = links
  .addClass('a')
  .attr('rel', null)
  .wrap('<p>')
  .append($('<b>'), 'x')
  .html();
export const name: string | undefined = links.prop('tagName');
export const address: string = links.xpath('..')[0].domNode.outerHTML;

links.each(function (index, link) {
  $(this)
    .css({ color: 'red' })
    .data('index', index)
    .text(link.tagName + link.attribs.href);
});
links
  .filter((_, link) => link.name === 'a')
  .not(links)
  .closest('p')
  .before(links.clone());
for (const link of links) $(link.parent!).find(link).replaceWith(link.children);

export const found: { title: string | undefined; all: string[]; size: number | undefined } =
  $.extract({
    title: 'h1',
    all: [{ selector: 'a', value: 'href' }],
    size: { selector: 'a', value: (link) => link.children.length },
  });

// Code that names domhandler's types goes on compiling.
links.each((_, link: TheirElement) => void $(link).text());
export const theirs: TheirNode[] = nodes.toArray();
export const text: string = textContent(links[0]);

// @ts-expect-error A number is no selector.
$(1);
// @ts-expect-error An attribute may be missing.
export const sure: string = links.attr('href');

createReadStream('a.html').pipe(cheerio.decodeStream({}, (_, loaded) => loaded('a')));
await pipeline(
  createReadStream('a.html', 'utf8'),
  cheerio.stringStream({}, () => {}),
);

export const joined: Cheerio<AnyNode> = links.contents().add('b');
export const named: Cheerio<Element> = $<Element, string>('a');
