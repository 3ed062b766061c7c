import { describe, expect, test } from 'vitest';
import { load } from '../../../src/compat/cheerio/index.js';
import { SHOP, testAsInCheerio } from './support.js';

describe('selecting', () => {
  testAsInCheerio(SHOP, {}, [
    ($) => [
      $(),
      $(''),
      $(null),
      $([]),
      $('<b>1</b> <td>2'),
      $('<!--c-->'),
      $($('li')),
      $($('li')[1]),
    ],
    ($) => [$('a', 'li'), $('li', $('ul')), $('li', $('ul')[0]), $('a', $('li').toArray())],
    ($) => [$('b', '<p><b>1</b></p>'), $('b', 'p', '<p><b>1</b></p><b>'), $('li', null, $('ul'))],
    ($) => [
      $('li').prevObject,
      $('li')._root,
      $('li').cheerio,
      $('li') instanceof $,
      $('li').end().end(),
    ],
    ($) => [...$('li')].concat($('li').splice(1, 1), $('li').get(-1), $('li').get(9)),
    ($) => [
      $('li').eq('1'),
      $('li').eq(-9),
      $('li').eq(NaN),
      $().last(),
      $('li').slice(-2),
      $('li').eq(),
    ],
    ($) =>
      $('li')
        .map((i) => [null, [i, [i]], undefined, 0][i])
        .get(),
    ($) => [
      $('li')
        .map(() => 'a')
        .text(),
    ],
    ($) => [
      $('li').filter(function (i, item) {
        return this === item && i > 0;
      }),
      $('li').not($('.pull')),
    ],
    ($) => [
      $('li').is(),
      $('li').is($('li')[2]),
      $('li').is(() => 1),
      $('li').closest(),
      $('li').find(),
    ],
    ($) => [
      $('ul').find($('a')[0]),
      $('ul').find($('ul, li')),
      $('li').has($('a')[0]),
      $('li').has('> a'),
    ],
    ($) => [
      $('.push').index(),
      $('.push').index('li'),
      $('li').index($('.fine')),
      $('html').index(),
      $().index(),
    ],
    ($) => [
      $('a').add('<p>'),
      $('a').add('li', 'ul'),
      $('a').add($('ul')[0]),
      $('ul').children().addBack('ul'),
    ],
    ($) => [
      $('li').first().nextUntil($('.push')),
      $('a').parentsUntil($('body')[0], 'ul'),
      $('a').parentsUntil(),
    ],
    ($) => [
      $('li').contents().parent(),
      $('li').contents().next(),
      $('li').contents().closest('li'),
    ],
    ($) => [
      $.root().children(),
      $.root().parent(),
      $.root().siblings(),
      $.root().contents(),
      $('html').parent(),
    ],
    ($) => [
      $('b'),
      $('template').contents(),
      $('template').children(),
      $('body').find('b'),
      $('b').parents(),
    ],
    ($) =>
      $.extract({
        first: 'li',
        all: ['li'],
        none: 'q',
        link: { selector: 'a', value: 'href' },
        nested: [{ selector: 'li', value: { a: 'a' } }],
        own: { selector: 'a', value: (element, key, sofar) => [element.name, key, sofar.first] },
      }),
  ]);
});

describe('attributes, properties and data', () => {
  testAsInCheerio(SHOP, { baseURI: 'https://example.com/a/' }, [
    ($) => [
      $('li').attr(),
      $().attr('a'),
      $('li').attr('a', undefined),
      $('[checked]').attr('checked'),
    ],
    ($) => [
      $('use').attr('href'),
      $('use').attr('href', '#b'),
      $('use')[0].attributes,
      $('svg').attr('viewBox'),
    ],
    ($) =>
      $('li')
        .attr({ a: 1, title: null })
        .attr('B', (i, old) => i + old)
        .removeAttr(' a  class'),
    ($) =>
      ['href', 'src', 'style', 'tagName', 'outerHTML', 'attribs', 'namespace', 'parent', 'no'].map(
        (name) => $('a').prop(name),
      ),
    ($) =>
      ['innerText', 'textContent', 'innerHTML', 'outerHTML', 'tagName'].map((name) => [
        $('body').prop(name),
        $.root().prop(name),
        $('li').contents().prop(name),
        $().prop(name),
      ]),
    ($) => [
      $('li').prop('style'),
      $('input').prop('checked'),
      $('input').prop({ checked: 1, disabled: false }),
      $('a').prop(),
    ],
    ($) =>
      $('a')
        .prop('tagName', 'i')
        .prop('id', (i, old) => `${i}${old}`),
    ($) => [
      $('li').data('teeth'),
      $('li').data('maker-name'),
      $('li').data(),
      $('li').data('no'),
      $().data(),
    ],
    ($) => [
      $('li').data('a', {}).data({ teeth: 1 }).attr('data-teeth', '5').last().data(),
      $('li').clone().data(),
    ],
    ($) => [
      $('li').css(),
      $('li').css(['top', 'no']),
      $('li').css('color', '').css({ left: '1px' }),
      $().css('a'),
    ],
    ($) => [
      $('li').hasClass('pull fine'),
      $('li').hasClass('pul'),
      $('li').addClass('a a').toggleClass('pull'),
      $('a').removeClass(),
    ],
    ($) =>
      $('input, select, option, textarea, button, ul')
        .map((_, control) => [[$(control).val()]])
        .get(),
    ($) => [
      $('select').val('1'),
      $('[multiple]').val(['b']),
      $('textarea').val('<'),
      $('input').val('v'),
      $().val('a'),
      $('ul').val('a'),
    ],
    ($) => [$('form').serialize(), $('form').serializeArray(), $('input, ul').serialize()],
  ]);
});

describe('changing', () => {
  testAsInCheerio(SHOP, {}, [
    ($) =>
      $('li')
        .append('<i>', $('br'), [$('<u>')[0], 'x'], null)
        .prepend((i, html) => `${i}:${html.length}`),
    ($) => [
      $('li')
        .before('<hr>', $('input'))
        .after(() => $('<p>')),
      $('<p>').after('x'),
      $('a').contents().after('x'),
    ],
    ($) => [
      $('input').appendTo('li'),
      $('<b>').prependTo($('li')[0]),
      $('<b>').appendTo('<p>').parent(),
    ],
    ($) => [
      $('input').insertAfter('li'),
      $('<b>').insertBefore($('li').toArray()),
      $('a').insertAfter('<p>'),
    ],
    ($) => [
      $('li').replaceWith($('a')),
      $('input').replaceWith((i) => `<i>${i}`),
      $('form').contents().replaceWith('x'),
    ],

    ($) => [
      $('li').wrap('<div>a<p>b</p></div>'),
      $('input').wrap('a'),
      $('br').wrap($('button')),
      $('a').first().contents().wrap('<i>'),
    ],
    ($) => [
      $('li').wrapInner((i) => `<h${i + 1}>`),
      $('input').wrapAll('<p><b>x</b></p>'),
      $('option').wrapAll($('br')),
    ],
    ($) => [
      $('a').unwrap('p'),
      $('li').unwrap(),
      $('form').unwrap(),
      $('input').remove('[checked]'),
      $('.push').empty(),
    ],
    ($) => [
      $('li').html($('input')),
      $('textarea').html('<b>'),
      $('svg').html('<g/>a'),
      $('script').text('<'),
      $('br').text('x'),
    ],
    ($) => [
      $('li')
        .text(1)
        .text((i, old) => old + i),
      $('button').text(''),
      $('button').contents(),
      $('li').html(2),
    ],
    ($) => [
      $.root().clone().find('li').remove().end().html().length,
      $.root().append('a<p>').prepend('<!--c-->'),
    ],
    ($) => $.root().html('<td>a</td><p><table>'),
    ($) => [$('<b>').insertAfter([$('li')]), $('a').append({ 0: $('input')[0], length: 1 })],
    ($) => $('a').prop('namespace', 'urn:a').prop('namespace'),
    ($, { load: other }) =>
      $('a')
        .append(other('<b xml:lang="a"/>', { xml: true })('b'), other('<i>', null, false).root())
        .html(),
  ]);
});

describe('statics', () => {
  testAsInCheerio(SHOP, {}, [
    ($) => [
      $.html('li'),
      $.html($('a')[0]),
      $.html($('li').toArray()),
      $.html(''),
      $.html(null),
      $.xml(),
      $.xml('li'),
    ],
    ($) => [
      $.html({ xml: true }),
      $.html('br', { xmlMode: true }),
      $.html({ xml: { xmlMode: false } }),
    ],
    ($) => [$.text(), $.text($('li')), $.text([]), String($('li')), $('li').contents().html()],
    ($) => [
      $.parseHTML('<script></script><b>'),
      $.parseHTML('<script></script>', true),
      $.parseHTML(''),
      $.parseHTML(1),
    ],
    ($) => [
      $.contains($('ul')[0], $('a')[0]),
      $.contains($('a')[0], $('a')[0]),
      $.contains($._root, $('b')[0]),
    ],
    ($) => [
      $.merge($('a'), $('li')),
      $.merge([1], { length: 1, 0: 2 }),
      $.merge([1], { length: 2 }),
      $.merge('a', []),
    ],
    ($) => [
      $.load($('li').toArray()).html(),
      $.load($('input')[0]).html(),
      $.load([]).html(),
      $.load(Buffer.from('é')).html(),
    ],
    ($) => [
      $.load('<noscript><p>&', { scriptingEnabled: false }).html(),
      $.load('<td>', null, false).html(),
    ],
  ]);
});

test('a plugin belongs to one document, and reaches selections made before it', () => {
  const $ = load('<p>a');
  const before = $('p');
  $.prototype.shout = function () {
    return this.text().toUpperCase();
  };
  expect([before.shout(), $('body').find('p').shout(), $.fn]).toEqual(['A', 'A', $.prototype]);
  expect(load('<p>')('p').shout).toBeUndefined();
});

test('a node cannot be put inside itself, and nothing is lost in the attempt', () => {
  const $ = load('<i></i><p><b></b></p>', null, false);
  expect(() => $('b').append($('i, p'))).toThrow('P cannot contain itself');
  expect(() => $('b').html($('p'))).toThrow('cannot contain itself');
  expect(() => $('b').wrap($('p'))).toThrow('cannot contain itself');
  expect($.html()).toBe('<i></i><p><b></b></p>');
});

test('what is no content is refused', () => {
  const $ = load('<p>');
  expect(() => $('p').append(5)).toThrow('Expected markup or nodes, but got a number');
  expect(() => $({})).toThrow('Unexpected type of selector');
  expect(() => $('p').attr({}, () => '')).toThrow('Bad combination of arguments.');
  expect(() => load(undefined)).toThrow('cheerio.load() expects a string');
  expect(() => load(Promise.resolve(''))).toThrow('await it first');
});

test('an element may be among what replaces it', () => {
  const $ = load('<a></a><b></b><i></i>', null, false);
  expect($('b').replaceWith($('i, b').toArray().reverse()).end().html()).toBe(
    '<a></a><i></i><b></b>',
  );
});

test('changes to a template go into its content', () => {
  const $ = load('<template><b></b></template>', null, false);
  expect($('template').append('<i>').html()).toBe('<b></b><i></i>');
  expect($('template').html('<td>').toString()).toBe('<template><td></td></template>');
});

describe('xpath', () => {
  test('gives a selection, in document order and without repeats', () => {
    const $ = load(SHOP);
    expect($('li').xpath('..').attr('id')).toBe('saws');
    expect($('li').xpath('following-sibling::li | .//a').length).toBe(3);
    expect($('li').xpath('//input').length).toBe(3);
    expect(
      $.root()
        .xpath('//li[. = $name]', { variables: { name: 'Tenon' } })
        .is('.push'),
    ).toBe(true);
    expect($('a').xpath('text()').end()[0]).toBe($('a')[0]);
    expect(() => $.root().xpath('count(//li)')).toThrow('not nodes');
  });

  test('an attribute reads as text', () => {
    const href = load(SHOP)('a').xpath('@href');
    expect([href.text(), href[0].data, href.toString()]).toEqual([
      '/d?a&b',
      '/d?a&b',
      '/d?a&amp;b',
    ]);
  });

  test('knows the namespaces of XML', () => {
    const $ = load('<r xmlns:dc="urn:dc"><dc:t dc:a="1">a</dc:t><t>b</t><u xmlns="urn:u"/></r>', {
      xml: true,
    });
    expect($.root().xpath('//dc:t[@dc:a]').text()).toBe('a');
    expect($.root().xpath('//t').text()).toBe('b');
    expect($('u')[0].domNode.namespaceURI).toBe('urn:u');
  });
});
