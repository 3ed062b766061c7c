import * as jsdom from 'jsdom';
import { describe, expect, test } from 'vitest';
import { JSDOM } from '../../../src/compat/jsdom/index.js';
import * as ryoba from '../../../src/index.js';
import { open, testAgainstJSDOM, thrown } from './support.js';

const TAGS = `a abbr area audio base blockquote body br button canvas caption col data datalist del
  details dialog dir div dl embed fieldset font form frame frameset h1 head hr html iframe img input
  label legend li link map marquee menu meta meter object ol optgroup option output p param picture
  pre progress script select slot source span style summary table tbody td template textarea th time
  title tr track ul video my-element nothing`.split(/\s+/);

const PAGE = `<!DOCTYPE html><table><form id=tied><tr><td><input name=inside></table></form><!--c-->
  <form id=f><input name=q><select name=s><option>a<option>b</select><input name=id></form>
  <template><p>t<form><input></form></template><svg class=c><g/><path/><title/></svg>`;

function chainOf(object) {
  const names = [];
  while ((object = Object.getPrototypeOf(object))) names.push(object.constructor.name);
  return names;
}

function membersOf(object) {
  const names = new Set();
  for (; object; object = Object.getPrototypeOf(object)) {
    for (const name of Object.getOwnPropertyNames(object)) if (name[0] !== '_') names.add(name);
  }
  return names;
}

describe('members', () => {
  const [here, there] = [open(''), open('', jsdom)];
  const pairs = [
    ...TAGS.map((tag) => [here, there].map(({ document }) => document.createElement(tag))),
    [here, there].map(({ document }) => document),
    [here, there].map(({ document }) => document.createTextNode('')),
    [here, there].map(({ document }) => document.createDocumentFragment()),
    [here, there].map(({ document }) => document.createAttribute('a')),
  ];
  const onlyIn = (side) => {
    const names = pairs.flatMap((pair) =>
      [...membersOf(pair[side])].filter((name) => !(name in pair[1 - side])),
    );
    return [...new Set(names)].sort().join(' ');
  };

  test('each node has the prototypes that it has in jsdom', () => {
    expect(pairs.map(([node]) => chainOf(node))).toEqual(pairs.map(([, node]) => chainOf(node)));
  });

  test('those that jsdom lacks are standard', () => {
    expect(onlyIn(0)).toMatchInlineSnapshot(
      `"allow async autocomplete autofocus contentWindow disabled download encoding formAction height inert innerText integrity loading media moveBefore name noModule ongotpointercapture onlostpointercapture onpointercancel onpointerdown onpointerenter onpointerleave onpointermove onpointerout onpointerover onpointerup ping rel relList sandbox sizes width"`,
    );
  });

  test('those that only jsdom has are listed in the docs', () => {
    expect(onlyIn(1)).toBe(
      'addTextTrack audioTracks buffered getSVGDocument played seekable textTracks videoTracks',
    );
  });

  test('each is on the prototype that holds it in jsdom', () => {
    const holderOf = (node, name) => {
      while (!Object.hasOwn(node, name)) node = Object.getPrototypeOf(node);
      return node;
    };
    const misplaced = pairs.flatMap(([ours, theirs]) =>
      [...membersOf(theirs)]
        .filter((name) => name in ours && name !== 'location')
        // The standard has moved it to HTMLElement.
        .filter((name) => name !== 'autofocus')
        .map((name) => [holderOf(theirs, name).constructor.name, name])
        .filter(([holder, name]) => !Object.hasOwn(here.window[holder].prototype, name)),
    );
    expect(misplaced).toEqual([]);
  });
});

testAgainstJSDOM(PAGE, {
  'nodes from every source'({ window, document, $ }) {
    const holder = document.createElement('div');
    holder.innerHTML = '<a>text</a>';
    holder.insertAdjacentHTML('beforeend', '<select></select>');
    holder.append('more');
    const parsed = new window.DOMParser().parseFromString('<p>', 'text/html');
    const made = document.implementation.createHTMLDocument('t');
    return [
      ...holder.childNodes,
      ...holder.cloneNode(true).childNodes,
      holder.firstChild.firstChild.splitText(1),
      $('form').attributes[0],
      $('template').content,
      $('template').content.firstChild,
      $('template').content.ownerDocument,
      $('template').cloneNode(true).content.lastChild,
      document.createElement('template').content,
      document.importNode(parsed.body, true).firstChild,
      document.cloneNode(true).doctype,
      document.implementation.createDocumentType('a', '', ''),
      $('table').insertRow().insertCell(),
      ...$('svg').children,
      $('svg'),
      parsed,
      made.doctype,
      made.head.firstChild.firstChild,
      new window.Image(),
      new window.Option(),
      new window.Comment(),
    ].map((node) => [chainOf(node), Object.prototype.toString.call(node)]);
  },
  constructors({ window, document }) {
    const made = [new window.Text('t'), new window.DocumentFragment(), new window.Image(1, 2)];
    return [
      made.map((node) => [node.ownerDocument === document, node.textContent, node.outerHTML]),
      made[0].constructor === window.Text,
      new window.Option('a', 'b', true, true).outerHTML,
      ['Node', 'Element', 'HTMLDivElement'].map((name) => thrown(() => new window[name]())),
      [window.Node.TEXT_NODE, document.COMMENT_NODE, window instanceof window.EventTarget],
    ];
  },
  indices({ $ }) {
    const [form, select] = [$('#f'), $('select')];
    const before = [form.length, form[1] === select, select[1].text, 2 in form, 3 in form];
    form.firstChild.remove();
    select[3] = select[0].cloneNode(true);
    select[0] = null;
    const names = Array.prototype.map.call(form, (control) => control.name);
    const keys = Object.keys(select).filter((key) => key[0] !== '_');
    return [before, names, [...select].map((option) => option.text), keys, select[9], 2 in form];
  },
  'a form is one object wherever it is met'({ document, $ }) {
    const form = $('#f');
    const others = [
      document.forms.f,
      form.firstChild.parentNode,
      form[0].form,
      form.closest('form'),
    ];
    return [others.map((other) => other === form), form.cloneNode(true)[1].parentNode.length];
  },
  "Ryoba's additions are no members"({ document, $ }) {
    const names = [
      'css',
      'search',
      'path',
      'at',
      'content',
      'href',
      'document',
      'cookie',
      'toJSON',
    ];
    return [document, $('form'), $('td')].map((node) => names.filter((name) => name in node));
  },
  'a class in SVG': ({ $ }) => [$('svg').className.baseVal, $('g').ownerSVGElement === $('svg')],
  'an id on the window': ({ window }) => [window.f.id, window.nothing],
});

test('a form has its controls by name, unless a member has that name', () => {
  const { $ } = open(PAGE);
  expect([$('#f').q, 'q' in $('#f'), $('#f').id]).toEqual([$('[name=q]'), true, 'f']);
  expect($('[name=inside]').form).toBe($('#tied'));
  expect($('#tied')[0]).toBe($('[name=inside]'));
});

test('a select that the parser has worked on holds only its own options', () => {
  const select = '<select><button><selectedcontent></button><option>a<option selected>b</select>';
  const { document, $ } = open(
    `<table><form><tr><td>${select}</table></form><select><option selected>c`,
  );
  $('select').append(document.createElement('option'));
  const copy = document.importNode(ryoba.parseHTML(select).body, true).firstChild;
  expect([$('select').length, $('select').value, copy.length]).toEqual([3, 'b', 2]);
  expect([...$('form')]).toEqual([$('select'), $('button')]);
  document.body.append($('select'));
  expect($('form').length).toBe(0);
});

describe('with the core', () => {
  test("a window's nodes are the core's", () => {
    const { document, $ } = open(PAGE);
    expect(document).toBeInstanceOf(ryoba.Document);
    expect($('#f')).toBeInstanceOf(ryoba.HTMLFormElement);
    expect($('option').firstChild).toBeInstanceOf(ryoba.Text);
    expect($('#f')).not.toBeInstanceOf(ryoba.HTMLDivElement);
    expect($('#f')).not.toBeInstanceOf(ryoba.Text);
    expect(ryoba.serialize(document)).toBe(ryoba.serialize(ryoba.parseHTML(PAGE)));
    expect($('#f').css('option')).toEqual(document.xpath('//option'));
    expect(document.at($('option').path)).toBe(document.atCss($('option').cssPath));
    expect($('#f').search('select')).toEqual([$('select')]);
  });

  test("the core's nodes are a window's, and become so in full when inserted", () => {
    const { window, document } = open('');
    const { body } = ryoba.parseHTML('<form><input name=a></form>');
    const form = body.firstChild;
    expect(form).toBeInstanceOf(window.HTMLFormElement);
    expect(form).not.toBeInstanceOf(window.HTMLDivElement);
    expect(chainOf(document.importNode(form, true)[0])[0]).toBe('HTMLInputElement');
    expect(form.addEventListener).toBeUndefined();
    document.body.append(form);
    expect([form[0].name, chainOf(form.a)[0]]).toEqual(['a', 'HTMLInputElement']);
  });

  test('other documents stay as they were', () => {
    const { $ } = open(PAGE);
    const document = ryoba.parseHTML('<p>');
    const copy = document.importNode($('#f'), true);
    for (const element of [document.body, document.createElement('a'), copy, copy.firstChild]) {
      expect(Object.getPrototypeOf(element)).toBe(ryoba.Element.prototype);
    }
    expect(document.body.appendChild($('select')).value).toBe('a');
  });

  test('a fragment has the same classes', () => {
    expect(chainOf(JSDOM.fragment('<td>').firstChild)[0]).toBe('HTMLTableCellElement');
  });
});
