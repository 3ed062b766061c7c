import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as jsdom from 'jsdom';
import { expect, test } from 'vitest';
import * as ours from '../../../src/compat/jsdom/index.js';
import { open, sleep, testAgainstJSDOM, thrown, url } from './support.js';

testAgainstJSDOM('<a href="c">link</a>', {
  async timers({ window, log, errors }) {
    const { setTimeout, setInterval, clearTimeout } = window;
    const id = setTimeout((...parameters) => log.push(parameters), 1, 'a', 'b');
    clearTimeout(setTimeout(() => log.push('cleared')));
    setTimeout(() => null.member);
    await new Promise((resolve) => {
      setInterval(() => log.push('tick') === 3 && resolve(window.close()), 2);
    });
    setTimeout(() => log.push('closed'));
    await sleep(20);
    return [typeof id, log, errors];
  },
  cookies({ dom, document }) {
    const cookies = ['a=1', 'b=2; path=/', 'c=3; path=/other', 'd=4; max-age=0', 'a=5; Secure'];
    cookies.push(
      'e=6; domain=other.example',
      'f=7; expires=1 Jan 2001 00:00:00 GMT',
      'g=8; HttpOnly',
    );
    for (const cookie of cookies) document.cookie = cookie;
    dom.cookieJar.setCookieSync('h=9; HttpOnly', url);
    return [document.cookie, dom.cookieJar.getCookieStringSync(url)];
  },
  reconfigure({ dom, window, document, $ }) {
    dom.reconfigure({ url: 'http://other.example/x/', windowTop: { isTop: true } });
    const addresses = [$('a').href, document.URL, `${window.location}`];
    return [addresses, window.top, thrown(() => dom.reconfigure({ url: 'relative' }))];
  },
  async 'location and history'({ window, $, log, errors }) {
    const { history, location } = window;
    history.pushState({ page: 2 }, '', '/two/?x');
    log.push(location.pathname, $('a').href, history.state, history.length);
    location.href = 'https://other.example/';
    history.back();
    await new Promise((resolve) => (window.onpopstate = resolve));
    const foreign = thrown(() => history.pushState(null, '', 'https://other.example/'));
    return [log, errors, location.href, history.state, foreign];
  },
  storage({ window: { localStorage } }) {
    localStorage.setItem('a', 1);
    localStorage.b = 2;
    delete localStorage.a;
    return [
      { ...localStorage },
      localStorage.length,
      localStorage.getItem('a'),
      localStorage.key(0),
    ];
  },
  async FileReader({ window, log }) {
    for (const method of ['readAsText', 'readAsDataURL', 'readAsBinaryString']) {
      const reader = new window.FileReader();
      reader.onloadstart = reader.onload = ({ type }) => log.push([type, reader.result]);
      reader[method](new window.File(['thé'], 'a.txt', { type: 'text/plain' }));
      await new Promise((resolve) => reader.addEventListener('loadend', resolve));
    }
    return log;
  },
  'passing touches'({ window, document, $, errors }) {
    window.scrollTo(0, 1);
    return [
      [$('a').getBoundingClientRect(), $('a').getClientRects().length, $('a').offsetWidth],
      [window.atob('YQ=='), window.btoa('a'), thrown(() => window.atob('*'))],
      [window.navigator.language, /jsdom/.test(window.navigator.userAgent), window.innerWidth],
      [document.referrer, document.hidden, document.currentScript, window.parent === window],
      [typeof window.requestAnimationFrame, errors],
    ];
  },
  'a document with no window'({ window }) {
    const other = new window.DOMParser().parseFromString('<p>', 'text/html');
    return [other.defaultView, other.location, other.URL, other.cookie];
  },
});

test.each([
  [
    'options',
    ({ JSDOM, ResourceLoader }) => {
      const resources = new ResourceLoader({ userAgent: 'Agent' });
      const { window } = new JSDOM('', {
        referrer: 'https://a.example',
        pretendToBeVisual: true,
        resources,
      });
      const { referrer, visibilityState } = window.document;
      const { userAgent } = window.navigator;
      return [referrer, visibilityState, userAgent, thrown(() => window.localStorage)];
    },
  ],
  [
    'beforeParse',
    async ({ JSDOM }) => {
      const log = [];
      function beforeParse({ document }) {
        log.push(document.childNodes.length);
        document.addEventListener('DOMContentLoaded', () => log.push(document.forms[0][0].name));
      }
      const dom = new JSDOM('<form><input name=a></form>', { beforeParse });
      await sleep();
      return [log, dom.serialize(), dom.window.document.compatMode];
    },
  ],
  [
    'nodeLocation',
    ({ JSDOM }) => {
      const dom = new JSDOM('\n<p id=a\n class="b">one\ntwo</p><img><!--c-->', {
        includeNodeLocations: true,
      });
      const { body } = dom.window.document;
      const nodes = [body, ...body.childNodes, body.firstChild.firstChild];
      return JSON.parse(JSON.stringify(nodes.map((node) => dom.nodeLocation(node))));
    },
  ],
  [
    'VirtualConsole',
    ({ JSDOM, VirtualConsole }) => {
      const log = [];
      const target = {
        warn: (...parameters) => log.push(parameters),
        error: () => log.push('error'),
      };
      const virtualConsole = new VirtualConsole().sendTo(target);
      virtualConsole.once('log', (text) => log.push(text));
      const { window } = new JSDOM('', { virtualConsole });
      for (const method of ['log', 'log', 'warn']) window.console[method]('a', 1);
      window.alert();
      return log;
    },
  ],
])('as in jsdom: %s', async (_, run) => {
  expect(await run(ours)).toEqual(await run(jsdom));
});

test('a link that has been read follows a change of address', () => {
  const { dom, $ } = open('<a href="c">');
  expect($('a').href).toBe('https://site.example/a/c');
  dom.reconfigure({ url: 'http://other.example/x/' });
  expect($('a').href).toBe('http://other.example/x/c');
});

test('document.write parses what has been written since the document was opened', () => {
  const { document } = open('<p>old');
  document.open();
  document.write('<title>T</title><b>one');
  document.write('</b>two');
  document.close();
  expect([document.title, document.body.innerHTML]).toEqual(['T', '<b>one</b>two']);
});

test('what is lacking says so', () => {
  const resources = new ours.ResourceLoader();
  const { dom, window, $, errors } = open('<link rel=stylesheet href=a><canvas>', ours, {
    resources,
  });
  expect(() => $('canvas').attachShadow({ mode: 'open' })).toThrow(/does not support shadow trees/);
  expect(() => dom.nodeLocation($('canvas'))).toThrow(/includeNodeLocations/);
  $('canvas').getContext('2d');
  window.getComputedStyle($('canvas'));
  expect(errors).toEqual(['not implemented', 'not implemented']);
});

test('the default export has the named ones', () => {
  const { default: all, ...named } = ours;
  expect(all).toEqual(named);
});

test("linkedom's ways in give a document with a window", () => {
  const { document, HTMLElement } = ours.parseHTML('<!DOCTYPE html><p>a');
  expect(document.body).toBeInstanceOf(HTMLElement);
  expect(`${document}`).toBe('<!DOCTYPE html><html><head></head><body><p>a</p></body></html>');
  const feed = new ours.DOMParser().parseFromString('<rss><a>b & c</rss>', 'text/xml');
  expect(feed.defaultView.document.querySelector('a').textContent).toBe('b & c');
});

test('a loop that never yields frees each window', () => {
  const program = `
    import { JSDOM } from 'ryoba/jsdom';
    const page = '<p class=a>text</p>'.repeat(5000);
    for (let i = 0; i < 150; i++) new JSDOM(page).window.document.querySelector('p');`;
  const flags = ['--max-old-space-size=64', '--input-type=module', '--eval', program];
  expect(spawnSync(process.execPath, flags, { encoding: 'utf8' })).toMatchObject({ status: 0 });
});

testAgainstJSDOM('<form name=order><input name=q></form><img name=logo>', {
  'forms and images by name'({ window, $ }) {
    const found = [window.order === $('form'), window.logo === $('img'), window.q];
    $('img').name = 'mark';
    return [...found, window.logo, window.mark === $('img')];
  },
  'functions that have no window to act on': ({ window, errors }) => [
    [window.stop(), window.moveTo(0, 0), window.resizeBy(1, 1)],
    errors,
  ],
});

test("the globals that only jsdom's window has are listed in the docs", () => {
  const { window } = open('');
  const lacking = Object.getOwnPropertyNames(open('', jsdom).window).filter(
    (name) => /^[A-Z]/.test(name) && !/^(SVG|XMLHttp)/.test(name) && !(name in window),
  );
  const docs = readFileSync(new URL('../../../docs/jsdom.md', import.meta.url), 'utf8');
  expect(lacking.filter((name) => !docs.includes(`\`${name}\``))).toEqual([]);
});
