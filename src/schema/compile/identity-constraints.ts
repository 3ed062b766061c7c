import { QueryError } from '../../base/errors.js';
import { Bindings } from '../../xpath/bindings.js';
import type { Expression, Step } from '../../xpath/syntax/ast.js';
import { parseXPath } from '../../xpath/syntax/parser.js';
import type { IdentityConstraint } from '../components.js';
import { IdentityPath, type Branch } from '../validate/identity/path.js';
import { quote, suggestion } from '../wording.js';
import type { Context } from './context.js';
import { checkImported, duplicate } from './definitions.js';
import type { SchemaNode } from './documents/schema-node.js';

/** The keys, keyrefs and unique constraints of an element. */
export function buildConstraints(context: Context, element: SchemaNode): IdentityConstraint[] {
  const nodes = element.children.filter(({ kind }) => !kind.endsWith('Type'));
  return nodes.map((node) => {
    const [selector, ...fields] = node.children.map((child) => readPath(context, child));
    const kind = node.kind as IdentityConstraint['kind'];
    const constraint = { ...node.declaredName, kind, selector, fields, target: null };
    const earlier = context.constraints.get(constraint);
    if (earlier !== undefined) duplicate(node, earlier[1]);
    context.constraints.set(constraint, [constraint, node]);
    if (kind === 'keyref') context.checks.push(() => link(context, node, constraint));
    return constraint;
  });
}

function link({ constraints }: Context, node: SchemaNode, keyref: IdentityConstraint): void {
  const refer = node.get('refer')!;
  const name = node.reference(refer);
  const target = constraints.get(name)?.[0];
  const subject = `The ${node.label} refers to ${quote(refer)}`;
  if (target === undefined || target.kind === 'keyref') {
    const near = target
      ? ''
      : suggestion(name.localName, constraints.within(name.namespace).keys());
    node.fail('missing-component', `${subject}, which is no key or unique constraint${near}`);
  }
  checkImported(node, refer);
  if (target.fields.length !== keyref.fields.length) {
    node.fail('invalid-declaration', `${subject}, which has another number of fields`);
  }
  keyref.target = target;
}

function readPath({ limits }: Context, node: SchemaNode): IdentityPath {
  const text = node.get('xpath')!;
  const refuse = (reason: string) =>
    node.fail('invalid-path', `The ${node.kind} ${quote(text)} is wrong: ${reason}`);
  let expression: Expression;
  try {
    const lookup = (prefix: string) => node.lookup(prefix) ?? refuse(`"${prefix}" is not declared`);
    expression = parseXPath(text, new Bindings({ limits }, lookup, true));
  } catch (error) {
    if (error instanceof QueryError) refuse(error.reason);
    throw error;
  }
  const mayEndInAttribute = node.kind === 'field';
  const operands = expression.type === 'union' ? expression.operands : [expression];
  const branches = operands.map((operand) => branchOf(operand, mayEndInAttribute));
  // The syntax tree does not tell `.` from `self::node()`, and drops parentheses.
  if (branches.includes(null) || text.includes('(')) {
    const last = mayEndInAttribute ? ', and end in an attribute' : '';
    refuse(`it may only go down from child to child, after an optional ".//"${last}`);
  }
  return new IdentityPath(text, branches as Branch[]);
}

/** Null if the path is not of the small part of XPath that XML Schema allows. */
function branchOf(path: Expression, mayEndInAttribute: boolean): Branch | null {
  if (path.type !== 'path' || path.from !== 'context') return null;
  if (path.steps.some(({ predicates }) => predicates.length > 0)) return null;
  const isAlong = (axis: string, step?: Step) => step?.axis === axis && step.test.type === 'node';
  const isDeep = isAlong('self', path.steps[0]) && isAlong('descendant-or-self', path.steps[1]);
  const steps = path.steps.slice(isDeep ? 2 : 0);
  const attribute = mayEndInAttribute && steps.at(-1)?.axis === 'attribute' ? steps.pop()! : null;
  const children = steps.filter((step) => !isAlong('self', step));
  return children.every(({ axis }) => axis === 'child') ? { isDeep, children, attribute } : null;
}
