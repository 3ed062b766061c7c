// The core's locations in parse5's shape, for `sourceCodeLocationInfo`.
import type { SourceText } from '../../../base/source-text.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { ElementLocation, Location } from '../views/shapes.js';
import { viewOf } from '../views/index.js';
import { nextThroughTemplates } from '../nodes/walk.js';

function span(source: SourceText, startOffset: number, endOffset: number): Location {
  const { line: startLine, column: startCol } = source.locate(startOffset);
  const { line: endLine, column: endCol } = source.locate(endOffset);
  return { startLine, startCol, startOffset, endLine, endCol, endOffset };
}

function locate(node: Node, source: SourceText): ElementLocation | null {
  const { location } = node;
  if (location === null) return null;
  const { start, end, contentStart = end, contentEnd = end } = location;
  const whole = span(source, start, end);
  if (!isElement(node)) return whole;

  const attributes = Array.from(node.attributes).flatMap(({ name, location: at }) =>
    at ? [[name.toLowerCase(), span(source, at.start, at.end)]] : [],
  );
  const attrs = attributes.length > 0 && { attrs: Object.fromEntries(attributes) };
  const startTag = { ...span(source, start, contentStart), ...attrs };
  const endTag = contentEnd < end && { endTag: span(source, contentEnd, end) };
  return { ...whole, ...attrs, startTag, ...endTag };
}

export function recordLocations(root: Node, source: SourceText): void {
  for (let node = root._first; node !== null; node = nextThroughTemplates(node, root)) {
    const view = viewOf(node);
    const location = (view.sourceCodeLocation = locate(node, source));
    view.startIndex = location && location.startOffset;
    view.endIndex = location && location.endOffset;
  }
}
