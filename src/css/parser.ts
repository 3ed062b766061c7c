// Selector text straight to the syntax tree of XPath.
import type { Expression, Path, Step } from '../xpath/syntax/ast.js';
import { Bindings } from '../xpath/bindings.js';
import { along, ANY_NAME, call, isAnyName, junction, path, step } from '../xpath/syntax/build.js';
import { forwardPath, matchesAny, subjectOf, type Link, type Selector } from './combinators.js';
import { EMPTY_COMPOUND, SelectorParser } from './selector-parser.js';

/** Read backwards, a chain nests. One this long from `:root`, as `cssPath` may give, goes forwards. */
const LONG_CHAIN = 100;

/**
 * The elements that `querySelectorAll` finds from the context node. With `takesTail`, a selector may
 * end in `::text` or `::attr(name)`.
 */
export function parseSelector(
  text: string,
  bindings = new Bindings(),
  takesTail = false,
): Expression {
  const parser = new SelectorParser(text, bindings, takesTail);
  return parser.finish(junction('union', parser.whole().map(selection)));
}

/** Whether the context node, which must be an element, matches the selector. */
export function parseSelectorTest(text: string, bindings: Bindings): Expression {
  const parser = new SelectorParser(text, bindings);
  return parser.finish(matchesAny(parser.whole()));
}

function selection({ links, tail }: Selector): Path {
  if (tail === null) return elementsOf(links);
  // Standing alone, a tail applies to the elements so far and to all below them.
  const { combinator, compound } = links.at(-1)!;
  const standsAlone = compound === EMPTY_COMPOUND && (combinator ?? ' ') === ' ';
  const { from, steps } = elementsOf(standsAlone ? links.slice(0, -1) : links);
  const anyDepth = standsAlone ? [step('descendant-or-self', { type: 'node' })] : [];
  return path(from, [...steps, ...anyDepth, tail]);
}

function elementsOf(links: readonly Link[]): Path {
  if (links.length === 0 || links[0].combinator !== null) return forwardPath('context', links);
  const staysInside = links[1]?.combinator === '>' || links[1]?.combinator === ' ';
  if (staysInside && isJust(links[0].compound, 'is-scope')) {
    return forwardPath(call('scope'), links.slice(1));
  }
  if (staysInside && links.length > LONG_CHAIN && isJust(links[0].compound, 'is-root')) {
    const { steps } = forwardPath('root', links.with(0, { ...links[0], combinator: '>' }));
    const isInScope = along('ancestor', ANY_NAME, [call('is-scope')]);
    return path('root', [...steps, step('self', ANY_NAME, [isInScope])]);
  }
  return path('context', [{ ...subjectOf(links), axis: 'descendant' }]);
}

function isJust({ test, predicates: [only, ...others] }: Step, name: string): boolean {
  return isAnyName(test) && others.length === 0 && only?.type === 'call' && only.name === name;
}
