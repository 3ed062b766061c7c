import { describe, expect, test } from 'vitest';
import { DOMParser } from '../../src/index.js';
import { compileCSS, compileXPath } from '../../src/query.js';
import { describeValue } from '../support/answers.js';
import { NAMESPACES, randomHTML, randomXML } from '../support/random-documents.js';
import { ExpressionGenerator } from '../support/random-expressions.js';
import { SelectorGenerator } from '../support/random-selectors.js';
import { Random } from '../support/random.js';
import { flatten, TREES } from '../support/trees.js';

const PAGE = `<!DOCTYPE html><html lang="en"><head><title>Saws</title></head><body>
<ul id="saws"><li class="saw\tsale"><a href="/ryoba">Ryoba</a><b>42</b></li><!--gap-->
<li class="saw" lang="ja-JP"><a href="/dozuki.PDF">Dozuki</a><b>55</b></li>
<li class="saw sale" data-last><a>Kataba</a><b>31</b></li></ul>
<form><label><input type="CHECKBOX" checked>Wrap</label>
<fieldset disabled><button>Buy</button></fieldset>
<select><option>One</option><option>Two</option></select></form>
<svg><text>Logo</text></svg><script>1 < 2</script></body></html>`;

const FEED = `<?xml version="1.0"?><feed xmlns="urn:one" xmlns:t="urn:two"><?sort by price?>
<entry id="a" xml:lang="de"><Title>Hobel</Title><t:price t:unit="EUR">88</t:price></entry>
<entry id="b"><Title><![CDATA[Rip & cut]]></Title><t:price unit="JPY">7</t:price>
<note xmlns="">plain</note></entry></feed>`;

/** A node-set is given as the string value of each node. */
const SUITES = {
  'text/html': {
    markup: PAGE,
    css: [
      ['LI.sale > a', ['Ryoba', 'Kataba']],
      ['b, #saws a[HREF]', ['Ryoba', '42', 'Dozuki', '55', '31']],
      ['li + li:not(:last-child) b', ['55']],
      ['li:nth-last-child(2 of .sale) :first-of-type', ['Ryoba', '42']],
      ['li:has(~ li > a:not(:any-link)) > [href$=".pdf" i]', ['Dozuki']],
      ['a:lang(ja), [data-last] b, [constructor]', ['Dozuki', '31']],
      [
        'label:has([type=checkbox]:checked), button:disabled, option:checked',
        ['Wrap', 'Buy', 'One'],
      ],
      [':root > * > title, svg text, script', ['Saws', 'Logo', '1 < 2']],
      ['a:icontains(ZUKI)', ['Dozuki']],
    ],
    xpath: [
      ['count(/node())', 2],
      ['sum(//li/b)', 128],
      ['//li[b > 40]/a/@href', ['/ryoba', '/dozuki.PDF']],
      ['(//b | //a | //li/@lang)[position() > 2 and position() < 6]', ['ja-JP', 'Dozuki', '55']],
      ['//li[3]/preceding::a[1] | id("saws")/comment()', ['gap', 'Dozuki']],
      ['//@href/../following-sibling::*/text()', ['42', '55']],
      ['count(//li/@class | //li/@*)', 5],
      ['name(//b/ancestor::*[2])', 'ul'],
      ['count(//text) + 10 * count(//svg:text)', 10],
    ],
  },
  'application/xml': {
    markup: FEED,
    css: [
      ['entry > Title', ['Hobel', 'Rip & cut']],
      ['title', []],
      ['two|price[two|unit], |note', ['88', 'plain']],
      ['[unit]', ['7']],
      ['[*|unit]', ['88', '7']],
      ['#a :last-child:lang(de)', ['88']],
    ],
    xpath: [
      ['count(//entry)', 0],
      ['//one:entry[two:price < 10]/@id', ['b']],
      ['//one:Title/text() | //note', ['Hobel', 'Rip & cut', 'plain']],
      ['concat(name(//two:*), " ", name(//@two:unit), " ", count(/*/@*))', 't:price t:unit 0'],
      ['//processing-instruction()', ['by price']],
      ['//two:*[lang("de")]/namespace::t', ['urn:two']],
    ],
  },
};

describe.each(TREES)('$name', ({ types, parse, tree }) => {
  const options = { tree, namespaces: NAMESPACES };
  const stringValue = compileXPath('string()', options);

  describe.each(types)('%s', (type) => {
    const { markup, css, xpath } = SUITES[type];
    const cases = [
      ...css.map((each) => [...each, compileCSS]),
      ...xpath.map((each) => [...each, compileXPath]),
    ];

    test.each(cases)('%s', (query, expected, compile) => {
      const value = compile(query, options).value(parse(markup, type));
      const strings = Array.isArray(value) && value.map((node) => stringValue.value(node));
      expect(strings || value).toEqual(expected);
    });
  });
});

/** Answers as text, with a node named by its place, and an attribute by its element's and its name. */
function answerer(document, tree) {
  const options = { tree, namespaces: NAMESPACES };
  const nodes = flatten(document);
  const [parent, name] = ['..', 'name()'].map((path) => compileXPath(path, options));
  const label = (node) =>
    nodes.includes(node) ? nodes.indexOf(node) : `${label(parent.first(node))}@${name.value(node)}`;
  return (compile, query, context) =>
    describeValue(compile(query, options).value(nodes[context]), label);
}

describe.each(TREES.slice(1))(
  "$name gives the answers of Ryoba's own tree",
  ({ types, parse, tree, prepare = String }) => {
    test.each(types)('to generated queries on %s', (type) => {
      const random = new Random(1);
      for (let documents = 0; documents < 10; documents++) {
        const markup = prepare((type === 'text/html' ? randomHTML : randomXML)(random), type);
        const [ours, theirs] = [new DOMParser().parseFromString(markup, type), parse(markup, type)];
        const [expected, actual] = [answerer(ours), answerer(theirs, tree)];
        const selectors = new SelectorGenerator(random, ours, { states: type === 'text/html' });
        const expressions = new ExpressionGenerator(random, ours);
        for (let count = 0; count < 20; count++) {
          const node = random.chance(0.6) ? ours : random.pick(selectors.elements);
          const context = expressions.nodes.indexOf(node);
          for (const question of [
            [compileCSS, selectors.selector(), context],
            [compileXPath, expressions.expression(node), context],
          ]) {
            expect(actual(...question), `${question[1]} at ${context}`).toBe(expected(...question));
          }
        }
      }
    });
  },
);
