import { asciiLowerCase, detach } from '../../../base/strings.js';
import {
  parseValue,
  propertyName,
  serializeDeclarations,
  type Declaration,
  type Declarations,
} from '../../../dom/html/declarations.js';
import { STYLE_HANDLER, type StyleMethods } from '../../../dom/html/style.js';
import { domError, toText } from '../../../dom/nodes/webidl.js';
import { expose } from '../webidl.js';
import { parseBlock, readProperty, withProperty } from './block.js';
import { specifiedValue } from './values.js';

/** Where a style's declarations are: in an attribute, in a rule, or in the cascade. */
export interface StyleSource {
  parentRule?: object;
  read(): Declarations;
  /** A computed style has none. */
  write?(block: Declarations): void;
  /** One value, if there is a better way than to look in the block. */
  lookUp?(name: string): string;
}

const HANDLER: ProxyHandler<StyleMethods> = {
  ...STYLE_HANDLER,
  // No list of properties is kept, so every name that can be one is.
  has: (style, key) => key in style || STYLE_HANDLER.get!(style, key, style) !== undefined,
};

export class CSSStyleDeclaration implements StyleMethods {
  declare readonly _source: StyleSource;

  constructor(source: StyleSource) {
    Object.defineProperty(this, '_source', { value: source });
    return new Proxy(this, HANDLER) as this;
  }

  get cssText(): string {
    return this._source.write ? detach(serializeDeclarations(this._source.read())) : '';
  }

  set cssText(text: string | null) {
    this._write(parseBlock(toText(text)));
  }

  get parentRule(): object | null {
    return this._source.parentRule ?? null;
  }

  get length(): number {
    return this._source.read().size;
  }

  item(index: number): string {
    return [...this][index >>> 0] ?? '';
  }

  getPropertyValue(property: string): string {
    const name = propertyName(`${property}`);
    return detach(this._source.lookUp?.(name) ?? this._get(name)?.value ?? '');
  }

  getPropertyPriority(property: string): string {
    return this._get(propertyName(`${property}`))?.important ? 'important' : '';
  }

  setProperty(property: string, text: string | null, priority: string | null = ''): void {
    if (text === null || text === '') return void this.removeProperty(property);
    const name = propertyName(`${property}`);
    const parsed = text === undefined ? null : parseValue(name, `${text}`);
    const value = parsed && specifiedValue(name, parsed);
    const important = asciiLowerCase(`${priority}`) === 'important';
    if (value === null || (priority && !important)) return;
    this._write(withProperty(this._source.read(), name, { value, important }));
  }

  removeProperty(property: string): string {
    const value = this.getPropertyValue(property);
    const block = this._source.read();
    const rest = withProperty(block, propertyName(`${property}`));
    if (serializeDeclarations(rest) !== serializeDeclarations(block)) this._write(rest);
    return value;
  }

  [Symbol.iterator](): Iterator<string> {
    return Array.from(this._source.read().keys(), detach).values();
  }

  _get(name: string): Declaration | undefined {
    return readProperty(this._source.read(), name);
  }

  _write(block: Declarations): void {
    if (this._source.write) return this._source.write(block);
    throw domError('NoModificationAllowedError', 'A computed style cannot be changed');
  }

  static {
    expose(this, 'CSSStyleDeclaration');
  }
}
