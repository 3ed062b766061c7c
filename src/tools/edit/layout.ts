// Indents a source by changing its white space and nothing else. The serialiser decides the layout.
import { Node, serialize, type Document } from '../../index.js';
import { childrenOf, isElement } from '../../cli/nodes.js';

/** The start of a tag, a comment or the like, or the first word of a text. */
interface Token {
  /** Undefined for a tag that the source leaves out. */
  offset: number | undefined;
  /** The white space before it in the tree. */
  space: string;
}

type Parse = (text: string) => Document;

/** `parse` must give locations. Null if the document does not survive being serialised. */
export function layOut(
  source: string,
  indent: string,
  parse: Parse,
  lineEnd: string,
): string | null {
  const document = parse(source);
  const model = serialize(document, { indent, implied: false });
  const tokens = tokensOf(document, source);
  const modelTokens = tokensOf(parse(model), model);
  if (tokens.length !== modelTokens.length) return null;

  const spaces = new Map<number, string | null>();
  tokens.forEach(({ offset, space }, index) => {
    // All that comes out of one entity has the same offset.
    if (offset === undefined || spaces.has(offset)) return;
    const modelOffset = modelTokens[index].offset;
    const wanted = modelOffset === undefined ? space : spaceBefore(model, modelOffset);
    spaces.set(offset, wanted === space ? null : wanted);
  });

  let text = '';
  let copied = 0;
  for (const [offset, space] of [...spaces].sort(([a], [b]) => a - b)) {
    if (space === null) continue;
    text += source.slice(copied, offset - spaceBefore(source, offset).length);
    text += space.replaceAll('\n', lineEnd);
    copied = offset;
  }
  return text + source.slice(copied) + (/[\r\n]/.test(source.slice(-1)) ? '' : lineEnd);
}

function tokensOf(document: Document, source: string): Token[] {
  const tokens: Token[] = [];
  const pending: (Node | { endTag: number | undefined })[] = childrenOf(document).reverse();
  let space = '';
  const add = (offset: number | undefined) => {
    // A carriage return is written as a reference, which ends a run of white space.
    tokens.push({ offset, space: space.slice(space.lastIndexOf('\r') + 1) });
    space = '';
  };
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if ('endTag' in next) {
      add(next.endTag);
      continue;
    }
    const { location } = next;
    if (next.nodeType === Node.TEXT_NODE) {
      const data = next.nodeValue!;
      space += data.slice(0, skipSpace(data, 0));
      if (skipSpace(data, 0) === data.length) continue;
      add(location ? skipSpace(source, location.start) : undefined);
      space = spaceBefore(data, data.length);
      continue;
    }
    add(location?.start);
    if (!isElement(next)) continue;
    const hasEndTag = location !== null && location.contentEnd !== location.end;
    pending.push({ endTag: hasEndTag ? location.contentEnd : undefined });
    for (const child of childrenOf(next).reverse()) pending.push(child);
  }
  return tokens;
}

const isSpace = (char: string | undefined) => char !== undefined && ' \t\n\r'.includes(char);

function skipSpace(text: string, offset: number): number {
  while (isSpace(text[offset])) offset++;
  return offset;
}

function spaceBefore(text: string, end: number): string {
  let start = end;
  while (isSpace(text[start - 1])) start--;
  return text.slice(start, end);
}
