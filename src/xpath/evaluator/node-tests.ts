// What a step asks of a node's name or kind, and what that tells an index.
import { hashOfName } from '../../base/strings.js';
import { HTML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { isTextType, NodeType } from '../../base/node-type.js';
import { asciiLowerCase, internString } from '../../base/strings.js';
import { attributeName, onlyStep, stringLiteral } from '../syntax/shapes.js';
import type { Expression, NameTest, NodeTest, Step } from '../syntax/ast.js';
import { ANY_NAME } from '../syntax/build.js';
import type { Hint, Key, Navigator } from '../trees/navigator.js';
import { allOf, always, type Evaluator, type Run, type Test } from './run.js';

/** Whether the step passes over everything but elements. */
export function takesElementsOnly({ axis, test }: Step): boolean {
  return test.type === 'name' && axis !== 'attribute' && axis !== 'namespace';
}

/** Whether the node is an HTML element in an HTML document, where names ignore case. */
export function ignoresCase<N extends object>(nav: Navigator<N>, node: N, run: Run<N>): boolean {
  return run.html && nav.isElement(node) && nav.elementNamespace(node) === HTML_NAMESPACE;
}

const hasLostCase = <N extends object>(nav: Navigator<N>, node: N, run: Run<N>) =>
  run.html && nav.tree.lowersNames?.(node) === true;

/** Makes a test of the name of an element, or of one of its attributes. */
function spelling<N extends object>(nav: Navigator<N>, name: string) {
  const exact = internString(name);
  const lower = internString(asciiLowerCase(name));
  return (own: string, element: N, run: Run<N>): boolean =>
    own === lower
      ? exact === lower || ignoresCase(nav, element, run) || hasLostCase(nav, element, run)
      : own === exact && !ignoresCase(nav, element, run);
}

/** Reads the attribute `name` of a node, by way of `read`. */
export function byAttributeName<N extends object, T>(
  nav: Navigator<N>,
  name: string,
  read: (node: N, name: string) => T | null,
): Evaluator<N, T | null> {
  const exact = internString(name);
  const lower = internString(asciiLowerCase(name));
  if (exact === lower) return (node) => read(node, exact);
  return (node, run) =>
    read(node, ignoresCase(nav, node, run) ? lower : exact) ??
    (hasLostCase(nav, node, run) ? read(node, lower) : null);
}

export function compileNodeTest<N extends object>(nav: Navigator<N>, step: Step): Test<N> {
  const { test } = step;
  switch (test.type) {
    case 'name':
      return takesElementsOnly(step) ? elementTest(nav, test) : attributeTest(nav, test);
    case 'node':
      if (step.axis === 'attribute') return attributeTest(nav, ANY_NAME);
      // XML has no doctype node for XPath. In HTML, which only browsers define, it is one.
      return /^(?:self|parent|ancestor)/.test(step.axis)
        ? always
        : (node, run) => run.html || nav.type(node) !== NodeType.DocumentType;
    case 'text':
      return (node) => isTextType(nav.type(node));
    case 'comment':
      return (node) => nav.type(node) === NodeType.Comment;
    default:
      return (node) =>
        nav.type(node) === NodeType.ProcessingInstruction &&
        (test.target === undefined || nav.localName(node) === test.target);
  }
}

function elementTest<N extends object>(nav: Navigator<N>, test: NameTest): Test<N> {
  const exact = internString(test.localName);
  const isLower = exact === asciiLowerCase(exact);
  const isSpelled = spelling(nav, exact);
  let hasName: Test<N> = (element, run) => isSpelled(nav.elementName(element), element, run);
  if (isLower) hasName = exact === '*' ? always : (element) => nav.elementName(element) === exact;
  if (test.prefix === '*') return hasName;

  const namespace = test.namespace && internString(test.namespace);
  const inHTML = test.prefix === null ? (namespace ?? HTML_NAMESPACE) : namespace;
  const hasNamespace: Test<N> = (element, run) =>
    nav.elementNamespace(element) === (run.html ? inHTML : namespace);
  if (!isLower || exact === '*') return allOf([hasName, hasNamespace]);
  // The commonest test of all is written out, to be one call.
  return (element, run) =>
    nav.elementName(element) === exact &&
    nav.elementNamespace(element) === (run.html ? inHTML : namespace);
}

function attributeTest<N extends object>(nav: Navigator<N>, test: NameTest): Test<N> {
  const { prefix, namespace, localName } = test;
  const isSpelled = spelling(nav, localName);
  return (node, run) => {
    const own = nav.namespace(node);
    if (prefix !== '*' && own !== namespace) return false;
    // To XPath 1.0 a declaration is no attribute. Only `@*:name`, which selectors use, finds one.
    if (own === XMLNS_NAMESPACE) return prefix === '*' && nav.localName(node) === localName;
    return localName === '*' || isSpelled(nav.localName(node), nav.parent(node)!, run);
  };
}

export function hintOf(test: NodeTest, predicates: readonly Expression[]): Hint {
  const isNamed = test.type === 'name' && test.localName !== '*';
  const keys = narrowest([isNamed ? nameKeys(test.localName) : null, ...predicates.map(keysOf)]);
  const nameHash = isNamed ? hashOfName(test.localName) : null;
  return { nameHash, keys, ancestorKey: ancestorKeyOf(predicates) };
}

function ancestorKeyOf(predicates: readonly Expression[]): Key | null {
  const step = predicates
    .map(onlyStep)
    .find((at) => at?.axis === 'ancestor' || at?.axis === 'parent');
  if (step?.test.type !== 'name') return null;
  const { keys, ancestorKey } = hintOf(step.test, step.predicates);
  const own = keys?.length === 1 ? keys[0] : null;
  return own && (own.kind !== 'name' || ancestorKey === null) ? own : ancestorKey;
}

const nameKeys = (name: string): Key[] => [{ kind: 'name', value: hashOfName(name) }];

const BREADTH = { id: 1, class: 2, name: 3 };

function narrowest(choices: (readonly Key[] | null)[]): readonly Key[] | null {
  const breadth = (keys: readonly Key[]) => keys.reduce((sum, key) => sum + BREADTH[key.kind], 0);
  return choices.reduce((best, keys) =>
    keys && (!best || breadth(keys) < breadth(best)) ? keys : best,
  );
}

/** Keys of which an element must have one for the predicate to hold. */
function keysOf(predicate: Expression): readonly Key[] | null {
  const key = (kind: Key['kind'], argument: Expression) => {
    const value = stringLiteral(argument);
    if (value === null) return null;
    return kind === 'name' ? nameKeys(value) : [{ kind, value }];
  };
  switch (predicate.type) {
    case 'call':
      if (predicate.custom) return null;
      if (predicate.name === 'has-id') return key('id', predicate.args[0]);
      return predicate.name === 'has-class' ? key('class', predicate.args[0]) : null;
    case 'binary': {
      const { left, operator, right } = predicate;
      if (operator !== '=') return null;
      if (attributeName(left) === 'id') return key('id', right);
      const isName = left.type === 'call' && left.name === 'local-name' && !left.custom;
      return isName && left.args.length === 0 ? key('name', right) : null;
    }
    case 'and':
      return narrowest(predicate.operands.map(keysOf));
    case 'or': {
      const alternatives = predicate.operands.map(keysOf);
      return alternatives.includes(null) ? null : (alternatives as Key[][]).flat();
    }
    default: {
      const step = onlyStep(predicate);
      return step?.axis === 'self' ? hintOf(step.test, step.predicates).keys : null;
    }
  }
}
