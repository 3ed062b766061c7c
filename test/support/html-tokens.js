import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { HTMLLexer } from '../../src/lexer/html/lexer.js';
import { State } from '../../src/lexer/html/tokens.js';

/** Tokens and errors in the format of html5lib's tests. With `quiet`, the fast path runs. */
export function tokenize(chunks, { state = State.Data, lastStartTag = '', quiet = false } = {}) {
  const tokens = [];
  const errors = [];
  const sink = {
    startTag(name, attributes, selfClosing) {
      const pairs = (attributes ?? []).flatMap((item, index, list) =>
        index % 2 ? [] : [[item.localName, list[index + 1]]],
      );
      tokens.push([
        'StartTag',
        name.localName,
        Object.fromEntries(pairs),
        ...(selfClosing ? [true] : []),
      ]);
    },
    endTag: (name) => tokens.push(['EndTag', name.localName]),
    text(data) {
      if (tokens.at(-1)?.[0] === 'Character') tokens.at(-1)[1] += data;
      else tokens.push(['Character', data]);
    },
    comment: (data) => tokens.push(['Comment', data]),
    processingInstruction: (target, data) => tokens.push(['ProcessingInstruction', target, data]),
    doctype: ({ name, publicId, systemId, forceQuirks }) =>
      tokens.push(['DOCTYPE', name, publicId, systemId, !forceQuirks]),
    endOfFile() {},
    allowsCDATA: () => false,
  };
  const lexer = new HTMLLexer(sink, {
    limits: DEFAULT_LIMITS,
    tracksPlaces: !quiet,
    onFault: quiet
      ? undefined
      : (code, offset) => errors.push({ code, ...lexer.source.locate(offset) }),
  });
  lexer.state = state;
  lexer.openTagName = lastStartTag;
  chunks.forEach((chunk, index) => lexer.write(chunk, index === chunks.length - 1));
  return { tokens, errors };
}
