// DOMPurify gives the same output in our window as in jsdom's.
import createDOMPurify from 'dompurify';
import { describe, expect, test } from 'vitest';
import * as ryoba from '../../../dist/index.js';
import { both, ourWindow, pages, withEscapedAttributes } from './both.js';

test.each(pages())('$name, as a string and in place', async ({ read }) => {
  const markup = read();
  const [ours, theirs] = await both(markup, (window) => {
    const purify = createDOMPurify(window);
    const { body } = window.document;
    purify.sanitize(body, { IN_PLACE: true });
    expect(body.querySelector('script, [onclick]')).toBeNull();
    const results = [purify.sanitize(markup, { WHOLE_DOCUMENT: true }), body.outerHTML];
    return results.map(withEscapedAttributes);
  });
  expect(ours).toEqual(theirs);
});

const DIRTY = [
  '<p onclick="a()">t<script>b()</script><img src=x onerror=c()><a href=" javascript:d()">l</a>',
  '<div id=content><p id=search><b id=path></b><i id=css></i><u id=href></u><s id=document></s></div>',
  '<img name=cookie><img name=location><a id=body></a><a id=attachShadow></a><a name=onclick></a>',
  '<form id=submit><input name=attributes><input name=nodeName><input name=q id=elements></form>',
  '<form onsubmit=a()><input name=parentNode><input name=_token><input name=remove><script></script>',
  '<svg><g onload=a()><a xlink:href="javascript:b()">t</a><foreignObject><p>f</p></foreignObject></svg>',
  '<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=1 onerror=a()&gt;">',
  '<template><script>a()</script><p onclick=b()><template><img onerror=c()></template></template>',
  '<noscript><p title="</noscript><img src=x onerror=a()>"></noscript><iframe srcdoc="<script>"></iframe>',
  '<table><form><tr><td><input name=a></table><style>p{}</style><!-- c --><custom-tag is=x>t</custom-tag>',
  '  text & {{template}} <b data-a="${b}" style="color:#f00">bold',
];

const CONFIGURATIONS = {
  default: {},
  templates: { SAFE_FOR_TEMPLATES: true, ADD_TAGS: ['template'] },
  'no content': { KEEP_CONTENT: false, FORBID_TAGS: ['form'], FORCE_BODY: true },
  XHTML: { PARSER_MEDIA_TYPE: 'application/xhtml+xml' },
};

describe.each(DIRTY)('%s', (markup) => {
  test('in each configuration, as a fragment, with a hook, and in place', async () => {
    const [ours, theirs] = await both(`<div>${markup}`, (window) => {
      const purify = createDOMPurify(window);
      // A parser's own error document is no part of the comparison.
      const isXML = !/parsererror/.test(
        new window.DOMParser().parseFromString(`<a>${markup}</a>`, 'text/xml').documentElement
          .outerHTML,
      );
      const strings = Object.entries(CONFIGURATIONS)
        .filter(([name]) => isXML || name !== 'XHTML')
        .map(([, options]) => purify.sanitize(markup, options));
      const holder = window.document.createElement('div');
      holder.append(purify.sanitize(markup, { RETURN_DOM_FRAGMENT: true }));
      purify.addHook('afterSanitizeAttributes', (node) => {
        if ('target' in node) node.setAttribute('target', '_blank');
      });
      const { body } = window.document;
      purify.sanitize(body, { IN_PLACE: true });
      return [...strings, holder.innerHTML, body.innerHTML].map(withEscapedAttributes);
    });
    expect(ours).toEqual(theirs);
  });
});

test('it drops ids that name the standard members which jsdom lacks', async () => {
  const markup = '<p id="innerText"></p><p id="inert"></p><p id="autocomplete"></p>';
  const results = await both('', (window) => createDOMPurify(window).sanitize(markup));
  expect(results).toEqual(['<p></p><p></p><p></p>', markup]);
});

test("it cleans the core's nodes in place, with a window or with the core's classes", () => {
  for (const window of [ourWindow(''), { ...ryoba, document: ryoba.parseHTML('') }]) {
    const { body } = ryoba.parseHTML(DIRTY[0]);
    createDOMPurify(window).sanitize(body, { IN_PLACE: true });
    expect(body.innerHTML).toBe('<p>t<img src="x"><a>l</a></p>');
  }
});
