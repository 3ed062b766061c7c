// domhandler's nodes come from parse5, which gives them namespaces, or from htmlparser2, which tells
// neither their namespaces nor whether it read HTML or XML. For those, both are worked out here.
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../base/namespaces.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import type { Tree, TreeAttribute } from './tree.js';

/** A node of cheerio or htmlparser2. */
export interface DomhandlerNode {
  /** `tag`, `text`, `root` and the like. */
  readonly type: string;
}

interface AnyNode extends DomhandlerNode {
  parent: AnyNode | null;
  prev: AnyNode | null;
  next: AnyNode | null;
  children?: AnyNode[];
  name: string;
  data?: string;
  attribs: Record<string, string>;
  namespace?: string;
  'x-mode'?: string;
  'x-attribsNamespace'?: Record<string, string | undefined>;
  'x-attribsPrefix'?: Record<string, string | undefined>;
}

/** The namespaces that hold at an element. An element that declares none shares its parent's. */
interface Scope {
  html: boolean;
  /** The namespace of names with no prefix. */
  namespace: string | null;
  /** The attributes of the nearest element that declares a prefix, and the scope around that. */
  declarations: Record<string, string>;
  outer: Scope | null;
}

const TYPES: Record<string, NodeType> = {
  tag: NodeType.Element,
  script: NodeType.Element,
  style: NodeType.Element,
  text: NodeType.Text,
  cdata: NodeType.CDATASection,
  comment: NodeType.Comment,
  root: NodeType.Document,
  doctype: NodeType.DocumentType,
};

const FOREIGN_ROOTS = new Map([
  ['svg', SVG_NAMESPACE],
  ['math', MATHML_NAMESPACE],
]);
const HOLDS_HTML = /^(?:foreignobject|desc|title|m[ions]|mtext)$/i;

/** Good for one run: the tree may change between two. */
let scopes: Map<AnyNode, Scope> | null = null;

function type(node: AnyNode): NodeType {
  if (node.type !== 'directive') return TYPES[node.type];
  return /^\?(?!xml\??$)/.test(node.name) ? NodeType.ProcessingInstruction : NodeType.DocumentType;
}

function topOf(node: AnyNode): AnyNode {
  while (node.parent) node = node.parent;
  return node;
}

/** A tree is HTML if parse5 made it, or it has an HTML doctype or root and no XML declaration. */
function isHTMLTree(top: AnyNode): boolean {
  for (const node of top.type === 'root' ? top.children! : [top]) {
    if (node.name === '?xml') return false;
    if (/^!doctype html/i.test(node.type === 'directive' ? node.data! : '')) return true;
    if (node.attribs) return node.namespace !== undefined || node.name === 'html';
  }
  return top['x-mode'] !== undefined;
}

function innerScope(outer: Scope, { name, attribs, parent }: AnyNode): Scope {
  if (outer.html) {
    const leavesForeign = parent?.attribs && HOLDS_HTML.test(parent.name);
    const namespace = FOREIGN_ROOTS.get(name) ?? (leavesForeign ? HTML_NAMESPACE : outer.namespace);
    return namespace === outer.namespace ? outer : { ...outer, namespace };
  }
  if (!Object.keys(attribs).some((key) => key.startsWith('xmlns'))) return outer;
  const namespace = (attribs.xmlns ?? outer.namespace) || null;
  return { html: false, namespace, declarations: attribs, outer };
}

function scopeOf(element: AnyNode): Scope {
  scopes ??= new Map();
  const unknown = [];
  let at: AnyNode | null = element;
  for (; at !== null && !scopes.has(at); at = at.parent) unknown.push(at);
  let scope = at && scopes.get(at);
  if (!scope) {
    const html = isHTMLTree(unknown.at(-1)!);
    const declarations = { 'xmlns:xml': XML_NAMESPACE, 'xmlns:xmlns': XMLNS_NAMESPACE };
    scope = { html, namespace: html ? HTML_NAMESPACE : null, declarations, outer: null };
  }
  for (const node of unknown.reverse()) {
    if (node.attribs) scope = innerScope(scope, node);
    scopes.set(node, scope);
  }
  return scope;
}

/** The namespace of a name that has a declared prefix. */
function prefixNamespace(element: AnyNode, name: string): string | undefined {
  const colon = name.indexOf(':');
  if (colon < 0 || element.namespace !== undefined) return undefined;
  const declaration = `xmlns:${name.slice(0, colon)}`;
  let scope: Scope | null = scopeOf(element);
  if (scope.html) return undefined;
  while (scope && !Object.hasOwn(scope.declarations, declaration)) scope = scope.outer;
  return scope?.declarations[declaration];
}

const afterColon = (name: string) => name.slice(name.indexOf(':') + 1);

function attributeOf(element: AnyNode, name: string): TreeAttribute {
  const value = element.attribs[name];
  if (element.namespace !== undefined) {
    const prefix = element['x-attribsPrefix']?.[name];
    const namespaceURI = element['x-attribsNamespace']?.[name];
    return { name: prefix ? `${prefix}:${name}` : name, localName: name, namespaceURI, value };
  }
  const isDeclaration = name === 'xmlns' && !scopeOf(element).html;
  const namespaceURI = isDeclaration ? XMLNS_NAMESPACE : prefixNamespace(element, name);
  return { name, localName: namespaceURI ? afterColon(name) : name, namespaceURI, value };
}

/** A CDATA section keeps its text in a child, and a template its content: neither is one to a query. */
const childrenOf = (node: AnyNode) =>
  node.type === 'cdata' || node.children?.[0]?.type === 'root' ? undefined : node.children;

/** Reads the nodes of cheerio and htmlparser2. */
export const domhandlerTree: Tree<DomhandlerNode> = {
  type,
  parent: (node: AnyNode) => (node.type === 'root' ? null : node.parent),
  firstChild: (node: AnyNode) => childrenOf(node)?.[0] ?? null,
  lastChild: (node: AnyNode) => childrenOf(node)?.at(-1) ?? null,
  nextSibling: (node: AnyNode) => node.next,
  previousSibling: (node: AnyNode) => node.prev,
  localName(node: AnyNode) {
    if (node.type === 'directive') return node.name.replace(/^\?|\?$/g, '');
    return prefixNamespace(node, node.name) ? afterColon(node.name) : node.name;
  },
  prefix: (element: AnyNode) =>
    prefixNamespace(element, element.name) ? element.name.split(':')[0] : null,
  namespace: (element: AnyNode) =>
    element.namespace ?? prefixNamespace(element, element.name) ?? scopeOf(element).namespace,
  data(node: AnyNode) {
    if (node.type === 'cdata') return node.children!.map((child) => child.data).join('');
    const data = node.data ?? '';
    return node.type === 'directive' ? data.replace(/^\S*\s*|\?$/g, '') : data;
  },
  attributes: (element: AnyNode) =>
    Object.keys(element.attribs).map((name) => attributeOf(element, name)),
  attribute(element: AnyNode, name) {
    if (!Object.hasOwn(element.attribs, name)) return null;
    const { value, namespaceURI } = attributeOf(element, name);
    return namespaceURI ? null : value;
  },
  isHTML: (node: AnyNode) => isHTMLTree(topOf(node)),
  isQuirks: (node: AnyNode) => topOf(node)['x-mode'] === 'quirks',
  lowersNames: (element: AnyNode) => element.namespace === undefined,
  reset() {
    scopes = null;
  },
  mayBeHTML: true,
};
