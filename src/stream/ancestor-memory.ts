// A stream tests each element on its own, so in a deep document a search for an ancestor would take
// quadratic time. Here such a search becomes a function that remembers its answer at each ancestor.
import { Element } from '../dom/nodes/element.js';
import type { Node } from '../dom/nodes/node.js';
import { ignoresPosition } from '../xpath/optimizer/analysis.js';
import type { Expression } from '../xpath/syntax/ast.js';
import { along, call, junction, path } from '../xpath/syntax/build.js';
import { isUnsettled } from './unsettled.js';

export type NodeCheck = (node: Node) => boolean;

const UPWARD = /^(?:self|parent|ancestor)/;

export class AncestorMemory {
  /** What the rewritten tests call, for the option `functions`. */
  readonly functions: Record<string, (context: { node: Node }) => boolean> = {};

  constructor(private readonly compile: (test: Expression) => NodeCheck) {}

  /** An equal test. What it asks of ancestors must not depend on their content. */
  rewrite(test: Expression): Expression {
    const rewrite = (part: Expression) => this.rewrite(part);
    if (test.type === 'and' || test.type === 'or') {
      return junction(test.type, test.operands.map(rewrite));
    }
    if (test.type === 'call' && test.name === 'not') return call('not', rewrite(test.args[0]));
    if (test.type !== 'path' || test.from !== 'context') return test;

    const [first, ...rest] = test.steps;
    if (!UPWARD.test(first.axis) || !ignoresPosition(first)) return test;
    const parts = [...first.predicates, ...(rest.length > 0 ? [path('context', rest)] : [])];
    const here = along(first.axis === 'parent' ? 'parent' : 'self', first.test, parts.map(rewrite));
    if (!first.axis.startsWith('ancestor')) return here;
    const above = this.define(onAnyAncestor(this.compile(here)));
    return first.axis === 'ancestor' ? above : junction('or', [here, above]);
  }

  private define(check: NodeCheck): Expression {
    const name = `ancestor-${Object.keys(this.functions).length}`;
    this.functions[name] = ({ node }) => check(node);
    return call('boolean', { ...call(name), custom: true });
  }
}

function onAnyAncestor(check: NodeCheck): NodeCheck {
  /** Whether the check holds of a node or of any above it. */
  const answers = new WeakMap<Node, boolean>();
  return (node) => {
    const unknown: Node[] = [];
    let above = node._parent;
    for (; above !== null && !answers.has(above); above = above._parent) unknown.push(above);

    let holds = above !== null && answers.get(above)!;
    let mayMove = false;
    for (const ancestor of unknown.reverse()) {
      holds ||= check(ancestor);
      mayMove ||= ancestor instanceof Element && isUnsettled(ancestor);
      if (!mayMove) answers.set(ancestor, holds);
    }
    return holds;
  };
}
