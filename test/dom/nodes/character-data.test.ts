import { describe, expect, test } from 'vitest';
import { ProcessingInstruction, Text } from '../../../src/index.js';
import { expectDOMException, names, rootOf } from '../support.js';

test('data is edited by offsets, with counts cut to the end', () => {
  const text = new Text('abc');
  text.appendData('def');
  text.insertData(0, 1);
  text.deleteData(5, -1);
  text.replaceData(1, 2, '-');
  expect([text.data, text.length, text.substringData(1, 99)]).toEqual(['1-cd', 4, '-cd']);
  expectDOMException('IndexSizeError', () => text.substringData(5, 0));
  expectDOMException('IndexSizeError', () => text.splitText(-1));
});

test('null empties data, and undefined does not', () => {
  const text = new Text();
  text.data = undefined;
  expect(text.data).toBe('undefined');
  text.data = null;
  expect(text.data).toBe('');
});

test('splitText keeps the kind of node, and wholeText joins the parts', () => {
  const root = rootOf('<r>a<![CDATA[bc]]>d<k/>e</r>');
  const rest = root.childNodes[1].splitText(1);
  expect(names(root.childNodes)).toBe('#text #cdata-section #cdata-section #text k #text');
  expect([rest.data, rest.wholeText]).toEqual(['c', 'abcd']);
});

test('a huge text is read character by character, and follows its edits', () => {
  const text = rootOf(`<r>${'ab'.repeat(1_000_000)}</r>`).firstChild;
  let count = 0;
  for (let i = 0; i < text.data.length; i++) if (text.data[i] === 'b') count++;
  expect(count).toBe(1_000_000);
  text.replaceData(0, 1, 'z');
  expect(text.nodeValue.slice(0, 3)).toBe('zba');
});

describe('the attributes of an instruction', () => {
  test('are read from its data', () => {
    const instruction = new ProcessingInstruction('t', ` a = '&lt;&#65;&#x42;' B="" `);
    expect(instruction.getAttributeNames()).toEqual(['a', 'B']);
    expect(instruction.getAttribute('a')).toBe('<AB');
    instruction.data = 'c="1"';
    expect([instruction.hasAttribute('a'), instruction.hasAttribute('c')]).toEqual([false, true]);
  });

  test.for(['a=1', 'a="1"b="2"', 'a="1" a="2"', 'a="&"', 'a="&#0;"', 'a="<"', 'a="1" x', '$="1"'])(
    'are none in %s',
    (data) => expect(new ProcessingInstruction('t', data).hasAttributes()).toBe(false),
  );

  test('are written as text', () => {
    const instruction = new ProcessingInstruction('t');
    instruction.setAttribute('a', '"?>\t&');
    expect(instruction.toggleAttribute('b')).toBe(true);
    expect(instruction.data).toBe('a="&quot;?&gt;\t&amp;" b=""');
    instruction.removeAttribute('a');
    expect(instruction.data).toBe('b=""');
  });
});
