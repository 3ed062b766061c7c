import { nameEnd, nameTokenEnd, whitespaceEnd } from '../../lexer/xml/characters.js';
import type { Faults } from '../../lexer/xml/faults.js';

/** Thrown under `recover`, once a syntax error is reported, to give up on one declaration. */
export const ABANDON = Symbol();

/** A cursor over a doctype, or over the text of a parameter entity. */
export class DTDScanner {
  at = 0;

  constructor(
    readonly text: string,
    private readonly base: number,
    private readonly faults: Faults,
  ) {}

  /** The cursor's offset in the source. */
  get offset(): number {
    return this.base + this.at;
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  get atQuote(): boolean {
    return this.text[this.at] === '"' || this.text[this.at] === "'";
  }

  fail(expected: string): never {
    this.faults.repair('malformed-doctype', `Expected ${expected} in the doctype`, this.offset);
    throw ABANDON;
  }

  take(literal: string): boolean {
    const found = this.text.startsWith(literal, this.at);
    if (found) this.at += literal.length;
    return found;
  }

  /** Takes the first of `literals` that stands here. */
  takeAny(...literals: string[]): string | undefined {
    return literals.find((literal) => this.take(literal));
  }

  expect(literal: string): void {
    if (!this.take(literal)) this.fail(`"${literal}"`);
  }

  skipSpace(): boolean {
    return this.advance(whitespaceEnd(this.text, this.at)) !== '';
  }

  expectSpace(): void {
    if (!this.skipSpace()) this.fail('a space');
  }

  /** Takes `literal` if it comes next, with the white space around it. */
  takeSpaced(literal: string): boolean {
    this.skipSpace();
    const found = this.take(literal);
    if (found) this.skipSpace();
    return found;
  }

  name(): string {
    return this.advance(nameEnd(this.text, this.at)) || this.fail('a name');
  }

  nameToken(): string {
    return this.advance(nameTokenEnd(this.text, this.at)) || this.fail('a name');
  }

  /** The text between a pair of quotes. */
  quoted(): string {
    return this.atQuote ? this.until(this.text[this.at++]) : this.fail('a quoted value');
  }

  /** The text before `closer`, which is taken too. */
  until(closer: string): string {
    const stop = this.text.indexOf(closer, this.at);
    const text = this.advance(stop < 0 ? this.text.length : stop);
    this.expect(closer);
    return text;
  }

  /** Moves on to where a declaration may start, or the subset end. */
  skipToNextDeclaration(): void {
    while (!this.atEnd && !'<]'.includes(this.text[this.at])) this.at++;
  }

  private advance(to: number): string {
    const text = this.text.slice(this.at, to);
    this.at = to;
    return text;
  }
}
