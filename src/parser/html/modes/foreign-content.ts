// The rules for tokens inside SVG and MathML.
import { attributeValue, type Name } from '../../../base/name.js';
import { MATHML_NAMESPACE } from '../../../base/namespaces.js';
import { Tag, TagFlag } from '../../../base/tags.js';
import type { Element } from '../../../dom/nodes/element.js';
import { adjustForeignAttributes, foreignElementName } from '../foreign-names.js';
import type { Attributes } from '../insertion-mode.js';
import type { OpenElement } from '../open-elements.js';
import type { TreeBuilder } from '../tree-builder.js';

const HTML_ENCODING = /^(?:text\/html|application\/xhtml\+xml)$/i;
const INTEGRATION = TagFlag.HTMLIntegration | TagFlag.MathMLTextIntegration;

export function openForeign(
  tree: TreeBuilder,
  namespace: string,
  name: Name,
  attributes: Attributes,
): void {
  if (attributes !== null) adjustForeignAttributes(namespace, attributes);
  const adjusted = foreignElementName(namespace, name);
  if (tree.selfClosing) return void tree.insertVoid(adjusted, attributes);
  const entry = tree.open(adjusted, attributes);
  noteIntegration(entry, entry.element);
}

/** The standard's "adjusted current node", if that is foreign. */
export function foreignNode({ stack, context }: TreeBuilder): Element | null {
  const node = context !== null && stack.depth === 1 ? context : stack.top.element;
  return node._name.flags & TagFlag.HTML ? null : node;
}

function isAnnotation({ _name: name }: Element): boolean {
  return name.localName === 'annotation-xml' && name.namespace === MATHML_NAMESPACE;
}

/** Notes on its entry whether `element` is an integration point, whose content is HTML again. */
export function noteIntegration(entry: OpenElement, element: Element): void {
  entry.flags |= element._name.flags & INTEGRATION;
  if (!isAnnotation(element)) return;
  const encoding = attributeValue(element._attributes, 'encoding') ?? '';
  if (HTML_ENCODING.test(encoding)) entry.flags |= TagFlag.HTMLIntegration;
}

const holdsHTML = ({ stack }: TreeBuilder): boolean => (stack.top.flags & INTEGRATION) !== 0;

function breaksOut({ tag }: Name, attributes: Attributes): boolean {
  // prettier-ignore
  switch (tag) {
    case Tag.B: case Tag.Big: case Tag.Blockquote: case Tag.Body: case Tag.Br: case Tag.Center:
    case Tag.Code: case Tag.Dd: case Tag.Div: case Tag.Dl: case Tag.Dt: case Tag.Em: case Tag.Embed:
    case Tag.H1: case Tag.H2: case Tag.H3: case Tag.H4: case Tag.H5: case Tag.H6: case Tag.Head:
    case Tag.Hr: case Tag.I: case Tag.Img: case Tag.Li: case Tag.Listing: case Tag.Menu:
    case Tag.Meta: case Tag.Nobr: case Tag.Ol: case Tag.P: case Tag.Pre: case Tag.Ruby: case Tag.S:
    case Tag.Small: case Tag.Span: case Tag.Strong: case Tag.Strike: case Tag.Sub: case Tag.Sup:
    case Tag.Table: case Tag.Tt: case Tag.U: case Tag.Ul: case Tag.Var:
      return true;
    case Tag.Font:
      return ['color', 'face', 'size'].some((name) => attributeValue(attributes, name) !== null);
    default:
      return false;
  }
}

function leaveForeignContent(tree: TreeBuilder): void {
  const { stack } = tree;
  tree.errors?.misplaced('inside SVG or MathML');
  while (!(stack.top.flags & TagFlag.HTML) && !holdsHTML(tree)) tree.pop();
}

// Each of these returns false to leave the token to the current insertion mode.

export function foreignText(tree: TreeBuilder, data: string): boolean {
  if (foreignNode(tree) === null || holdsHTML(tree)) return false;
  if (/[^\0\t\n\f\r ]/.test(data)) tree.framesetOK = false;
  tree.insertText(tree.lexer.hasSeenNull ? data.replaceAll('\0', '\ufffd') : data);
  return true;
}

export function foreignStartTag(tree: TreeBuilder, name: Name, attributes: Attributes): boolean {
  const node = foreignNode(tree);
  if (node === null || (name.tag === Tag.Svg && isAnnotation(node))) return false;
  const isMathMark = name.localName === 'mglyph' || name.localName === 'malignmark';
  if (holdsHTML(tree) && !(isMathMark && node._name.flags & TagFlag.MathMLTextIntegration)) {
    return false;
  }
  if (breaksOut(name, attributes)) {
    leaveForeignContent(tree);
    return false;
  }
  openForeign(tree, node._name.namespace!, name, attributes);
  return true;
}

export function foreignEndTag(tree: TreeBuilder, name: Name): boolean {
  if (foreignNode(tree) === null) return false;
  if (name.tag === Tag.Br || name.tag === Tag.P) {
    leaveForeignContent(tree);
    return false;
  }
  if (tree.stack.depth === 1) {
    tree.errors?.strayEndTag();
    return true;
  }
  const entry = tree.stack.topmostForeign(name.localName);
  if (entry !== null) tree.close(entry);
  return entry !== null;
}
