import { isASCIIWhitespace } from '../../base/characters.js';
import { asciiLowerCase, detach } from '../../base/strings.js';
import { EOF } from './cursor.js';
import type { HTMLLexer } from './lexer.js';
import { literalValue, replaceNulls } from './runs.js';
import type { Doctype } from './tokens.js';

/** Reads the lexer's run, which is all that stands between `<!DOCTYPE` and `>` or the end. */
export function readDoctype(lexer: HTMLLexer): Doctype {
  const reader = new DoctypeReader(lexer);
  reader.read();
  return reader.doctype;
}

class DoctypeReader {
  readonly doctype: Doctype = { name: null, publicId: null, systemId: null, forceQuirks: true };
  private readonly text: string;
  private readonly isCutOff: boolean;
  private at = 0;

  constructor(private readonly lexer: HTMLLexer) {
    this.text = lexer.run();
    this.isCutOff = lexer.peek() === EOF;
  }

  /** Each early return leaves `forceQuirks` set. */
  read(): void {
    const { doctype, text } = this;
    const isSpaced = this.skipWhitespace();
    if (this.isDone) return this.endEarly('missing-doctype-name');
    if (!isSpaced) this.fault('missing-whitespace-before-doctype-name');
    doctype.name = asciiLowerCase(this.take(text.slice(this.at).search(/[\t\n\f\r ]|$/)));

    this.skipWhitespace();
    if (!this.isDone) {
      const kind = asciiLowerCase(text.slice(this.at, this.at + 6));
      if (kind !== 'public' && kind !== 'system') {
        return this.giveUp('invalid-character-sequence-after-doctype-name');
      }
      this.at += kind.length;
      if (!this.readIdentifier(kind, `after-doctype-${kind}-keyword`)) return;
      if (kind === 'public' && /[^\t\n\f\r ]/.test(text.slice(this.at))) {
        if (!this.readIdentifier('system', 'between-doctype-public-and-system-identifiers')) return;
      }
      this.skipWhitespace();
    }

    if (!this.isDone) this.giveUp('unexpected-character-after-doctype-system-identifier');
    else if (this.isCutOff) return this.fault('eof-in-doctype');
    doctype.forceQuirks = false;
  }

  /** False if the identifier is missing or unfinished. `gap` names the space before it. */
  private readIdentifier(kind: 'public' | 'system', gap: string): boolean {
    const isSpaced = this.skipWhitespace();
    const quote = this.text[this.at];
    if (quote !== '"' && quote !== "'") {
      if (this.isDone) this.endEarly(`missing-doctype-${kind}-identifier`);
      else this.giveUp(`missing-quote-before-doctype-${kind}-identifier`);
      return false;
    }
    if (!isSpaced) this.fault(`missing-whitespace-${gap}`);
    const close = this.text.indexOf(quote, ++this.at);
    this.doctype[`${kind}Id`] = this.take((close < 0 ? this.text.length : close) - this.at);
    if (close < 0) this.endEarly(`abrupt-doctype-${kind}-identifier`);
    else this.at++;
    return close >= 0;
  }

  private get isDone(): boolean {
    return this.at === this.text.length;
  }

  private skipWhitespace(): boolean {
    const start = this.at;
    while (!this.isDone && isASCIIWhitespace(this.text.charCodeAt(this.at))) this.at++;
    return this.at > start;
  }

  private take(length: number): string {
    const start = this.at;
    this.at += length;
    const run = this.text.slice(start, this.at);
    return detach(literalValue(this.lexer, run, this.lexer.runStart + start));
  }

  private fault(code: string): void {
    this.lexer.fault(code, this.lexer.runStart + this.at);
  }

  private endEarly(code: string): void {
    this.fault(this.isCutOff ? 'eof-in-doctype' : code);
  }

  /** The bogus doctype state: the rest is ignored, but for its faults. */
  private giveUp(code: string): void {
    this.fault(code);
    replaceNulls(this.lexer, this.text.slice(this.at), this.lexer.runStart + this.at);
  }
}
