import { describe, expect, test } from 'vitest';
import { resolveLimits } from '../../src/base/limits.js';
import { internName } from '../../src/base/name.js';
import { HTML_NAMESPACE } from '../../src/base/namespaces.js';
import { SourceText } from '../../src/base/source-text.js';
import { Tag, TAG_NAMES } from '../../src/base/tags.js';

test('the Tag enum and its names are in step', () => {
  expect(TAG_NAMES).toHaveLength(Tag.Count);
  for (let tag = 1; tag < Tag.Count; tag++) expect(Tag[tag].toLowerCase()).toBe(TAG_NAMES[tag]);
});

describe('names', () => {
  test('a prefix is not part of a local name', () => {
    expect(internName('urn:a', 'p', 'x').localName).toBe('x');
    expect(internName('urn:a', null, 'p:x').localName).toBe('p:x');
  });

  test('the table shares names, and lets go of them when it is full', () => {
    const first = internName(HTML_NAMESPACE, null, 'div');
    expect(internName(HTML_NAMESPACE, null, 'div')).toBe(first);
    for (let i = 0; i < 10_000; i++) internName(null, null, `n${i}`);
    expect(internName(HTML_NAMESPACE, null, 'div')).not.toBe(first);
    expect(internName(HTML_NAMESPACE, null, 'div').tag).toBe(Tag.Div);
  });
});

describe('SourceText', () => {
  test('counts CR, LF and a split CRLF as one line end each', () => {
    const source = new SourceText();
    for (const chunk of ['a\r', '\nb\rc\n', 'de']) source.append(chunk);
    expect(source.error('code', 'Reason', 8).message).toBe('Reason (line 4, column 2)\nde\n ^');
  });

  test('keeps counting after a release', () => {
    const source = new SourceText();
    for (let i = 0; i < 100; i++) {
      source.append('0123456789\n');
      source.release(source.length - 5);
    }
    expect(source.locate(source.length - 2)).toMatchObject({ line: 100, column: 10 });
    expect(source.excerpt(0)).toBe('');
  });
});

test('a mistyped limit is refused', () => {
  expect(() => resolveLimits({ dept: 1 })).toThrow('limits has no option "dept"');
  expect(() => resolveLimits({ depth: '1' })).toThrow('limits.depth must be a number');
});
