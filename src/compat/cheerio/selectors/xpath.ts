// XPath from many nodes at once.
import type { Node } from '../../../dom/nodes/node.js';
import { compileForDOM } from '../../../dom/query/compile.js';
import { rootPrefixes } from '../../../dom/query/prefixes.js';
import { compileXPath, type QueryOptions } from '../../../dom/query/search.js';
import { Bindings } from '../../../xpath/bindings.js';
import { checkOptions } from '../../../xpath/options.js';
import type { Expression } from '../../../xpath/syntax/ast.js';
import { along, ANY_NODE, call, path, step } from '../../../xpath/syntax/build.js';
import { parseXPath } from '../../../xpath/syntax/parser.js';
import { sorted } from './navigator.js';

/** No query can spell this name. */
const ITEMS = ' items';

const TO_ROOT = step('ancestor-or-self', ANY_NODE, [call('not', along('parent', ANY_NODE))]);

/** The paths, made to start from all the items. Null if the expression must be run for each. */
function fromItems(expression: Expression): Expression | null {
  if (expression.type === 'union') {
    const operands = expression.operands.map(fromItems);
    return operands.every((each) => each !== null) ? { type: 'union', operands } : null;
  }
  if (expression.type !== 'path' || typeof expression.from !== 'string') return null;
  const { from, steps } = expression;
  return path({ type: 'variable', name: ITEMS }, from === 'root' ? [TO_ROOT, ...steps] : steps);
}

/** What the expression selects from any of the nodes. As one path, it walks no stretch twice. */
export function xpathFromAll(nodes: Node[], text: string, options?: QueryOptions): Node[] {
  const from = (node: Node) => compileXPath(node, text, options).all(node, options?.variables);
  if (nodes.length < 2) return nodes.flatMap(from);
  const bindings = new Bindings(checkOptions(options), rootPrefixes(nodes[0]));
  // `scope()` and `is-scope()` read the node that the query is run on.
  const joint = /scope\s*\(/.test(text) ? null : fromItems(parseXPath(text, bindings));
  if (joint === null) return sorted(nodes.flatMap(from));
  const variables = { ...options?.variables, [ITEMS]: nodes };
  return compileForDOM(joint, text, bindings).all(nodes[0], variables);
}
