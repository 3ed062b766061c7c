// Short ways to write pieces of the syntax tree.
import type { Axis, Binary, Call, Expression, Junction, KindTest } from './ast.js';
import type { Literal, NameTest, NodeTest, Path, Step } from './ast.js';

export const nameTest = (prefix: string | null, localName: string): NameTest => ({
  type: 'name',
  prefix,
  namespace: null,
  localName,
});

export const ANY_NAME = nameTest('*', '*');
export const ANY_NODE: KindTest = { type: 'node' };

export const step = (
  axis: Axis,
  test: NodeTest = ANY_NAME,
  predicates: readonly Expression[] = [],
): Step => ({ axis, test, predicates });

export const path = (from: Path['from'], steps: readonly Step[]): Path => ({
  type: 'path',
  from,
  steps,
});

/** A path of one step from the context node. */
export const along = (axis: Axis, test?: NodeTest, predicates?: readonly Expression[]): Path =>
  path('context', [step(axis, test, predicates)]);

/** `.` */
export const CONTEXT_NODE = along('self', ANY_NODE);

export const literal = (value: string | number): Literal => ({ type: 'literal', value });

export const call = (name: string, ...args: Expression[]): Call => ({ type: 'call', name, args });

export const binary = (
  left: Expression,
  operator: Binary['operator'],
  right: Expression,
): Binary => ({ type: 'binary', operator, left, right });

/** Joins the operands, of which there may be only one, or for `or` and `and` none. */
export function junction(type: Junction['type'], operands: readonly Expression[]): Expression {
  if (operands.length > 1) return { type, operands };
  return operands[0] ?? call(type === 'and' ? 'true' : 'false');
}

/** Whether an element passes the node test and the predicates, which must ignore position. */
export function selfTest({ test, predicates }: Step): Expression {
  return isAnyName(test) ? junction('and', predicates) : along('self', test, predicates);
}

export const isAnyName = (test: NodeTest): boolean =>
  test.type === 'name' && test.prefix === '*' && test.localName === '*';
