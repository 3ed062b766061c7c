import { expect } from 'vitest';
import { parseHTML, parseXML } from '../../src/index.js';

/** The body of a new no-quirks document. */
export const bodyOf = (markup) => parseHTML(`<!DOCTYPE html><body>${markup}`).body;

export const rootOf = (markup) => parseXML(markup).documentElement;

export const names = (nodes) => Array.from(nodes, (node) => node.nodeName).join(' ');

export function expectDOMException(name, action) {
  expect(action).toThrow(DOMException);
  expect(action).toThrow(expect.objectContaining({ name }));
}
