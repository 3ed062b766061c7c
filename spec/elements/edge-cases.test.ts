import { expect, test } from 'vitest';
import { CASES } from '../../test/dom/html/cases.js';
import { useChromium } from './both.js';

const { both } = useChromium();

test.each(CASES)(
  'Chromium gives the expected answer: $name',
  async ({ markup, run, expected, asPage }) => {
    const [ours, theirs] = await both('run', { markup, source: `${run}`, asPage });
    expect(theirs).toEqual(expected);
    expect(ours).toEqual(expected);
  },
);

async function expectSame(markup, run) {
  const [ours, theirs] = await both('run', { markup, source: `${run}` });
  expect(ours).toBeInstanceOf(Array);
  expect(ours).toEqual(theirs);
}

test('each type of input sanitizes values as in Chromium', async () => {
  await expectSame('', (document, attempt) => {
    const types =
      `text search tel password url email number range date month week time datetime-local
      color hidden checkbox radio file submit image reset button nonsense`.split(/\s+/);
    const values = [
      ...['', ' a\r\nb ', ' a@b , c ', '1e-2', '1.', '-.5', '+1', '200', '7.5', '1e999', '#AbCdEf'],
      ...['2024-02-29', '2023-02-29', '1900-02-29', '0000-01-01', '12024-12-31', '2024-13-01'],
      ...[
        '2024-02',
        '2024-00',
        '2020-W53',
        '2021-W53',
        '2021-W00',
        '23:59',
        '24:00',
        '01:02:03.450',
      ],
      ...[
        '2024-01-02 03:04:00',
        '2024-01-02T03:04:05.500',
        '2024-01-02T03:04:00.000',
        '2024-01-02T03:00',
      ],
    ];
    return types.flatMap((type) =>
      values.map((value) => {
        const [marked, assigned] = [0, 1].map(() => document.createElement('input'));
        marked.type = assigned.type = type;
        marked.setAttribute('value', value);
        const outcome = attempt(() => void (assigned.value = value));
        return JSON.stringify([
          type,
          value,
          marked.value,
          assigned.value,
          assigned.outerHTML,
          outcome,
        ]);
      }),
    );
  });
});

test('a range keeps to its bounds and steps as in Chromium', async () => {
  const choices = [
    ['', 'min=1', 'min=-2.5', 'min=200'],
    ['', 'max=10', 'max=0.35'],
    ['', 'step=3', 'step=0.1', 'step=any', 'step=0'],
    ['', 'value=0.25', 'value=9.9', 'value=-7'],
  ];
  const attributes = choices.reduce((all, next) =>
    all.flatMap((a) => next.map((b) => `${a} ${b}`)),
  );
  await expectSame(attributes.map((list) => `<input type=range ${list}>`).join(''), (document) =>
    Array.from(document.querySelectorAll('input'), (input) => input.outerHTML + input.value),
  );
});

test('each part of an address is read and set as in Chromium', async () => {
  await expectSame('<base href="https://site.example/a/b">', (document) => {
    const addresses = [
      null,
      'https://u:p@Site.example:8443/x/../y?q#h',
      'c?d',
      'mailto:A@b.example',
      'http://[',
    ];
    const changes = {
      protocol: ['http', 'ftp:', ''],
      username: ['é', ''],
      password: ['s:t', ''],
      host: ['o.example:81', 'o.example'],
      hostname: ['O.example'],
      port: ['443', '80x', ''],
      pathname: ['z y', ''],
      search: ['?a b', 'k', ''],
      hash: ['#i j', ''],
    };
    return addresses.flatMap((address) =>
      Object.entries(changes).flatMap(([part, values]) =>
        // Chromium turns mailto: into http:, which the URL Standard forbids.
        (part === 'protocol' && address?.startsWith('mailto') ? ['news'] : values).map((value) => {
          const link = document.createElement('a');
          if (address !== null) link.href = address;
          const before = link[part];
          link[part] = value;
          return JSON.stringify([
            address,
            part,
            value,
            before,
            link[part],
            link.origin,
            `${link}`,
            link.outerHTML,
          ]);
        }),
      ),
    );
  });
});
