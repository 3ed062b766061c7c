// Turns the two arguments of a comparison into nodes of the same kind.
import { isElement } from '../../dom/algorithms/walk.js';
import {
  HTMLUnknownElement,
  Node,
  ParseError,
  parseHTML,
  parseHTMLFragment,
  parseXML,
} from '../../index.js';
import type { Input } from '../../index.js';
import { check } from '../check.js';
import { checkType, declaresHTML, declaresXML, isMarkup, isPage } from '../markup.js';
import { isDocument, isInHTML, kindOf } from '../nodes.js';

export interface Sides {
  nodes: Node[];
  /** They were read as XML only because they are well-formed, and nothing said what they are. */
  isGuessedXML?: boolean;
}

export function parseSides(sides: (Node | Input)[], given: 'html' | 'xml' | undefined): Sides {
  checkType(given);
  for (const side of sides) {
    if (side instanceof Node || isMarkup(side)) continue;
    throw new TypeError(`Only nodes and markup can be compared, not ${kindOf(side)}`);
  }
  const node = sides.find((side) => side instanceof Node);
  const markups = sides.filter(isMarkup);
  const parseWith = (parse: (markup: Input) => Node) => ({
    nodes: sides.map((side) => (isMarkup(side) ? parse(side) : side)),
  });

  const type = given ?? (node ? (isInHTML(node) ? 'html' : 'xml') : declaredType(markups));
  if (type !== 'html') {
    try {
      return { ...parseWith(parseXML), isGuessedXML: !type };
    } catch (error) {
      const mayBeHTML = error instanceof ParseError && !type && !markups.some(isPlainlyXML);
      if (!mayBeHTML) throw error;
    }
  }
  if (node ? isDocument(node) : markups.some(isPage)) return parseWith(parseHTML);
  return parseWith((markup) => parseBeside(markup, node));
}

function declaredType(markups: Input[]): 'html' | 'xml' | undefined {
  if (markups.some(declaresXML)) return 'xml';
  return markups.some(declaresHTML) ? 'html' : undefined;
}

/** Read as HTML, such markup could pass for equal to a broken copy of itself. */
function isPlainlyXML(markup: Input): boolean {
  if (check(markup, { type: 'xml' }).length > 0) return false;
  const root = parseHTMLFragment(markup).firstElementChild;
  return root instanceof HTMLUnknownElement || check(markup, { type: 'html' }).length > 0;
}

/** Reads a snippet of HTML as it would be read in the place of `node`. */
function parseBeside(markup: Input, node: Node | undefined): Node {
  const name = node && isElement(node) ? node.localName : '';
  if (['html', 'head', 'body'].includes(name)) return parseHTML(markup).querySelector(name)!;
  return parseHTMLFragment(markup, { context: node?.parentElement ?? undefined });
}
