// XML of four common shapes, the same on every run.

const WORDS = `gold saw blade grain cedar plane chisel joint timber kerf steel handle rattan
  workshop measure smooth edge across pull stroke fine coarse teeth temper maple walnut`.split(
  /\s+/,
);

function randomFrom(seed) {
  const below = (limit) =>
    (((seed = (Math.imul(seed, 1_103_515_245) + 12_345) >>> 0) / 2 ** 32) * limit) | 0;
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
  const word = () => WORDS[below(WORDS.length)];
  return { below, times, word, words: (most) => times(1 + below(most), () => `${word()} `) };
}

/** As a file would give it: flat, and with one byte a character if that is enough. */
export const asIfRead = (text) => Buffer.from(text).toString();

/** Mostly text, with the element names of XMark's auction site. */
export function auction() {
  const { below, times, word, words } = randomFrom(1);
  const line = (name, content) => `<${name}>${content}</${name}>\n`;
  const block = (name, content, attributes = '') =>
    `<${name}${attributes}>\n${content}</${name}>\n`;
  const maybe = (content) => (below(2) === 0 ? content : '');
  const date = () => line('date', `0${1 + below(9)}/1${below(10)}/${1998 + below(4)}`);
  const amount = (name) => line(name, `${below(200)}.${10 + below(90)}`);
  const marked = () => line(['keyword', 'emph', 'bold'][below(3)], words(8)).trimEnd();
  const text = () => block('text', `${times(below(4), () => words(50) + marked())}${words(50)}\n`);
  const list = () =>
    block(
      'parlist',
      times(2 + below(3), () => block('listitem', text())),
    );
  const description = () => block('description', below(3) === 0 ? list() : text());
  const person = (name) => `<${name} person="person${below(760)}"/>\n`;
  const annotation = () => block('annotation', person('author') + description());
  const mail = () => block('mail', line('from', words(3)) + line('to', words(3)) + date() + text());
  const item = (id) => {
    const facts =
      line('location', below(4) ? 'United States' : word()) + line('quantity', 1 + below(2));
    const categories = times(below(6), () => `<incategory category="category${below(28)}"/>\n`);
    const content = facts + line('name', words(4)) + line('payment', 'Creditcard') + description();
    return block(
      'item',
      content + categories + block('mailbox', times(below(3), mail)),
      ` id="item${id}"`,
    );
  };
  const region = (name, i) =>
    block(
      name,
      times(108, (id) => item(108 * i + id)),
    );
  const profile = () =>
    block(
      'profile',
      maybe(line('gender', 'female')) + maybe(line('age', 18 + below(50))),
      ` income="${below(99_999)}.50"`,
    );
  const address = () =>
    block('address', line('city', word()) + line('country', below(4) ? 'United States' : word()));
  const member = (id) =>
    block(
      'person',
      line('name', words(3)) +
        line('emailaddress', `mailto:${word()}@example.com`) +
        maybe(address()) +
        maybe(profile()),
      ` id="person${id}"`,
    );
  const bidder = () => block('bidder', date() + person('personref') + amount('increase'));
  const open = (id) =>
    block(
      'open_auction',
      amount('initial') +
        times(below(10), bidder) +
        amount('current') +
        person('seller') +
        annotation(),
      ` id="open_auction${id}"`,
    );
  const closed = () =>
    block(
      'closed_auction',
      person('seller') + person('buyer') + amount('price') + date() + annotation(),
    );
  const regions = ['africa', 'asia', 'australia', 'europe', 'namerica', 'samerica'].map(region);
  const sales =
    block('open_auctions', times(360, open)) + block('closed_auctions', times(290, closed));
  return asIfRead(
    block('site', block('regions', regions.join('')) + block('people', times(760, member)) + sales),
  );
}

/** Mostly attributes, with the element names of Vulkan's registry. */
export function registry() {
  const { below, times, word } = randomFrom(2);
  const constant = () => `VK${times(2 + below(5), () => `_${word().toUpperCase()}`)}`;
  const line = (depth, markup) => `\n${'    '.repeat(depth)}${markup}`;
  const block = (depth, name, attributes, content) =>
    line(depth, `<${name}${attributes}>${content}${line(depth, `</${name}>`)}`);
  const declared = () =>
    `<type>${below(3) ? `Vk${word()}` : 'uint32_t'}</type> <name>${word()}</name>`;
  const field = (name) => () =>
    line(3, `<${name}${below(2) ? ' optional="true"' : ''}>${declared()}</${name}>`);
  const type = (id) =>
    block(
      2,
      'type',
      ` category="struct" name="Vk${word()}${id}"`,
      times(2 + below(8), field('member')),
    );
  const command = () =>
    block(
      2,
      'command',
      ` successcodes="VK_SUCCESS" errorcodes="${constant()},${constant()}"`,
      line(3, `<proto>${declared()}</proto>`) + times(1 + below(6), field('param')),
    );
  const value = (offset) =>
    line(4, `<enum offset="${offset}" extends="Vk${word()}" name="${constant()}"/>`);
  const extension = (id) =>
    block(
      2,
      'extension',
      ` name="${constant()}" number="${id}" author="KHR" supported="vulkan"`,
      block(3, 'require', '', times(2 + below(24), value)),
    );
  const parts =
    block(1, 'types', '', times(2200, type)) +
    block(1, 'commands', '', times(850, command)) +
    block(1, 'extensions', '', times(1000, extension));
  return asIfRead(block(0, 'registry', '', parts).trim());
}

/** Small, indented elements with prefixes, as in invoices and SOAP. */
export function prefixed(lines = 6500) {
  const { below, times, words } = randomFrom(3);
  const entry = (id) => `
  <cac:InvoiceLine>
    <cbc:ID>${id}</cbc:ID>
    <cbc:InvoicedQuantity unitCode="EA">${1 + below(99)}</cbc:InvoicedQuantity>
    <cac:Item>
      <cbc:Name>${words(3).trim()}</cbc:Name>${below(2) ? '' : `\n      <cbc:Description>${words(8).trim()}</cbc:Description>`}
      <cac:ClassifiedTaxCategory>
        <cbc:ID>S</cbc:ID>
        <cbc:Percent>${below(25)}</cbc:Percent>
      </cac:ClassifiedTaxCategory>
    </cac:Item>
    <cac:Price>
      <cbc:PriceAmount currencyID="EUR">${below(500)}.00</cbc:PriceAmount>
    </cac:Price>
  </cac:InvoiceLine>`;
  const namespaces = 'xmlns="urn:invoice" xmlns:cac="urn:aggregates" xmlns:cbc="urn:basics"';
  return asIfRead(`<Invoice ${namespaces}>${times(lines, entry)}\n</Invoice>`);
}

/** Feeds that carry HTML, half of it escaped and half in CDATA sections. */
export function feeds() {
  const { below, times, word, words } = randomFrom(4);
  const link = () => `<a href="https://example.com/${word()}?a=1&amp;b=2">${words(4)}</a>`;
  const html = () => times(2 + below(8), () => `<p>${words(40)}${link()} ’${words(20)}</p>`);
  const escaped = () =>
    html().replace(
      /[&<>"]/g,
      (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign]};`,
    );
  const item = (id) => `
    <item>
      <title>${words(9)}</title>
      <guid isPermaLink="false">${id}</guid>
      <description>${below(2) ? escaped() : `<![CDATA[${html()}]]>`}</description>
    </item>`;
  return Array.from({ length: 6 }, () =>
    asIfRead(`<rss version="2.0"><channel>${times(40, item)}</channel></rss>`),
  );
}
