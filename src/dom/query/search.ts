// Our own ways to query a node, which add the conveniences and take options.
import { parseQuery } from '../../css/either.js';
import { parseSelector } from '../../css/parser.js';
import { Bindings } from '../../xpath/bindings.js';
import { checkOptions, type QueryOptions as OptionsOver, type Value } from '../../xpath/options.js';
import { parseXPath } from '../../xpath/syntax/parser.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { cachingCompiler } from './compile.js';
import { rootPrefixes } from './prefixes.js';

/** Options of `css`, `xpath`, `search` and their kin. */
export type QueryOptions = OptionsOver<Node, Element>;

const compileCSS = cachingCompiler(parseSelector);
const compileXPath = cachingCompiler(parseXPath);
const compileEither = cachingCompiler(parseQuery);

const bind = (node: Node, options?: QueryOptions) =>
  new Bindings(checkOptions(options), rootPrefixes(node));

export function css(node: Node, selector: string, options?: QueryOptions): Element[] {
  return compileCSS(selector, bind(node, options)).all(node) as Element[];
}

export function atCss(node: Node, selector: string, options?: QueryOptions): Element | null {
  return compileCSS(selector, bind(node, options)).first(node) as Element | null;
}

export function xpath(node: Node, path: string, options?: QueryOptions): Node[] {
  return compileXPath(path, bind(node, options)).all(node, options?.variables);
}

export function atXPath(node: Node, path: string, options?: QueryOptions): Node | null {
  return compileXPath(path, bind(node, options)).first(node, options?.variables);
}

export function xpathValue(node: Node, expression: string, options?: QueryOptions): Value<Node> {
  return compileXPath(expression, bind(node, options)).value(node, options?.variables);
}

export function search(node: Node, query: string, options?: QueryOptions): Node[] {
  return compileEither(query, bind(node, options)).all(node, options?.variables);
}

export function at(node: Node, query: string, options?: QueryOptions): Node | null {
  return compileEither(query, bind(node, options)).first(node, options?.variables);
}
