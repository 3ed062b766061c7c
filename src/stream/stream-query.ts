// Turns a query into tests of one element, for the evaluator to run as the element starts and ends.
import { QueryError } from '../base/errors.js';
import { parseQuery } from '../css/either.js';
import type { Element } from '../dom/nodes/element.js';
import { compileForDOM } from '../dom/query/compile.js';
import { rootPrefixes } from '../dom/query/prefixes.js';
import { ignoresPosition, isPositional, mayThrow } from '../xpath/optimizer/analysis.js';
import type { Expression, Step } from '../xpath/syntax/ast.js';
import { Bindings } from '../xpath/bindings.js';
import { along, call, junction, path } from '../xpath/syntax/build.js';
import { optimize } from '../xpath/optimizer/optimizer.js';
import { toPattern } from '../xpath/optimizer/pattern.js';
import { checkQueryText } from '../xpath/syntax/scanner.js';
import { AncestorMemory, type NodeCheck } from './ancestor-memory.js';
import { withNameFilter } from './name-filter.js';
import type { SelectOptions } from './options.js';
import { needsContent, type Refuse } from './streamability.js';

export interface ElementTests {
  /** False if the start tag rules the element out. */
  mayMatch(element: Element): boolean;
  /** Whether the query selects an element that has ended. */
  matches(element: Element): boolean;
}

const BY_POSITION =
  'it selects by position, among elements that a stream has let go or not read yet';
const NOT_ELEMENTS =
  'a stream gives only elements. Select those, and read their attributes or text';

function selectsElements(query: Expression): boolean {
  if (query.type === 'union') return query.operands.every(selectsElements);
  if (query.type === 'filter') return selectsElements(query.nodes);
  const last = query.type === 'path' ? query.steps.at(-1) : undefined;
  return last?.test.type === 'name' && last.axis !== 'attribute' && last.axis !== 'namespace';
}

function refuseSteps(steps: readonly Step[], refuse: Refuse): never {
  const turn = steps.find(({ axis }) => !/^(self|child|descendant)/.test(axis));
  return refuse(
    turn ? `a stream can only go down the tree, not along the ${turn.axis} axis` : BY_POSITION,
  );
}

/** A test that holds of exactly the nodes that the query selects from the document. */
function patternOf(query: Expression, refuse: Refuse): Expression {
  if (query.type === 'union') {
    return junction(
      'or',
      query.operands.map((operand) => patternOf(operand, refuse)),
    );
  }
  if (query.type === 'filter') {
    if (query.predicates.some(isPositional)) refuse(BY_POSITION);
    return junction('and', [patternOf(query.nodes, refuse), ...query.predicates]);
  }
  if (query.type !== 'path') {
    needsContent(query, refuse);
    return refuse('it does not start from the document');
  }
  const { from, steps } = query;
  // Every element descends from the root, so the walk up to it is spared.
  const isAnchored = typeof from === 'string' && steps[0]?.axis !== 'descendant';
  const origin = typeof from === 'string' ? undefined : patternOf(from, refuse);
  return (
    toPattern(path(isAnchored ? 'root' : 'context', steps), origin) ?? refuseSteps(steps, refuse)
  );
}

/** What a test asks of the start tag alone. It holds wherever the whole test does. */
function startTagPart(test: Expression, refuse: Refuse): Expression {
  if (!needsContent(test, refuse)) return test;
  // What may throw must wait for its guard, if that is left until the element has ended.
  let hasSkipped = false;
  const relax = (part: Expression): Expression => {
    const relaxed = hasSkipped && mayThrow(part) ? call('true') : startTagPart(part, refuse);
    hasSkipped ||= relaxed !== part;
    return relaxed;
  };
  if (test.type === 'and' || test.type === 'or')
    return junction(test.type, test.operands.map(relax));
  if (test.type === 'path' && test.from === 'context') {
    const [first, ...rest] = test.steps;
    if (first.axis === 'self' && ignoresPosition(first)) {
      const parts =
        rest.length > 0 ? [...first.predicates, path('context', rest)] : first.predicates;
      return along('self', first.test, parts.map(relax));
    }
  }
  return call('true');
}

function plan(text: string, bindings: Bindings): [atStart: Expression, atEnd: Expression] {
  const refuse: Refuse = (reason) => {
    throw new QueryError('not-streamable', `This query cannot be streamed: ${reason}`, text, 0);
  };
  const query = optimize(parseQuery(text, bindings));
  if (!selectsElements(query)) refuse(NOT_ELEMENTS);
  const pattern = patternOf(query, refuse);
  return [startTagPart(pattern, refuse), pattern];
}

/**
 * Refuses a query that a stream cannot answer. Otherwise gives a function that compiles it once the
 * root element is known, whose prefixes it may use.
 */
export function prepareQuery(
  text: string,
  options: SelectOptions,
): (root: Element, isDeep: boolean) => ElementTests {
  checkQueryText(text);
  plan(text, new Bindings(options, () => 'urn:unread'));
  return (root, isDeep) => {
    const compile = (test: Expression): NodeCheck => {
      const { functions } = memory;
      const bindings = new Bindings({ ...options, functions }, rootPrefixes(root));
      const program = compileForDOM(test, text, bindings);
      return (node) => program.test(node, options.variables);
    };
    const memory: AncestorMemory = new AncestorMemory(compile);
    const tests = plan(text, new Bindings(options, rootPrefixes(root)));
    const [mayMatch, matches] = tests.map((test) =>
      withNameFilter(tests[0], compile(isDeep ? memory.rewrite(test) : test)),
    );
    return { mayMatch, matches };
  };
}
