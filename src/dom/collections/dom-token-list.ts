import { attributeValue } from '../../base/name.js';
import { detach, splitTokens } from '../../base/strings.js';
import { getAttributeValue, setAttributeValue } from '../algorithms/attributes.js';
import type { Element } from '../nodes/element.js';
import { defineInterface, domError, requireArguments, toDOMString } from '../nodes/webidl.js';
import { IterableCollection, type Items } from './collection.js';
import { withLiveProperties } from './live-properties.js';

/** The distinct tokens of an attribute, split again when its value changes. */
class Tokens implements Items<string> {
  private source: string | null = null;
  private tokens: readonly string[] = [];

  constructor(
    readonly element: Element,
    readonly localName: string,
  ) {}

  get length(): number {
    return this.read().length;
  }

  at(index: number): string | undefined {
    return this.read()[index];
  }

  read(): readonly string[] {
    const value = attributeValue(this.element._attributes, this.localName);
    if (value !== this.source) {
      this.source = value;
      this.tokens = [...new Set(splitTokens(detach(value ?? '')))];
    }
    return this.tokens;
  }

  write(tokens: readonly string[]): void {
    if (tokens.length === 0 && this.source === null) return;
    setAttributeValue(this.element, this.localName, [...new Set(tokens)].join(' '));
  }
}

function toToken(value: unknown): string {
  const token = toDOMString(value);
  if (token === '') throw domError('SyntaxError', 'A token cannot be empty');
  if (/[\t\n\f\r ]/.test(token)) {
    throw domError('InvalidCharacterError', `The token "${token}" holds white space`);
  }
  return token;
}

/** A live view of an attribute as a set of tokens, such as `classList`. */
export class DOMTokenList extends IterableCollection<string> {
  /** @internal */
  constructor(element: Element, localName: string) {
    super(new Tokens(element, localName));
    return withLiveProperties(this);
  }

  /** @internal */
  private get _tokens(): Tokens {
    return this._items as Tokens;
  }

  /** The attribute's whole value. */
  get value(): string {
    return getAttributeValue(this._tokens.element, this._tokens.localName) ?? '';
  }

  set value(value: string) {
    setAttributeValue(this._tokens.element, this._tokens.localName, toDOMString(value));
  }

  /** Whether the token is present. */
  contains(token: string): boolean {
    requireArguments(arguments.length, 1);
    return this._tokens.read().includes(toDOMString(token));
  }

  /** Adds the tokens that are missing. */
  add(...tokens: string[]): void {
    const added = tokens.map(toToken);
    this._tokens.write([...this._tokens.read(), ...added]);
  }

  /** Removes the tokens that are present. */
  remove(...tokens: string[]): void {
    const removed = new Set(tokens.map(toToken));
    this._tokens.write(this._tokens.read().filter((token) => !removed.has(token)));
  }

  /** Adds or removes a token, as `force` says if given. Tells whether it is now present. */
  toggle(token: string, force?: boolean): boolean {
    requireArguments(arguments.length, 1);
    const isPresent = this.contains(toToken(token));
    const isWanted = force === undefined ? !isPresent : Boolean(force);
    if (isWanted !== isPresent) this[isWanted ? 'add' : 'remove'](token);
    return isWanted;
  }

  /** Puts one token in the place of another. Tells whether the old one was present. */
  replace(token: string, newToken: string): boolean {
    requireArguments(arguments.length, 2);
    // An empty token is reported before white space in the other.
    if (toDOMString(newToken) === '') toToken('');
    const [from, to] = [token, newToken].map(toToken);
    if (!this.contains(from)) return false;
    this._tokens.write(this._tokens.read().map((each) => (each === from ? to : each)));
    return true;
  }

  /** Always throws: with no browser features here, no attribute has supported tokens. */
  supports(_token: string): boolean {
    throw new TypeError(`The ${this._tokens.localName} attribute has no supported tokens`);
  }

  /** The attribute's whole value. */
  override toString(): string {
    return this.value;
  }

  static {
    defineInterface(this.prototype, 'DOMTokenList');
  }
}
