import { Char, isASCIILetter, isASCIIWhitespace } from '../../base/characters.js';
import { internName, type Name } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { EOF } from './cursor.js';
import type { HTMLLexer } from './lexer.js';
import { PendingTag } from './pending-tag.js';
import { reportEach } from './runs.js';
import { State } from './tokens.js';

const TAG_NAME_END = /[\t\n\f\r />]/g;
const ATTRIBUTE_NAME_END = /[\t\n\f\r />=]/g;
const UNQUOTED_VALUE_END = /[\t\n\f\r >]/g;
const NOT_WHITESPACE = /[^\t\n\f\r ]/g;

/** At a `<` that the text states have found to start markup. Covers the end tag open state too. */
export function tagOpenState(lexer: HTMLLexer): void {
  const next = lexer.peek(1);
  if (next === Char.Exclamation) return lexer.enter(State.MarkupDeclarationOpen, 2);
  if (next === Char.Question) return lexer.enter(State.ProcessingInstruction, 1);

  const isEndTag = next === Char.Slash;
  lexer.enter(State.TagName, isEndTag ? 2 : 1);
  if (isASCIILetter(lexer.peek())) lexer.tag = new PendingTag(isEndTag);
  else {
    lexer.fault('invalid-first-character-of-tag-name');
    lexer.state = State.BogusComment;
  }
}

export function tagNameState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(TAG_NAME_END)) return;
  lexer.tag.name = nameOfRun(lexer, HTML_NAMESPACE);
  lexer.state = State.BeforeAttributeName;
}

export function beforeAttributeNameState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(NOT_WHITESPACE)) return;
  const next = lexer.peek();
  if (next === Char.Slash) return lexer.enter(State.SelfClosingStartTag, 1);
  if (next === Char.GreaterThan) return endOfTag(lexer);
  if (next === EOF) return lexer.abandonToken('eof-in-tag');
  if (next === Char.Equals) lexer.fault('unexpected-equals-sign-before-attribute-name');
  lexer.enter(State.AttributeName, 0);
  lexer.position++;
}

export function attributeNameState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(ATTRIBUTE_NAME_END)) return;
  reportEach(lexer, /["'<]/g, 'unexpected-character-in-attribute-name', lexer.run());
  if (!lexer.tag.addAttribute(nameOfRun(lexer, null), lexer.runStart, lexer.offset)) {
    lexer.fault('duplicate-attribute');
  }
  lexer.checkAttributeCount(lexer.tag.spans.size);
  lexer.state = State.AfterAttributeName;
}

export function afterAttributeNameState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(NOT_WHITESPACE)) return;
  if (lexer.peek() !== Char.Equals) return lexer.enter(State.BeforeAttributeName, 0);
  lexer.enter(State.BeforeAttributeValue, 1);
  lexer.tag.setValue('', lexer.offset);
}

export function beforeAttributeValueState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(NOT_WHITESPACE)) return;
  switch (lexer.peek()) {
    case Char.Quote:
      return lexer.enter(State.AttributeValueDoubleQuoted, 1);
    case Char.Apostrophe:
      return lexer.enter(State.AttributeValueSingleQuoted, 1);
    case Char.GreaterThan:
      lexer.fault('missing-attribute-value');
      return endOfTag(lexer);
    default:
      return lexer.enter(State.AttributeValueUnquoted, 0);
  }
}

export function attributeValueQuotedState(lexer: HTMLLexer): void {
  if (!lexer.skipTo(lexer.state === State.AttributeValueDoubleQuoted ? '"' : "'")) return;
  lexer.tag.setValue(lexer.runAsValue(), lexer.offset + 1);
  if (lexer.peek() === EOF) lexer.abandonToken('eof-in-tag');
  else lexer.enter(State.AfterAttributeValueQuoted, 1);
}

export function attributeValueUnquotedState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(UNQUOTED_VALUE_END)) return;
  reportEach(lexer, /["'<=`]/g, 'unexpected-character-in-unquoted-attribute-value', lexer.run());
  lexer.tag.setValue(lexer.runAsValue(), lexer.offset);
  lexer.state = State.BeforeAttributeName;
}

export function afterAttributeValueQuotedState(lexer: HTMLLexer): void {
  if (lexer.waitsFor(1)) return;
  const next = lexer.peek();
  if (
    !isASCIIWhitespace(next) &&
    next !== Char.Slash &&
    next !== Char.GreaterThan &&
    next !== EOF
  ) {
    lexer.fault('missing-whitespace-between-attributes');
  }
  lexer.state = State.BeforeAttributeName;
}

export function selfClosingStartTagState(lexer: HTMLLexer): void {
  if (lexer.waitsFor(1)) return;
  if (lexer.peek() === Char.GreaterThan) lexer.tag.selfClosing = true;
  else if (lexer.peek() !== EOF) lexer.fault('unexpected-solidus-in-tag');
  lexer.state = State.BeforeAttributeName;
}

function nameOfRun(lexer: HTMLLexer, namespace: string | null): Name {
  return internName(namespace, null, lexer.runAsName(namespace));
}

function endOfTag(lexer: HTMLLexer): void {
  const { name, attributes, selfClosing, isEndTag } = lexer.tag;
  if (isEndTag && attributes) lexer.fault('end-tag-with-attributes');
  if (isEndTag && selfClosing) lexer.fault('end-tag-with-trailing-solidus');
  if (lexer.tracksPlaces) {
    let i = 0;
    for (const { start, end } of lexer.tag.spans.values()) {
      lexer.spans[i++] = start - lexer.tokenStart;
      lexer.spans[i++] = end - lexer.tokenStart;
    }
  }
  lexer.position++;
  lexer.endToken(State.Data);
  if (isEndTag) lexer.sink.endTag(name);
  // The copy drops the spare capacity that pushing left.
  else lexer.sink.startTag(name, attributes && attributes.slice(), selfClosing);
}
