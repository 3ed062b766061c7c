import { normalizeNewlines } from '../line-ends.js';
import type { Faults } from './faults.js';
import { Framer } from './framer.js';
import { INCOMPLETE, type TokenHandler } from './handler.js';

/** What the readers of tokens know about the input being read, and where their results go. */
export class LexerContext {
  /** The offset of the input in the source. */
  base = 0;
  /** The length of the input. Asking the string is slow, for the reason given at `codeAt`. */
  length = 0;
  /** The input is part of the source, not the text of an entity. */
  isSource = true;
  /** Nothing follows the input: it is the last chunk, or the text of an entity. */
  isFinal = false;
  /** The framer went to the end of the input for one doctype. To do so for many is quadratic. */
  hasGuessedDoctypeEnd = false;
  /** The closers, such as `]]>`, that the rest of the source is known to lack. */
  missingClosers = '';
  readonly framer = new Framer();

  constructor(
    readonly handler: TokenHandler,
    readonly faults: Faults,
  ) {}

  emitText(data: string, start: number, end: number): number {
    this.handler.text(data, this.base + start, this.base + end);
    return end;
  }

  bareLessThan(at: number): number {
    const reason = 'A bare "<" starts no well-formed tag: write it as &lt;';
    this.faults.repair('bare-less-than', reason, this.base + at);
    return this.emitText('<', at, at + 1);
  }

  /** The input ends before it tells which kind of markup starts at `start`. */
  cutOffOpener(input: string, start: number): number {
    if (!this.isFinal) return INCOMPLETE;
    this.faults.cutOff('a tag', this.base + start);
    return input.length;
  }

  /** A carriage return in an entity's text came from a character reference, and stays. */
  withLineFeeds(text: string): string {
    return this.isSource ? normalizeNewlines(text) : text;
  }
}
