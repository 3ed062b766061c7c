// Answers as plain data, from any standard DOM. This file imports nothing, so that a browser can run it.

/** The root and all below it, attributes aside, in document order. */
export function nodesOf(root) {
  const nodes = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop();
    nodes.push(node);
    for (let child = node.lastChild; child; child = child.previousSibling) pending.push(child);
  }
  return nodes;
}

export const elementsOf = (root) => nodesOf(root).filter((node) => node.nodeType === 1);

/** A function that names a node by its place in `nodes`: `7`, or `7@href` for an attribute. */
export function labeller(nodes) {
  const places = new Map(nodes.map((node, place) => [node, place]));
  return (node) => {
    if (node === null) return 'null';
    if (node.nodeType === 2) return `${places.get(node.ownerElement)}@${node.name}`;
    if (node.nodeType === 13) return `${places.get(node.ownerElement)}@xmlns:${node.localName}`;
    return String(places.get(node));
  };
}

/** An XPath value as text that keeps its type, and the sign of a zero. */
export function describeValue(value, label) {
  if (Array.isArray(value)) return `[${value.map(label).join(' ')}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

const ANY_TYPE = 0;
const ORDERED_SNAPSHOT = 7;
const FIRST_ORDERED = 9;

/** The value of an expression by `document.evaluate`, with a node-set as an ordered array. */
export function evaluate(context, expression, namespaces, type = ANY_TYPE) {
  const document = context.ownerDocument ?? context;
  const resolver = (prefix) => (Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : null);
  const result = document.evaluate(expression, context, resolver, type, null);
  if (result.resultType <= 3) {
    return result[['numberValue', 'stringValue', 'booleanValue'][result.resultType - 1]];
  }
  if (type === ANY_TYPE) return evaluate(context, expression, namespaces, ORDERED_SNAPSHOT);
  if (type === FIRST_ORDERED) return result.singleNodeValue;
  return Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index));
}

const METHODS = {
  querySelectorAll: (node, query) => [...node.querySelectorAll(query)],
  querySelector: (node, query) => [node.querySelector(query)],
  matches: (node, query) => node.matches(query),
  closest: (node, query) => [node.closest(query)],
  evaluate,
  evaluateFirst: (node, query, namespaces) => [evaluate(node, query, namespaces, FIRST_ORDERED)],
};

/** Answers each `{ method, query, context }`, where the context is a place in document order. */
export function answerAll(document, questions, namespaces) {
  const nodes = nodesOf(document);
  const label = labeller(nodes);
  return questions.map(({ method, query, context = 0 }) => {
    try {
      return describeValue(METHODS[method](nodes[context], query, namespaces), label);
    } catch (error) {
      return error.name;
    }
  });
}
