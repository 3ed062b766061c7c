import type { AttributeList, Name } from '../../base/name.js';

export interface Doctype {
  name: string | null;
  publicId: string | null;
  systemId: string | null;
  forceQuirks: boolean;
}

/** Receives the lexer's tokens. Tag names come in the HTML namespace, attribute names in none. */
export interface TokenSink {
  /** The sink may keep `attributes`. */
  startTag(name: Name, attributes: AttributeList | null, selfClosing: boolean): void;
  endTag(name: Name): void;
  /** All the text between two other tokens, however the input was split. Never empty. */
  text(data: string): void;
  comment(data: string): void;
  processingInstruction(target: string, data: string): void;
  doctype(doctype: Doctype): void;
  endOfFile(): void;
  /** Whether `<![CDATA[` opens a section here, as it does in SVG and MathML. */
  allowsCDATA(): boolean;
}

/**
 * The lexer's states, under the standard's names. Those that only spell out a keyword or a
 * delimiter are a look ahead here, and those inside a doctype, a processing instruction or a
 * character reference are straight-line code that runs once its text is whole.
 */
export const enum State {
  Data,
  RCDATA,
  RawText,
  ScriptData,
  ScriptDataEscaped,
  ScriptDataDoubleEscaped,
  PlainText,
  CDATASection,
  TagOpen,
  TagName,
  BeforeAttributeName,
  AttributeName,
  AfterAttributeName,
  BeforeAttributeValue,
  AttributeValueDoubleQuoted,
  AttributeValueSingleQuoted,
  AttributeValueUnquoted,
  AfterAttributeValueQuoted,
  SelfClosingStartTag,
  MarkupDeclarationOpen,
  CommentStart,
  Comment,
  BogusComment,
  ProcessingInstruction,
  Doctype,
  EndOfFile,
}
