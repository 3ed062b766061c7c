// The standard's ways to find elements, which take only what a browser takes.

import { parseSelector, parseSelectorTest } from '../../css/parser.js';
import { Bindings } from '../../xpath/bindings.js';
import { along, ANY_NAME, literal } from '../../xpath/syntax/build.js';
import type { Program } from '../../xpath/program.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { toDOMString } from '../nodes/webidl.js';
import { cachingCompiler } from './compile.js';
import { asStandardError } from './errors.js';

function standardCompiler(parse: Parameters<typeof cachingCompiler>[0]) {
  const compile = cachingCompiler(parse);
  return (selector: string): Program<Node> => {
    try {
      return compile(toDOMString(selector), new Bindings(undefined, undefined, true));
    } catch (error) {
      throw asStandardError(error, 'css');
    }
  };
}

const selection = standardCompiler(parseSelector);
const test = standardCompiler(parseSelectorTest);
const nearestMatch = standardCompiler((text, bindings) =>
  along('ancestor-or-self', ANY_NAME, [parseSelectorTest(text, bindings), literal(1)]),
);

export function querySelector(node: Node, selector: string): Element | null {
  return selection(selector).first(node) as Element | null;
}

export function querySelectorAll(node: Node, selector: string): Element[] {
  return selection(selector).all(node) as Element[];
}

export function matches(element: Element, selector: string): boolean {
  return test(selector).test(element);
}

export function closest(element: Element, selector: string): Element | null {
  return nearestMatch(selector).first(element) as Element | null;
}
