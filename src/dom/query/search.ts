// Our own ways to query a node, which add the conveniences and take options.
import { parseQuery } from '../../css/either.js';
import { parseSelector } from '../../css/parser.js';
import { Bindings } from '../../xpath/bindings.js';
import { checkOptions, type QueryOptions as OptionsOver } from '../../xpath/options.js';
import type { Program } from '../../xpath/program.js';
import { parseXPath } from '../../xpath/syntax/parser.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { cachingCompiler } from './compile.js';
import { rootPrefixes } from './prefixes.js';

/** Options of `css`, `xpath`, `search` and their kin. */
export type QueryOptions = OptionsOver<Node, Element>;

/** Makes a function that gives the program for a query, with the prefixes that `node` knows. */
function compilerFor(parse: Parameters<typeof cachingCompiler>[0]) {
  const compile = cachingCompiler(parse);
  return (node: Node, query: string, options?: QueryOptions): Program<Node> =>
    compile(query, new Bindings(checkOptions(options), rootPrefixes(node)));
}

export const compileCSS = compilerFor(parseSelector);
export const compileXPath = compilerFor(parseXPath);
export const compileEither = compilerFor(parseQuery);
