import { ParseError, type Place } from '../../base/errors.js';
import type { Name } from '../../base/name.js';
import { Tag, TagFlag } from '../../base/tags.js';
import type { HTMLLexer } from '../../lexer/html/lexer.js';
import type { OpenElement } from './open-elements.js';
import { isTablePart } from './tag-sets.js';

function mayOmitEndTag({ tag, flags }: OpenElement): boolean {
  if (tag === Tag.Html || tag === Tag.Head || tag === Tag.Body) return true;
  return (flags & TagFlag.ImpliedEnd) !== 0 || isTablePart(tag);
}

/** Puts parse errors into words. It exists only while someone listens. */
export class ErrorReporter {
  /** The token being handled, for messages: `<p>`, `</p>`, `text`. */
  token = '';

  constructor(
    private readonly lexer: HTMLLexer,
    private readonly onError: (error: ParseError) => void,
  ) {}

  /** The standard's codes read as sentences once their hyphens are gone. */
  tokenizerFault(code: string, offset: number): void {
    const words = code.replaceAll('-', ' ').replace('eof', 'end of input');
    this.report(code, words[0].toUpperCase() + words.slice(1), offset);
  }

  report(code: string, reason: string, offset = this.lexer.tokenStart): void {
    this.onError(this.lexer.source.error(code, reason, offset));
  }

  tokenPlace(): Place {
    return this.lexer.source.locate(this.lexer.tokenStart);
  }

  strayEndTag(): void {
    this.report('stray-end-tag', `Stray end tag ${this.token}: no such element can be closed here`);
  }

  unexpectedStartTag(where = 'here'): void {
    this.report('unexpected-start-tag', `The start tag ${this.token} is not allowed ${where}`);
  }

  notSelfClosing(): void {
    const reason = `The slash does not close ${this.token}: only void and foreign elements close themselves`;
    this.report('non-void-html-element-start-tag-with-trailing-solidus', reason);
  }

  misplaced(where: string): void {
    this.report('misplaced-content', `Misplaced ${this.token} ${where}`);
  }

  misnested(inner: Name): void {
    this.report('misnested-tag', `Misnested ${this.token}: <${inner.localName}> is still open`);
  }

  /** Points at the start tag, which is what has to be fixed. A reopened element has none. */
  leftOpen(entry: OpenElement): void {
    const { place, element } = entry;
    if (place === null || mayOmitEndTag(entry)) return;
    entry.place = null;
    const reason = `<${element._name.localName}> is not closed before ${this.token}`;
    const excerpt = this.lexer.source.excerpt(place.offset);
    this.onError(new ParseError('unclosed-element', reason, place, excerpt));
  }
}
