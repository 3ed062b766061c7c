// Values that cross between a query and the user's code: variables, and functions of their own.
import { detach } from '../../base/strings.js';
import type { Call } from '../syntax/ast.js';
import type { Navigator } from '../trees/navigator.js';
import type { Value, XPathFunction } from '../options.js';
import type { Compiler } from './compiler.js';
import { inDocumentOrder } from './order.js';
import type { Evaluator, Run } from './run.js';
import { toNumber, toText } from './values.js';

export function isNode<N extends object>(nav: Navigator<N>, value: unknown): value is N {
  return typeof value === 'object' && value !== null && nav.type(value as N) > 0;
}

/** `source` names where the value came from, for the error. */
export function importValue<N extends object>(
  nav: Navigator<N>,
  input: unknown,
  run: Run<N>,
  source: string,
): Value<N> {
  if (typeof input === 'string' || typeof input === 'number' || typeof input === 'boolean') {
    return input;
  }
  // In a DOM, a form is both a node and iterable.
  const isList = Symbol.iterator in Object(input) && !('nodeType' in Object(input));
  const nodes = isList ? Array.from(input as Iterable<unknown>) : [input];
  if (!nodes.every((node) => isNode(nav, node))) {
    throw new TypeError(`${source} must be a string, a number, a boolean, a node or nodes`);
  }
  run.foreign = true;
  return inDocumentOrder(nav, nodes);
}

/** A copy that the user may keep or change. */
function exportValue<N>(value: Value<N>): Value<N> {
  if (typeof value === 'string') return detach(value);
  return typeof value === 'object' ? value.slice() : value;
}

export function compileCustomCall<N extends object>(
  compiler: Compiler<N>,
  { name, args }: Call,
): Evaluator<N, Value<N>> {
  const { nav } = compiler;
  const implementation = compiler.bindings.get('functions', name) as XPathFunction<N>;
  const values = args.map((argument) => compiler.value(argument));
  const asValue = (value: Value<N> | N) =>
    typeof value === 'object' && !Array.isArray(value) ? [value] : (value as Value<N>);
  const string = (value: Value<N> | N) => detach(toText(nav, asValue(value)));
  const number = (value: Value<N> | N) => toNumber(nav, asValue(value));

  return (node, run) => {
    const context = { node, position: run.position, size: run.size, string, number };
    const result = implementation(context, ...values.map((value) => exportValue(value(node, run))));
    return importValue(nav, result ?? [], run, `The result of ${name}()`);
  };
}
