import { expect, test } from 'vitest';
import { open, sleep, testAgainstJSDOM, thrown } from './support.js';

const PAGE = '<div>ab<p>cd<b>ef</b><!--gh--></p>ij<ul><li>kl<li><i>mn</i>op</ul></div>';

const markupOf = (fragment) =>
  [...fragment.childNodes].map((node) => node.outerHTML ?? node.nodeName + node.data);

test.each([
  ['extractContents', '<div>ab<p>cd<b>e</b></p><ul><li><i>n</i>op</li></ul></div>'],
  ['cloneContents', open(PAGE).$('div').outerHTML],
])('%s takes the parts of what a range cuts through', (method, rest) => {
  const { document, $ } = open(PAGE);
  const range = document.createRange();
  range.setStart($('b').firstChild, 1);
  range.setEnd($('i').firstChild, 1);
  expect(`${range}`).toBe('fijklm');
  expect(markupOf(range[method]())).toEqual([
    '<p><b>f</b><!--gh--></p>',
    '#textij',
    '<ul><li>kl</li><li><i>m</i></li></ul>',
  ]);
  expect($('div').outerHTML).toBe(rest);
});

test('a range follows the edits of its tree', () => {
  const { document, $ } = open(PAGE);
  const range = document.createRange();
  range.setStart($('p').firstChild, 1);
  range.setEnd($('div'), 3);
  const edits = [
    () => $('div').prepend('new'),
    () => $('p').firstChild.insertData(0, 'new'),
    () => $('p').firstChild.splitText(2),
    () => range.insertNode(document.createTextNode('+')),
    () => $('p').remove(),
    () => range.surroundContents(document.createElement('u')),
  ];
  const texts = edits.map((edit) => (edit(), `${range}`));
  expect(texts).toEqual(['defij', 'defij', 'defij', '+defij', 'ij', 'ij']);
  expect($('u').outerHTML).toBe('<u>ij</u>');
});

function observe(window, target, options) {
  const name = (node) => node && (node.data ?? node.nodeName);
  const observer = new window.MutationObserver(() => {});
  observer.observe(target, options);
  return () =>
    observer.takeRecords().map((record) => ({
      what: [record.type, record.target.nodeName, record.attributeName, record.oldValue],
      nodes: [record.addedNodes, record.removedNodes].map((list) => [...list].map(name)),
      siblings: [record.previousSibling, record.nextSibling].map(name),
    }));
}

testAgainstJSDOM(PAGE, {
  createContextualFragment({ window, document, $ }) {
    const range = new window.Range();
    const inBody = range.createContextualFragment('<td>a</td><p>b');
    $('div').innerHTML = '<table><tr></table>';
    range.selectNodeContents($('tr'));
    const inRow = range.createContextualFragment('<td>a</td>');
    return [markupOf(inBody), markupOf(inRow), inBody.ownerDocument === document];
  },
  selection({ window, $, log }) {
    const selection = window.getSelection();
    const note = () => log.push([`${selection}`, selection.type, selection.anchorOffset]);
    note();
    selection.setBaseAndExtent($('i').firstChild, 1, $('b'), 0);
    note();
    selection.extend($('ul'), 2);
    note();
    selection.selectAllChildren($('p'));
    log.push([$('b'), $('ul')].map((node) => selection.containsNode(node)));
    selection.deleteFromDocument();
    note();
    return [log, $('div').innerHTML];
  },
  'records of children'({ window, document, $ }) {
    const take = observe(window, document, { childList: true, subtree: true });
    $('ul').append('q', document.createElement('hr'));
    $('ul').appendChild($('li'));
    $('p').replaceChild(document.createElement('s'), $('b'));
    $('p').innerHTML = '<u></u>r';
    $('li').textContent = 's';
    $('p').remove();
    return take();
  },
  'records of attributes and text'({ window, $ }) {
    const options = { attributeOldValue: true, characterDataOldValue: true, subtree: true };
    const takes = [options, { attributeFilter: ['id'] }].map((each) =>
      observe(window, $('p'), each),
    );
    $('p').id = 'a';
    $('p').id = 'a';
    $('b').classList.add('c');
    $('b').style.color = 'red';
    $('p').removeAttribute('id');
    $('b').firstChild.nodeValue = 'new';
    $('b').firstChild.insertData(1, '-');
    $('ul').id = 'outside';
    return takes.map((take) => take());
  },
  async 'delivery of records'({ window, $, log }) {
    const observer = new window.MutationObserver((records) => log.push(records.length));
    observer.observe($('p'), { attributes: true });
    $('p').id = $('p').title = 'a';
    log.push('before');
    await sleep();
    $('p').id = 'b';
    observer.disconnect();
    await sleep();
    return [log, thrown(() => observer.observe($('p'), {}))];
  },
});

test('an observer follows a removed node until its records are delivered', async () => {
  const { window, $ } = open(PAGE);
  const take = observe(window, $('div'), { attributes: true, subtree: true });
  const removed = $('div').removeChild($('p'));
  removed.id = 'seen';
  expect(take()).toHaveLength(1);
  await sleep();
  removed.id = 'unseen';
  expect(take()).toEqual([]);
});

test('normalize keeps a range on its text', () => {
  const { document, $ } = open('<p>ab');
  $('p').append('', 'cd');
  const range = document.createRange();
  range.setStart($('p').lastChild, 1);
  range.setEnd($('p'), 3);
  $('p').normalize();
  expect([$('p').childNodes.length, range.startOffset, `${range}`]).toEqual([1, 3, 'd']);
});
