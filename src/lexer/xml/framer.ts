import { Char, isXMLWhitespace } from '../../base/characters.js';
import { isQuote, mayContinueName, mayStartName } from './characters.js';
import { INCOMPLETE } from './handler.js';

export const enum Frame {
  /** Between tokens, or waiting for the few characters that tell which token this is. */
  None,
  /** A comment, CDATA section or processing instruction: it ends with its closer. */
  Delimited,
  Reference,
  EndTag,
  StartTag,
  BeforeValue,
  UnquotedValue,
  Doctype,
  Subset,
}

/**
 * Finds where a token ends, without reading it, and can stop and resume at any character. The lexer
 * reads only whole tokens, so how the input is split changes nothing, and a token that comes in
 * many chunks is scanned once here and once there.
 */
export class Framer {
  private state = Frame.None;
  /** What ends the quoted value, comment or the like that is being skipped; else empty. */
  private closer = '';
  /** The last few characters, when their meaning depends on the next. */
  private undecided = '';

  /** The end of the token that is in `state` at `from`, or `INCOMPLETE`. */
  find(state: Frame, input: string, from: number, closer = ''): number {
    this.state = state;
    this.closer = closer;
    return this.scan(input, from);
  }

  /** Forgets a token that will never be completed. */
  reset(): void {
    this.state = Frame.None;
  }

  /** Whether the token that was incomplete ends in `chunk`. */
  resume(chunk: string): boolean {
    return this.state === Frame.None || this.scan(this.undecided + chunk, 0) !== INCOMPLETE;
  }

  private scan(input: string, from: number): number {
    this.undecided = '';
    for (let at = from; at < input.length;) {
      const { closer } = this;
      if (closer !== '') {
        const found = input.indexOf(closer, at);
        if (found < 0) return this.suspend(input, Math.max(at, input.length - closer.length + 1));
        this.closer = '';
        at = found + closer.length;
        if (this.state === Frame.Delimited) return this.finish(at);
        continue;
      }

      const code = input.charCodeAt(at);
      if (this.state === Frame.Reference) {
        if (!mayContinueName(code)) return this.finish(at);
      } else if (this.state === Frame.Subset) {
        if (code === Char.LessThan) {
          const opener = input.slice(at, at + 4);
          if (opener.length < 4 && '<!--'.startsWith(opener)) return this.suspend(input, at);
          // A tag: the subset was never closed.
          if (mayStartName(opener.charCodeAt(1))) return this.finish(at);
          if (opener[1] === '?') this.closer = '?>';
          if (opener === '<!--') this.closer = '-->';
          if (opener === '<!--') at += 3;
        } else if (code === Char.RightBracket) this.state = Frame.Doctype;
        else if (isQuote(code)) this.closer = input[at];
      } else if (code === Char.GreaterThan) return this.finish(at + 1);
      else if (code === Char.LessThan) return this.finish(at);
      else this.stepInTag(code);
      at++;
    }
    return INCOMPLETE;
  }

  private stepInTag(code: number): void {
    switch (this.state) {
      case Frame.StartTag:
        if (code === Char.Equals) this.state = Frame.BeforeValue;
        break;
      case Frame.BeforeValue:
        if (isQuote(code)) {
          this.closer = String.fromCharCode(code);
          this.state = Frame.StartTag;
        } else if (!isXMLWhitespace(code)) this.state = Frame.UnquotedValue;
        break;
      case Frame.UnquotedValue:
        if (isXMLWhitespace(code)) this.state = Frame.StartTag;
        break;
      case Frame.Doctype:
        if (isQuote(code)) this.closer = String.fromCharCode(code);
        else if (code === Char.LeftBracket) this.state = Frame.Subset;
    }
  }

  private suspend(input: string, at: number): number {
    this.undecided = input.slice(at);
    return INCOMPLETE;
  }

  private finish(end: number): number {
    this.reset();
    return end;
  }
}
