// Libraries that take a window or its nodes give the same output in ours as in jsdom's.
import { createRequire } from 'node:module';
import { Readability } from '@mozilla/readability';
import { fireEvent, getRoles, within } from '@testing-library/dom';
import { computeAccessibleDescription, computeAccessibleName } from 'dom-accessibility-api';
import { describe, expect, test } from 'vitest';
import { both, pages, withEscapedAttributes } from './both.js';

const require = createRequire(import.meta.url);

const SHOP = `<!DOCTYPE html><title>Shop</title>
  <style>.sold { display: none } .quiet { visibility: hidden } #menu b { display: block }</style>
  <nav aria-label="Main" id="menu"><a href="/">Home<b>page</b></a><a href="/old" class="sold">Old</a></nav>
  <main><h1>Teas</h1><h2 class="quiet"><span>Draft</span></h2><img src="a.png" alt="A cup">
  <ul><li data-id="1" data-tags='["a"]'>Sencha<li data-id="2" class="new">Assam<li hidden>Gone</ul>
  <form aria-labelledby="order"><p id="order">Order</p><label>Name <input name="name" value="A & B"></label>
  <label for="size">Size</label><select id="size" name="size"><option>S<option selected>L</select>
  <input type="checkbox" name="gift" title="Gift" aria-describedby="order" checked>
  <textarea name="note" aria-label="Note">one\ntwo</textarea><button>Buy <svg><title>cart</title></svg></button></form>
  <table><caption>Prices</caption><tr><th scope="col">Tea<tr><td>4.50</table></main>`;

async function expectAlike(markup, program) {
  const [ours, theirs] = await both(markup, program);
  expect(ours).toEqual(theirs);
}

describe.each([
  ['jQuery 3', (window) => require('jquery3')(window)],
  ['jQuery 4', (window) => require('jquery/factory').jQueryFactory(window)],
])('%s', (_, load) => {
  test('reads', () =>
    expectAlike(SHOP, (window) => {
      const $ = load(window);
      const texts = (found) => found.map((__, each) => $(each).text()).get();
      return [
        texts($('li:contains(Assam), a:first, :header, li:eq(0), :selected')),
        texts($('td').parents('table').find('th').add($('.new').prevAll())),
        [$('li').data(), $('a').prop('href'), $('select').val(), $('form').serialize()],
        [$('.sold').css('display'), $('h2 span').css('visibility'), $('li').is(':visible')],
        [$('h1').offset(), $('.new').index(), $($('form')[0].elements).length, $('select').length],
        $($.parseXML('<a><b c="d"/></a>')).find('b').attr('c'),
      ];
    }));

  test('edits', () =>
    expectAlike(SHOP, (window) => {
      const $ = load(window);
      $('ul').append('<li>Oolong</li>', $('<li>', { text: '<Mate>', class: 'x' }));
      $('li').first().clone().prependTo('ul').wrapInner('<em>').toggleClass('a b');
      $('table').append('<tr><td>5.00</td></tr>').wrap('<div>').find('caption').remove();
      $('h1').css({ color: '#f00', width: 10, marginTop: '+=2' }).hide().show().attr('title', 't');
      $('img').replaceWith($.parseHTML('<i>gone</i><script>run()</script>'));
      $('select').val('S');
      $(':checkbox').prop('checked', false);
      return [$('body').html(), $('form').serializeArray()];
    }));

  test('shows what a sheet hides, which in jsdom has no default display to go back to', async () => {
    const styles = await both(SHOP, (window) => load(window)('.sold').show().attr('style'));
    expect(styles).toEqual(['display: inline;', undefined]);
  });

  test('handles events', () =>
    expectAlike(SHOP, async (window) => {
      const $ = load(window);
      const log = [];
      $('main').on('click.shop change focusin', 'li, input', (event) => {
        log.push([event.type, event.currentTarget.nodeName, event.currentTarget.checked]);
      });
      $('form').one('submit', () => log.push('submit') < 0);
      $('li')[0].click();
      $(':checkbox').trigger('click');
      $(':text').trigger('focus');
      $('button').trigger('click');
      $('main').off('.shop').find('li').trigger('click');
      await new Promise((resolve) => $(resolve));
      return [log, $(':focus').attr('name')];
    }));

  test.each(pages(16))('reads and edits $name', ({ read }) =>
    expectAlike(read(), (window) => {
      const $ = load(window);
      $('script, style, noscript').remove();
      $('a[href]').attr('href', function () {
        return this.href;
      });
      $('p:has(a)').addClass('linked').before('<hr>');
      return [withEscapedAttributes($('body').html()), $('form').serialize(), $('li:odd').text()];
    }),
  );
});

describe('testing-library and accessible names', () => {
  const describeRoles = (window) =>
    Object.entries(getRoles(window.document.body)).map(([role, elements]) => [
      role,
      elements.map((each) => [computeAccessibleName(each), computeAccessibleDescription(each)]),
    ]);

  test('roles, names and descriptions', () => expectAlike(SHOP, describeRoles));

  test('queries', () =>
    expectAlike(SHOP, async ({ document }) => {
      const screen = within(document.body);
      fireEvent.change(screen.getByRole('textbox', { name: 'Name' }), { target: { value: 'C' } });
      setTimeout(() => document.querySelector('h2').removeAttribute('class'));
      const found = [
        screen.getByRole('link', { name: 'Home page' }),
        screen.getByRole('checkbox', { checked: true, description: 'Order' }),
        screen.getByRole('option', { selected: true }),
        screen.getByRole('heading'),
        screen.getByDisplayValue('C'),
        screen.getByLabelText('Size'),
        ...screen.getAllByRole('listitem'),
        await screen.findByRole('heading', { level: 2 }, { interval: 60_000, timeout: 60_000 }),
      ];
      return [found.map((each) => each.outerHTML), screen.queryByRole('link', { name: 'Old' })];
    }));

  test.each(pages(16))('getByRole on $name', ({ read }) =>
    expectAlike(read(), ({ document }) =>
      ['heading', 'button', 'textbox'].map((role) =>
        within(document.body)
          .queryAllByRole(role)
          .map((each) => computeAccessibleName(each)),
      ),
    ),
  );
});

test.each(pages(8))('Readability on $name', ({ read }) =>
  expectAlike(read(), ({ document }) => {
    const { content, ...rest } = new Readability(document).parse();
    return [withEscapedAttributes(content), rest];
  }),
);
