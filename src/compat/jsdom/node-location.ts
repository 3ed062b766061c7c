import { isElement } from '../../dom/algorithms/walk.js';
import { attributeLocationOf, locationOf, type Located } from '../../dom/nodes/location.js';

/** A stretch of the source. Lines and columns count from 1, and the end is just past the last character. */
export type SourceSpan = Record<`${'start' | 'end'}${'Line' | 'Col' | 'Offset'}`, number>;

/** Where a node stood in the source, in the form that jsdom gives. */
export interface NodeLocation extends SourceSpan {
  /** An element's attributes, by name. */
  attrs?: Record<string, SourceSpan>;
  /** An element's start tag. */
  startTag?: NodeLocation;
  /** An element's end tag, if it had one. */
  endTag?: SourceSpan;
}

/** @internal */
export function nodeLocationOf(node: Located): NodeLocation | null {
  const location = locationOf(node);
  if (location === null) return null;
  function span(startOffset: number, endOffset: number): SourceSpan {
    const [from, to] = [startOffset, endOffset].map((at) => node._locations!.lines.locate(at));
    const [startLine, startCol, endLine, endCol] = [from.line, from.column, to.line, to.column];
    return { startLine, startCol, startOffset, endLine, endCol, endOffset };
  }
  const { start, end, contentStart = end, contentEnd = end } = location;
  if (!isElement(node)) return span(start, end);

  const entries = node.getAttributeNames().flatMap((name) => {
    const place = attributeLocationOf(node, name);
    return place ? [[name, span(place.start, place.end)]] : [];
  });
  const attributes = entries.length > 0 && { attrs: Object.fromEntries(entries) };
  return {
    ...span(start, end),
    ...attributes,
    startTag: { ...span(start, contentStart), ...attributes },
    ...(contentEnd < end && { endTag: span(contentEnd, end) }),
  };
}
