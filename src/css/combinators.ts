// A complex selector as XPath: read from its last compound backwards, or from an anchor forwards.
import type { Axis, Expression, Path, Step } from '../xpath/syntax/ast.js';
import {
  ANY_NAME,
  isAnyName,
  junction,
  literal,
  path,
  selfTest,
  step,
} from '../xpath/syntax/build.js';

export type Combinator = ' ' | '>' | '+' | '~';

/** A compound selector, as a `self` step, with the combinator before it. */
export interface Link {
  /** Null only for the first compound of a selector. */
  readonly combinator: Combinator | null;
  readonly compound: Step;
}

/** A complex selector. */
export interface Selector {
  readonly links: readonly Link[];
  /** The step of a final `::text` or `::attr(name)`. */
  readonly tail: Step | null;
}

const FORWARD: Record<Combinator, Axis> = {
  ' ': 'descendant',
  '>': 'child',
  '+': 'following-sibling',
  '~': 'following-sibling',
};

const BACKWARD: Record<Combinator, Axis> = {
  ' ': 'ancestor',
  '>': 'parent',
  '+': 'preceding-sibling',
  '~': 'preceding-sibling',
};

function stepAcross(combinator: Combinator, axes: typeof FORWARD, compound: Step): Step {
  const axis = axes[combinator];
  if (combinator !== '+') return { ...compound, axis };
  const tests = isAnyName(compound.test) ? compound.predicates : [selfTest(compound)];
  return step(axis, ANY_NAME, [literal(1), ...tests]);
}

/**
 * The last compound, with all before it as a predicate that looks up and back. That finds elements
 * in document order, and lets an earlier compound match outside the node that is searched.
 */
export function subjectOf([first, ...others]: readonly Link[]): Step {
  let subject = first.compound;
  for (const { combinator, compound } of others) {
    const before: Expression = path('context', [stepAcross(combinator!, BACKWARD, subject)]);
    subject = { ...compound, predicates: [...compound.predicates, before] };
  }
  return subject;
}

/** The path that leads from an anchor through each compound in turn. */
export function forwardPath(from: Path['from'], links: readonly Link[]): Path {
  return path(
    from,
    links.map(({ combinator, compound }) => stepAcross(combinator ?? ' ', FORWARD, compound)),
  );
}

/** Whether an element matches any of the selectors. */
export function matchesAny(selectors: readonly Selector[]): Expression {
  // What a leading combinator leads to is never the element itself.
  const anchorless = selectors.filter(({ links }) => links[0].combinator === null);
  return junction(
    'or',
    anchorless.map(({ links }) => selfTest(subjectOf(links))),
  );
}
