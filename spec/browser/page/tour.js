// Uses each entry point once. The page's own scripts run it: the policy does not bind a debugger's.
import { parseHTML, parseXML, serialize } from './ryoba/index.js';
import { JSDOM } from './ryoba/jsdom.js';
import { compileXPath, cssToXPath } from './ryoba/query.js';
import { select } from './ryoba/stream.js';
import { extract } from './ryoba/tools.js';

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error.name;
  }
}

export async function tour() {
  const page = parseHTML('<ul><li class=a><a href=x>Tea &amp; cake</a><li>2&nbsp;&euro;</ul>', {
    url: 'https://shop.example/menu/',
  });
  const feed = '<feed xmlns:m="urn:m"><m:price>4</m:price><m:price>5.5</m:price></feed>';
  const streamed = [];
  for await (const price of select(new Blob([feed]).stream(), 'feed > *')) {
    streamed.push(price.textContent);
  }
  return {
    // oxlint-disable-next-line no-new-func -- shows that the policy is in force
    evaluatingText: thrownBy(() => new Function('')),
    hasOwnDOM: typeof document === 'object',
    href: page.querySelector('li.a > a').href,
    markup: serialize(page.atXPath('//li[last()]')),
    decoded: parseHTML(Uint8Array.of(0x80, 0xe9)).body.textContent,
    sum: parseXML(feed).xpathValue('sum(//m:price)'),
    count: compileXPath('count(//li)').value(page),
    translated: page.xpath(cssToXPath('li + li')).length,
    streamed,
    extracted: extract(page, { name: 'a' }),
    jsdom: new JSDOM('<title>Saws</title>').window.document.title,
    errors: [() => parseXML('<a>'), () => page.css('a >'), () => page.querySelector('a >')].map(
      thrownBy,
    ),
  };
}
