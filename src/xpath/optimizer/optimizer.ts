// Rewrites of the syntax tree that keep its meaning and make it cheaper to run.
import { costOf, ignoresPosition, isPositional } from './analysis.js';
import { attributeName, isBareStep } from '../syntax/shapes.js';
import type { Expression, Junction, Path, Step } from '../syntax/ast.js';
import { along, ANY_NAME, junction, path, selfTest, step } from '../syntax/build.js';
import { mapSubexpressions } from './rewrite.js';

export function optimize(original: Expression): Expression {
  const expression = mapSubexpressions(original, optimize);
  if (expression.type === 'path') return optimizePath(expression);
  if (expression.type === 'union') return mergeScans(expression);
  return expression;
}

function optimizePath({ from, steps }: Path): Path {
  const kept: Step[] = [];
  for (const original of steps) {
    if (isBareStep(original, 'self')) continue;
    let { axis } = original;
    const previous = kept.at(-1);
    // `//x[p]` is one walk, unless p counts positions, which start anew under each parent.
    if (previous && isBareStep(previous, 'descendant-or-self')) {
      if ((axis === 'child' || axis === 'descendant') && ignoresPosition(original)) {
        kept.pop();
        axis = 'descendant';
      } else if (axis === 'attribute') {
        // One name is quick to look for, and most elements lack it.
        const own = along(axis, original.test);
        kept[kept.length - 1] = step(
          'descendant-or-self',
          ANY_NAME,
          attributeName(own) ? [own] : [],
        );
      }
    }
    kept.push(step(axis, original.test, cheapestFirst(original.predicates)));
  }
  return path(from, kept.length > 0 ? kept : steps.slice(0, 1));
}

/** Sorts the predicates before the first positional one: no predicate may cross that. */
function cheapestFirst(predicates: readonly Expression[]): readonly Expression[] {
  if (predicates.length < 2) return predicates;
  const barrier = predicates.findIndex(isPositional);
  const movable = barrier < 0 ? predicates : predicates.slice(0, barrier);
  return movable
    .map((predicate) => ({ predicate, cost: costOf(predicate) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ predicate }) => predicate)
    .concat(predicates.slice(movable.length));
}

/** `//a | //b` is one walk with two tests, whose results need no merging. */
function mergeScans(union: Junction): Expression {
  const [first] = union.operands;
  if (first.type !== 'path' || typeof first.from !== 'string') return union;
  const axis = first.steps[0]?.axis;
  if (!/^(?:descendant|child|ancestor|following|preceding)/.test(axis)) return union;

  const tests = [];
  for (const operand of union.operands) {
    if (operand.type !== 'path' || operand.from !== first.from) return union;
    const [only] = operand.steps;
    if (operand.steps.length !== 1 || only.axis !== axis) return union;
    if (only.test.type !== 'name' || !ignoresPosition(only)) return union;
    tests.push(selfTest(only));
  }
  return path(first.from, [step(axis, ANY_NAME, [junction('or', tests)])]);
}
