// A seeded random program for any standard DOM. It imports nothing, so that a browser can load it.
//
// It keeps clear of these cases, where Chromium departs from the standard:
// - outerHTML: Chromium joins the new text with its neighbours, so the markup has comments around it.
// - A refused append, before and their kin: the standard has gathered the nodes in a fragment by
//   then, and Chromium leaves them elsewhere. Chromium also empties a fragment that is refused.
// - document.replaceChildren: Chromium still counts the children that are about to go.
// - moveBefore: Chromium checks the kind of node before it checks the reference child.
// - attributes.Title: on an HTML element, the standard has no property with a capital in its name.
// - An xmlns attribute in no namespace: Chromium takes it for a declaration when it parses a fragment.
// - getElementsByClassName('X'): Chromium stops matching once the root moves to a quirks document.
// - Named access: Chromium prefers an id to an earlier name, and on the list of
//   getElementsByTagNameNS it misses a change of id.
// - The selector p: in an HTML document, Chromium matches a foreign element named P too.
// - NodeIterator: Chromium can leave one on a removed node, if it stands before that and no node
//   follows, or if all the children of a parent go at once.
// - An instruction's attributes: Chromium's toggleAttribute returns nothing, and it escapes tabs.
//
// Two more turn up about once in a thousand programs:
// - Setting textContent to what it is keeps the same Text node in Chromium.
// - Given a cycle and a wrong reference child at once, Chromium's documents report the latter.

const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const XML = 'http://www.w3.org/XML/1998/namespace';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

const NAMESPACES = [null, '', HTML, SVG, XML, XMLNS, 'urn:a', 'urn:b'];
const TAGS = ['p', 'div', 'span', 'b', 'EM', 'li', 'template', 'x-y', 'a:b', 'é', '1', '', 'a b'];
const NAMES = ['id', 'class', 'class', 'title', 'Title', 'a:b', 'xmlns:a', 'xmlns', 'xml:a'];
const ODD_NAMES = ['', 'a b', 'a=b', '1', '@x', ':a', 'a:', 'constructor', '__proto__', 'b:b'];
const VALUES = ['x', 'y', 'X', 'x y', ' y\tz ', '', 'urn:a', 'a<b&"c"', null, 7];
const CLASSES = ['x', 'y', 'x y', ' y\tz ', '', null];
const TOKENS = ['x', 'y', 'z', 'X', '', 'x y'];
const PAIRS = ['a="1"', ` a = '&lt;&#65;' b="&#x42;" `, 'a="1"b="2"', 'a=1', 'a="&x;"', 'x?>', ''];
const POSITIONS = ['beforebegin', 'afterbegin', 'beforeend', 'afterend', 'AfterEnd', 'inside'];
// prettier-ignore
const MARKUP = [
  '', 'text', '<b>1</b><b class="x">2</b>', '<p id="x">a<span class="y">b</span></p>c',
  '<td>cell</td>', '<!--c-->', '<template><p>t</p></template>', '<svg><g class="x"/></svg>', '<p>',
];
// prettier-ignore
const SELECTORS = [
  'p', '.x', '#x', '#y', 'div p', 'div > .y', '[title]', 'p + p', 'b ~ *', ':empty', '*', 'li, b',
  ':nth-child(2)', 'p:last-of-type', 'div:has(> b)', ':not(.x)', '.x.y', ':scope > *', 'p >', ':root',
];
// prettier-ignore
const PATHS = [
  './/*[@id="x"]', './/p', 'descendant::*[last()]', './/*[@class]/..', 'following-sibling::*[1]',
  './/comment()', 'ancestor::* | .//b',
];

const SECTION = `<div class="x"><p id="x" title="t">one<b class="x y">two</b></p><!--note-->
<p class="y" name="n">three</p><template><span class="x">four</span></template><span/></div>`;

const SOURCES = [
  ['text/html', `<!DOCTYPE html><body>${SECTION.repeat(3)}<svg><g class="x"/></svg>`],
  ['text/html', `<body>${'<p class="X">a</p> <li id="y">b</li>'.repeat(15)}`],
  ['application/xhtml+xml', `<html xmlns="${HTML}"><body>${SECTION.repeat(3)}</body></html>`],
  [
    'application/xml',
    `<!DOCTYPE r><?pi a="1"?><r xmlns:a="urn:a"><a:b a:b="x"><![CDATA[c]]></a:b>
    <EM xmlns="urn:b"><p/></EM>${SECTION.repeat(3)}</r>`,
  ],
];

// prettier-ignore
const PROPERTIES = [
  'nodeName', 'nodeValue', 'textContent', 'ownerDocument', 'isConnected', 'parentNode',
  'parentElement', 'firstChild', 'lastChild', 'previousSibling', 'nextSibling', 'childNodes',
  'children', 'firstElementChild', 'lastElementChild', 'childElementCount', 'nextElementSibling',
  'previousElementSibling', 'attributes', 'classList', 'id', 'tagName', 'localName', 'prefix',
  'namespaceURI', 'wholeText', 'ownerElement', 'doctype', 'documentElement', 'contentType',
  'compatMode',
];
// prettier-ignore
const MOVES = [
  'nextNode', 'nextNode', 'previousNode', 'parentNode', 'firstChild', 'lastChild', 'nextSibling',
  'previousSibling',
];

const holdsTemplate = (node) =>
  node.localName === 'template' || node.getElementsByTagName?.('template').length > 0;

class Program {
  /** Every node met so far. A node's index here is its name in the trace. */
  nodes = [];
  ids = new Map();
  collections = [];
  traversals = [];

  constructor(DOMParser, seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
    for (let count = 0; count < 2; count++) {
      const [type, source] = this.pick(SOURCES);
      this.show(new DOMParser().parseFromString(source, type));
    }
    this.outline();
  }

  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** A node of one of these types, or any node if there is none. */
  node(...types) {
    const fitting = this.nodes.filter((node) => types.includes(node.nodeType));
    return this.pick(fitting.length > 0 ? fitting : this.nodes);
  }

  parent = () => this.pick([this.node(1), this.node(1), this.node(1), this.node(9, 11)]);
  childOf = (parent) => this.pick([...parent.childNodes, ...parent.childNodes, null, this.node()]);
  name = () => this.pick(this.below(5) === 0 ? ODD_NAMES : NAMES);
  plainName = () => this.name().replace('xmlns', 'data');

  /** Arguments for `append` and its kin: any one node, or several that cannot be refused. */
  items(target) {
    const atDocument = target.nodeType === 9 || target.parentNode?.nodeType === 9;
    if (atDocument) return [this.node(1, 3, 8, 10)];
    if (this.below(3) === 0) return [this.node()].filter((node) => node !== target.getRootNode());
    const near = [target.previousSibling, target.nextSibling, target.firstChild];
    const items = Array.from({ length: this.below(5) }, () =>
      this.pick([this.node(1, 3, 8), this.pick(near), null, 'text']),
    );
    const isSafe = (item) => !item?.nodeType || !(item.contains(target) || holdsTemplate(item));
    return items.filter(isSafe);
  }

  /** Gives a verdict that depends only on the node, and now and then removes it. */
  filter() {
    const [salt, removes] = [this.below(7), this.below(6) === 0];
    const acceptNode = (node) => {
      const hash = (this.idOf(node) + salt) % 7;
      if (removes && hash === 6 && !node.firstChild) node.remove?.();
      return [1, 1, 2, 3, 3, 1, 1][hash];
    };
    return this.pick([null, acceptNode, { acceptNode }]);
  }

  idOf(node) {
    if (!this.ids.has(node)) this.ids.set(node, this.nodes.push(node) - 1);
    return this.ids.get(node);
  }

  show(value) {
    if (typeof value === 'function') return 'function';
    if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
    if (value.nodeType) return `${value.nodeName}@${this.idOf(value)}`;
    if (value.length === undefined) return 'object';
    return `[${Array.from({ length: value.length }, (_, index) => this.show(value[index]))}]`;
  }

  /** All that there is to know of every node. */
  outline() {
    const lines = [];
    for (const node of this.nodes) {
      const attributes = [...(node.attributes ?? [])].map((each) => [
        each.namespaceURI,
        each.name,
        each.value,
      ]);
      const content = node.localName === 'template' ? node.content : undefined;
      const facts = [node, node.namespaceURI, node.nodeValue, node.ownerDocument, content];
      lines.push(this.show([...facts, attributes, node.childNodes]));
    }
    return lines;
  }

  /** Lets go of the iterators inside a node that is about to lose all its children. */
  emptied(node) {
    this.traversals = this.traversals.filter((each) => !node.contains(each.referenceNode ?? null));
    return node;
  }

  keep(list, value) {
    list[list.length < 6 ? list.length : this.below(6)] = value;
  }
}

const call = (target, member, ...values) => ({
  target,
  member,
  values,
  run: () => target[member]?.(...values),
});
const get = (target, member) => ({ target, member, values: [], run: () => target[member] });
const set = (target, member, value) => ({
  target,
  member: `${member} =`,
  values: [value],
  run: () => void (member in target && (target[member] = value)),
});
const andThen = (step, use) => ({ ...step, run: () => use(step.run()) });

const CREATIONS = [
  (p) => call(p.node(9), 'createElement', p.pick(TAGS)),
  (p) => call(p.node(9), 'createElementNS', p.pick(NAMESPACES), p.pick([p.pick(TAGS), p.name()])),
  (p) => call(p.node(9), 'createAttribute', p.plainName()),
  (p) => call(p.node(9), 'createAttributeNS', p.pick(NAMESPACES), p.name()),
  (p) => call(p.node(9), p.pick(['createTextNode', 'createComment']), p.pick(VALUES)),
  (p) => call(p.node(9), 'createCDATASection', p.pick(['c', ']]>'])),
  (p) => call(p.node(9), 'createProcessingInstruction', p.pick(TAGS), p.pick(PAIRS)),
  (p) => call(p.node(9), 'createDocumentFragment'),
  (p) => call(p.node(9).implementation, 'createDocumentType', p.pick(TAGS), '', ''),
  (p) => call(p.node(9).implementation, 'createHTMLDocument', p.pick([undefined, '', 't'])),
  (p) => call(p.node(9).implementation, 'createDocument', p.pick(NAMESPACES), p.pick(TAGS)),
  (p) => call(p.node(), 'cloneNode', p.below(2) === 0),
  (p) => call(p.node(9), 'importNode', p.node(), p.below(2) === 0),
];

const TREE_EDITS = [
  (p) => call(p.parent(), 'appendChild', p.node()),
  (p) => call(p.node(), 'appendChild', p.pick([p.node(10, 11), null, 'text'])),
  (p, parent = p.parent()) => call(parent, 'insertBefore', p.node(), p.childOf(parent)),
  (p, parent = p.parent()) => call(parent, 'insertBefore', p.childOf(parent), p.childOf(parent)),
  (p, parent = p.parent()) => call(parent, 'replaceChild', p.node(), p.childOf(parent)),
  (p, parent = p.node(9)) => call(parent, 'replaceChild', p.node(10, 11), p.childOf(parent)),
  (p, parent = p.parent()) => call(parent, 'moveBefore', p.node(1, 3, 8), p.childOf(parent)),
  (p, parent = p.parent()) => call(parent, 'removeChild', p.childOf(parent)),
  (p, at = p.parent()) => call(at, p.pick(['append', 'prepend']), ...p.items(at)),
  (p, at = p.emptied(p.node(1, 11))) => call(at, 'replaceChildren', ...p.items(at)),
  (p, at = p.node()) => call(at, p.pick(['before', 'after', 'replaceWith']), ...p.items(at)),
  (p) => call(p.node(), 'remove'),
  (p) => call(p.node(9), 'adoptNode', p.node(1, 2, 3, 8, 9, 10)),
  (p) => call(p.parent(), 'normalize'),
  (p) => set(p.emptied(p.node()), p.pick(['textContent', 'nodeValue']), p.pick(VALUES)),
  (p) => set(p.emptied(p.node(1)), 'innerHTML', p.pick(MARKUP)),
  (p) => set(p.node(1), 'outerHTML', `<!--before-->${p.pick(MARKUP)}<!--after-->`),
  (p) => call(p.node(1), 'insertAdjacentHTML', p.pick(POSITIONS), p.pick(MARKUP)),
  (p) => call(p.node(1), 'insertAdjacentText', p.pick(POSITIONS), p.pick(VALUES)),
  (p) => call(p.node(1), 'insertAdjacentElement', p.pick(POSITIONS), p.node(1, 8)),
];

const DATA_EDITS = [
  (p) => call(p.node(3, 4), 'splitText', p.below(6) - 1),
  (p) => call(p.node(3, 8), p.pick(['substringData', 'deleteData']), p.below(6), p.below(5) - 1),
  (p) => call(p.node(3, 8), 'replaceData', p.below(6), p.below(5) - 1, p.pick(VALUES)),
  (p) => call(p.node(3, 8), 'insertData', p.below(6), p.pick(VALUES)),
  (p) => set(p.node(3, 7), 'data', p.pick([...PAIRS, null, undefined])),
];

const ATTRIBUTE_STEPS = [
  (p) => call(p.node(1), 'setAttribute', p.plainName(), p.pick(VALUES)),
  (p) => call(p.node(1), 'setAttributeNS', p.pick(NAMESPACES), p.name(), p.pick(VALUES)),
  (p) => call(p.node(1), p.pick(['removeAttribute', 'getAttribute', 'getAttributeNode']), p.name()),
  (p) => call(p.node(1), p.pick(['removeAttributeNS', 'getAttributeNS']), p.pick(NAMESPACES), 'b'),
  (p) => call(p.node(1), 'toggleAttribute', p.plainName(), p.pick([undefined, true, false])),
  (p) => call(p.node(1), p.pick(['setAttributeNodeNS', 'removeAttributeNode']), p.node(2)),
  (p) => call(p.node(1).attributes, p.pick(['getNamedItem', 'removeNamedItem']), p.name()),
  (p) => get(p.node(1).attributes, p.pick(NAMES).toLowerCase()),
  (p) => call(p.node(1, 7), 'getAttributeNames'),
  (p) => call(p.node(7), p.pick(['getAttribute', 'removeAttribute']), p.pick(['a', 'b', 'a b'])),
  (p) => andThen(call(p.node(7), 'toggleAttribute', p.pick(['a', 'b', 'a b'])), () => null),
  (p) => call(p.node(7), 'setAttribute', p.pick(['a', '$']), p.pick(PAIRS)),
  (p) => set(p.node(2), 'nodeValue', p.pick(VALUES)),
  (p) => set(p.node(1), 'id', p.pick(VALUES)),
  (p) => call(p.node(1).classList, p.pick(['add', 'remove', 'replace']), p.pick(TOKENS), 'y'),
  (p) => call(p.node(1).classList, p.pick(['toggle', 'contains']), p.pick(TOKENS)),
];

const READS = [
  (p) => get(p.node(), p.pick(PROPERTIES)),
  (p) => get(p.node(), p.pick(PROPERTIES)),
  (p) => call(p.node(), p.pick(['contains', 'isEqualNode', 'isSameNode']), p.node()),
  (p) => call(p.node(), 'getRootNode'),
  // The order of separate trees is the implementation's own.
  (p) => andThen(call(p.node(), 'compareDocumentPosition', p.node()), (bits) => bits & 1 || bits),
  (p) => call(p.node(), 'lookupNamespaceURI', p.pick([null, '', 'a', 'xml', 'xmlns'])),
  (p) => call(p.node(), p.pick(['lookupPrefix', 'isDefaultNamespace']), p.pick(NAMESPACES)),
];

/** Runs a step often enough for indexes to be built, and gives the last answer. */
const repeated = (step) => ({ ...step, run: () => Array.from({ length: 6 }, step.run).pop() });

const snapshot = (result) =>
  Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index));

const QUERIES = [
  (p) => repeated(call(p.parent(), 'querySelectorAll', p.pick(SELECTORS))),
  (p) => repeated(call(p.node(9), 'querySelectorAll', p.pick(SELECTORS))),
  (p) => repeated(call(p.parent(), 'querySelector', p.pick(SELECTORS))),
  (p) => call(p.node(1), p.pick(['matches', 'closest']), p.pick(SELECTORS)),
  (p) => repeated(call(p.node(9, 11), 'getElementById', p.pick(VALUES))),
  (p, node = p.node(1)) =>
    repeated(andThen(call(node.ownerDocument, 'evaluate', p.pick(PATHS), node, null, 7), snapshot)),
];

const keeping = (p, list, step) => andThen(step, (value) => (value && p.keep(list, value), value));
const root = (p) => p.pick([p.nodes[0], p.nodes[1], p.node(1)]);

const COLLECTION_STEPS = [
  (p) => keeping(p, p.collections, get(p.parent(), p.pick(['childNodes', 'children']))),
  (p) => keeping(p, p.collections, call(root(p), 'getElementsByTagName', p.pick([...TAGS, '*']))),
  (p) => keeping(p, p.collections, call(root(p), 'getElementsByClassName', p.pick(CLASSES))),
  (p, namespace = p.pick([...NAMESPACES, '*'])) =>
    keeping(p, p.collections, call(root(p), 'getElementsByTagNameNS', namespace, p.pick('p*'))),
  (p) => call(p.parent().children, 'namedItem', p.pick([...VALUES, 'n'])),
  (p) => get(root(p).getElementsByTagName('*'), p.pick(['x', 'y', 'n'])),
  (p) => get(p.pick(p.collections) ?? [], p.pick([0, 3, 20, -1])),
];

const stepPastReference = (iterator) => iterator.pointerBeforeReferenceNode && iterator.nextNode();

const TRAVERSAL_STEPS = [
  (p, member = p.pick(['createTreeWalker', 'createNodeIterator'])) =>
    keeping(p, p.traversals, call(p.nodes[0], member, root(p), p.pick([-1, 1, 5]), p.filter())),
  (p) => set(p.pick(p.traversals) ?? {}, 'currentNode', p.node()),
  ...Array(6).fill((p, traversal = p.pick(p.traversals) ?? {}) =>
    andThen(call(traversal, p.pick(MOVES)), (node) => [node, stepPastReference(traversal)]),
  ),
];

// prettier-ignore
const STEPS = [
  ...CREATIONS, ...TREE_EDITS, ...DATA_EDITS, ...ATTRIBUTE_STEPS, ...READS, ...QUERIES,
  ...COLLECTION_STEPS, ...TRAVERSAL_STEPS,
];

function outcomeOf(program, step) {
  try {
    return program.show(step.run());
  } catch (error) {
    return `throws ${error.name}`;
  }
}

/** One line for each step, with its outcome and all that is live; now and then, the trees. */
export function trace(DOMParser, seed, length) {
  const program = new Program(DOMParser, seed);
  const lines = [];
  for (let count = 1; count <= length; count++) {
    const step = program.pick(STEPS)(program);
    const title = `${program.show(step.target)}.${step.member}${program.show(step.values)}`;
    const outcome = outcomeOf(program, step);
    const places = program.traversals.map((each) => [
      each.currentNode ?? each.referenceNode,
      each.pointerBeforeReferenceNode,
    ]);
    lines.push(`${title} → ${outcome}`, `live: ${program.show([program.collections, places])}`);
    if (count % 10 === 0) lines.push(...program.outline());
  }
  return lines;
}
