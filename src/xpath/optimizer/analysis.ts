// What can be told about an expression without running it.
import type { Axis, Call, Expression, Step } from '../syntax/ast.js';
import { Reads, signatureOf, type ValueType } from '../functions/definition.js';
import { FUNCTIONS } from '../functions/index.js';
import { PRECEDENCE, Precedence } from '../syntax/precedence.js';

export function typeOf(expression: Expression): ValueType {
  switch (expression.type) {
    case 'literal':
      return typeof expression.value as 'string' | 'number';
    case 'variable':
      return 'any';
    case 'call':
      return expression.custom ? 'any' : FUNCTIONS[expression.name].returns;
    case 'binary':
      return PRECEDENCE[expression.operator] < Precedence.Sum ? 'boolean' : 'number';
    case 'negation':
      return 'number';
    case 'or':
    case 'and':
      return 'boolean';
    default:
      return 'nodes';
  }
}

/** The parts that are evaluated in the same context as the whole. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.type) {
    case 'literal':
    case 'variable':
      return [];
    case 'call':
      return expression.args;
    case 'binary':
      return [expression.left, expression.right];
    case 'negation':
      return [expression.operand];
    case 'filter':
      return [expression.nodes];
    case 'path':
      return typeof expression.from === 'string' ? [] : [expression.from];
    default:
      return expression.operands;
  }
}

/** The operands and the predicates. */
export function subexpressions(expression: Expression): readonly Expression[] {
  const operands = operandsOf(expression);
  if (expression.type === 'filter') return operands.concat(expression.predicates);
  if (expression.type !== 'path') return operands;
  return operands.concat(expression.steps.flatMap((step) => step.predicates));
}

/** What a call reads beyond its arguments. */
export function readsOf({ name, args, custom }: Call): Reads {
  if (custom) return Reads.Custom | Reads.Node | Reads.Position;
  const { reads = Reads.Nothing, readsByDefault = Reads.Nothing } = FUNCTIONS[name];
  return args.length === 0 ? reads | readsByDefault : reads;
}

/** Whether a call may take the string-value of nodes that it is given. */
export function convertsNodes({ name, custom }: Call): boolean {
  if (custom || name === 'sum' || name === 'string-join') return true;
  return signatureOf(FUNCTIONS[name]).types.some((type) => type !== 'nodes' && type !== 'boolean');
}

/** Whether the expression, or an operand at any depth, is a call that reads one of these. */
function callsFor(expression: Expression, reads: Reads): boolean {
  if (expression.type === 'call' && readsOf(expression) & reads) return true;
  return operandsOf(expression).some((operand) => callsFor(operand, reads));
}

const usesPosition = (expression: Expression): boolean => callsFor(expression, Reads.Position);

/** Whether a predicate may depend on a node's place among the others. */
export function isPositional(predicate: Expression): boolean {
  const type = typeOf(predicate);
  return type === 'number' || type === 'any' || usesPosition(predicate);
}

export const ignoresPosition = (step: Step): boolean => !step.predicates.some(isPositional);

/** Whether the value is the same at every node of one tree. */
export function ignoresContext(expression: Expression): boolean {
  if (expression.type === 'path' && expression.from === 'context') return false;
  if (expression.type === 'call' && readsOf(expression) & ~Reads.Scope) return false;
  return operandsOf(expression).every(ignoresContext);
}

/** How far an expression may look, in rising order of cost. */
export const enum Cost {
  /** At the context node and its attributes. */
  Node,
  /** At a few parents. */
  Parent,
  /** Along an axis. */
  Walk,
  /** It may throw, and so must not run ahead of what guards it. */
  Risky,
}

const NEAR_AXES: Partial<Record<Axis, Cost>> = {
  self: Cost.Node,
  attribute: Cost.Node,
  parent: Cost.Parent,
};

/** Through the user's code, a pattern that is not known yet, or a variable that must be nodes. */
function throwsItself(expression: Expression): boolean {
  let takesNodes = /^(?:path|filter|union)/.test(expression.type);
  if (expression.type === 'call') {
    if (readsOf(expression) & Reads.Custom) return true;
    const { takes, patternAt } = FUNCTIONS[expression.name];
    if (patternAt?.some((at) => (expression.args[at]?.type ?? 'literal') !== 'literal'))
      return true;
    takesNodes = takes.startsWith('nodes');
  }
  return takesNodes && operandsOf(expression).some(({ type }) => type === 'variable');
}

export const mayThrow = (expression: Expression): boolean => costOf(expression) === Cost.Risky;

/** Whether a walk from the context node goes up or sideways, over ground that others share. */
export function looksOutward(expression: Expression): boolean {
  const isOutward = ({ axis }: Step) => /^(?:ancestor|following|preceding)/.test(axis);
  if (expression.type === 'path' && expression.from === 'context') {
    return expression.steps.some(isOutward);
  }
  return operandsOf(expression).some(looksOutward);
}

/** Whether it reads only how nodes are named and nested: no attribute, text or state. */
export function readsShapeOnly(expression: Expression): boolean {
  const { type } = expression;
  if (type === 'path' && expression.steps.some(({ axis }) => /^(?:att|name)/.test(axis)))
    return false;
  if (type === 'call' && !/^(?:count|not|nth-.*)$/.test(expression.name)) return false;
  const converts =
    type === 'binary' || type === 'negation' || (type === 'call' && convertsNodes(expression));
  if (converts && operandsOf(expression).some((at) => typeOf(at) === 'nodes')) return false;
  return subexpressions(expression).every(readsShapeOnly);
}

export function costOf(expression: Expression): Cost {
  if (throwsItself(expression)) return Cost.Risky;
  let cost = Cost.Node;
  if (expression.type === 'call') {
    if (readsOf(expression) & ~(Reads.Node | Reads.Position | Reads.Scope)) cost = Cost.Walk;
  } else if (expression.type === 'path') {
    for (const step of expression.steps) cost = Math.max(cost, NEAR_AXES[step.axis] ?? Cost.Walk);
  }
  // An operand that is a path to an element may be asked for all the text inside it.
  if (expression.type === 'binary' || (expression.type === 'call' && convertsNodes(expression))) {
    const mayBeElement = (operand: Expression) =>
      operand.type === 'path' && operand.steps.at(-1)?.axis !== 'attribute';
    if (operandsOf(expression).some(mayBeElement)) cost = Cost.Walk;
  }
  for (const part of subexpressions(expression)) cost = Math.max(cost, costOf(part));
  return cost;
}
