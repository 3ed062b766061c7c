// One step of a path, as seen from one context node.
import { Cost, costOf, isPositional, mayThrow, typeOf } from '../optimizer/analysis.js';
import { attributeName } from '../syntax/shapes.js';
import type { Axis, Expression, Step } from '../syntax/ast.js';
import { path } from '../syntax/build.js';
import { NO_HINT } from '../trees/navigator.js';
import { isChain, movesOf, walkLine, walkOf, type Walk } from './axes.js';
import type { Compiler } from './compiler.js';
import { nearest, remember, successor, type Search } from './nearest.js';
import { byAttributeName, compileNodeTest, hintOf, takesElementsOnly } from './node-tests.js';
import { allOf, always, type Evaluator, type Finder, type Run, type Test } from './run.js';
import { toBoolean } from './values.js';

export interface CompiledStep<N> {
  readonly axis: Axis;
  /** For a step that ignores position: its walk, and all that it asks of a node. Else null. */
  readonly plain: { readonly walk: Walk<N>; readonly test: Test<N> } | null;
  /** Adds the step's nodes to `out`, in the direction of the axis. */
  select(node: N, run: Run<N>, out: N[]): void;
  /** Makes a finder of the first of the step's nodes that also passes `onward`. */
  finder(onward: Test<N>): Finder<N>;
}

export type NodeFilter<N> = (nodes: N[], run: Run<N>) => N[];

const isCallOf = (expression: Expression, name: string) =>
  expression.type === 'call' && expression.name === name && !expression.custom;

export const isFirst = (predicate: Expression): boolean =>
  predicate.type === 'literal' && predicate.value === 1;

/** A position beyond which the predicate is sure to fail. */
function lastPosition(predicate: Expression): number {
  const compares =
    predicate.type === 'binary' &&
    isCallOf(predicate.left, 'position') &&
    ['=', '<', '<='].includes(predicate.operator);
  const bound = compares ? predicate.right : predicate;
  return bound.type === 'literal' && typeof bound.value === 'number' ? bound.value : Infinity;
}

/** Applies predicates in turn, each with its own positions. */
export function compileFilter<N extends object>(
  compiler: Compiler<N>,
  predicates: readonly Expression[],
): NodeFilter<N> {
  const tests = predicates.map((predicate) => compilePredicate(compiler, predicate));
  return (nodes, run) => {
    const { position, size } = run;
    for (const test of tests) {
      const kept = [];
      run.size = nodes.length;
      for (let i = 0; i < nodes.length; i++) {
        run.position = i + 1;
        if (test(nodes[i], run)) kept.push(nodes[i]);
      }
      nodes = kept;
    }
    run.position = position;
    run.size = size;
    return nodes;
  };
}

function compilePredicate<N extends object>(compiler: Compiler<N>, predicate: Expression): Test<N> {
  return compiler.repeatedly(() => {
    const type = typeOf(predicate);
    if (type !== 'number' && type !== 'any') return compiler.boolean(predicate);
    const evaluate = compiler.value(predicate);
    return (node, run) => {
      const value = evaluate(node, run);
      return typeof value === 'number' ? value === run.position : toBoolean(value);
    };
  });
}

const makeWalks = (predicates: readonly Expression[]) =>
  predicates.some((predicate) => costOf(predicate) >= Cost.Parent);

export function compileStep<N extends object>(compiler: Compiler<N>, step: Step): CompiledStep<N> {
  const { nav } = compiler;
  const { axis, predicates } = step;
  const name = attributeName(path('context', [step]));
  if (name !== null) return single(axis, byAttributeName(nav, name, nav.attributeNode));

  const barrier = predicates.findIndex(isPositional);
  const leading = barrier < 0 ? predicates : predicates.slice(0, barrier);
  const tests = leading.map((predicate) => compilePredicate(compiler, predicate));
  tests.unshift(compileNodeTest(nav, step));
  const isDeep = axis.startsWith('descendant');
  const screen = isDeep ? nav.screenOf?.(step, tests) : undefined;
  const hint = isDeep || axis === 'child' ? { ...hintOf(step.test, leading), screen } : NO_HINT;
  const search: Search<N> = {
    test: allOf(tests),
    elementsOnly: takesElementsOnly(step),
    nested: makeWalks(leading),
    mayThrow: leading.some(mayThrow),
    hint,
  };
  const walk = walkOf(nav, axis, search.elementsOnly, search.hint);
  if (barrier >= 0) return positional(compiler, axis, search, walk, predicates.slice(barrier));

  // Inside a predicate, the sets of many contexts overlap, and nesting would multiply the repeats.
  const test = compiler.repeats && search.nested ? remember(compiler, search.test) : search.test;
  return {
    axis,
    plain: { walk, test },
    select: (node, run, out) => walk(node, test, run, out),
    finder: (onward) =>
      nearest(compiler, axis, {
        ...search,
        test: allOf([search.test, onward]),
        nested: search.nested || onward !== always,
      }),
  };
}

/** A step that has at most one node, and so needs no list. */
function single<N>(axis: Axis, pick: Finder<N>, guard = (test: Test<N>) => test): CompiledStep<N> {
  return {
    axis,
    plain: null,
    select(node, run, out) {
      const found = pick(node, run);
      if (found !== null) out.push(found);
    },
    finder: (onward) => (onward === always ? pick : passing(pick, guard(onward))),
  };
}

function passing<N>(pick: Finder<N>, test: Test<N>): Finder<N> {
  return (node, run) => {
    const found = pick(node, run);
    return found !== null && test(found, run) ? found : null;
  };
}

function positional<N extends object>(
  compiler: Compiler<N>,
  axis: Axis,
  search: Search<N>,
  walk: Walk<N>,
  predicates: readonly Expression[],
): CompiledStep<N> {
  const [first, ...others] = predicates;
  // On any axis but these, many nodes may pick the same one.
  const guard = (test: Test<N>) =>
    axis === 'child' || axis === 'self' ? test : remember(compiler, test);

  let pick: Finder<N> | null = null;
  if (isFirst(first)) {
    pick = nearest(compiler, axis, search);
  } else if (axis === 'child' && isCallOf(first, 'last')) {
    const { last, previous } = movesOf(compiler.nav, search.elementsOnly);
    const backward = walkLine([last, previous]);
    pick = (node, run) => backward(node, search.test, run, null);
  } else if (isChain(axis) && isCallOf(first, 'last')) {
    const next = successor(compiler, axis, search)!;
    const isLast: Test<N> = (node, run) => search.test(node, run) && next(node, run, node) === null;
    pick = nearest(compiler, axis, { ...search, test: isLast, nested: true });
  }
  if (pick && !others.some(isPositional)) {
    const test = allOf(others.map((predicate) => compilePredicate(compiler, predicate)));
    if (test !== always) pick = passing(pick, makeWalks(others) ? guard(test) : test);
    return single(axis, pick, guard);
  }

  const candidates = firstFew(compiler, axis, search, walk, lastPosition(first));
  const filter = compileFilter(compiler, predicates);
  return {
    axis,
    plain: null,
    select(node, run, out) {
      for (const found of filter(candidates(node, run), run)) out.push(found);
    },
    finder(onward) {
      const test = onward === always ? onward : guard(onward);
      return (node, run) => filter(candidates(node, run), run).find((at) => test(at, run)) ?? null;
    },
  };
}

/** The first `count` nodes on the axis that pass the search. */
function firstFew<N extends object>(
  compiler: Compiler<N>,
  axis: Axis,
  search: Search<N>,
  walk: Walk<N>,
  count: number,
): Evaluator<N, N[]> {
  const { test } = search;
  // The successor on `preceding` puts its test to ancestors too, which are not on that axis.
  const isSafe = axis !== 'preceding' || !search.mayThrow;
  const next = count < Infinity && isSafe && successor(compiler, axis, search);
  if (next) {
    const first = nearest(compiler, axis, search);
    return (node, run) => {
      const found: N[] = [];
      for (let at = first(node, run); at && found.push(at) < count;) at = next(at, run, node);
      return found;
    };
  }
  return (node, run) => {
    const found: N[] = [];
    if (count === Infinity) walk(node, test, run, found);
    else walk(node, (at) => test(at, run) && found.push(at) >= count, run, null);
    return found;
  };
}
