// From the declaration that wins to a value: inheritance, variables and colours. Lengths stay as written.
import { splitTokens } from '../../../base/strings.js';
import type { Declarations } from '../../../dom/html/declarations.js';
import type { Element } from '../../../index.js';
import { cascadeOf, styleOf, type Cascade, type ElementStyle } from './cascade.js';
import { computedColor, isColorProperty } from './colors.js';
import { CSSStyleDeclaration } from './declaration.js';
import type { Viewport } from './media.js';
import { joinParts, partOf, partsOf, SHORTHANDS } from './shorthands.js';
import { hasVariable, specifiedValue, splitOutside } from './values.js';

/** Any other property is '' where nothing declares it. */
const INITIAL = new Map(
  Object.entries({
    display: 'inline',
    visibility: 'visible',
    'pointer-events': 'auto',
    color: 'rgb(0, 0, 0)',
    'background-color': 'rgba(0, 0, 0, 0)',
  }),
);

const INHERITED = new Set(
  splitTokens(`visibility pointer-events color cursor direction font-family font-size font-stretch
    font-style font-variant font-weight letter-spacing line-height list-style-type text-align
    text-transform white-space`),
);

/** Variables that name each other can ask for a value of any length. */
const LONGEST_VALUE = 100_000;
const DEEPEST_VARIABLE = 64;

const inherits = (name: string) => INHERITED.has(name) || name.startsWith('--');

/** The text from `start` up to the bracket that closes one opened just before it. */
function argumentsAt(text: string, start: number): string {
  const token = /"[^"]*"|'[^']*'|[()]/g;
  token.lastIndex = start;
  for (let depth = 0, match; (match = token.exec(text));) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')' && depth-- === 0) return text.slice(start, match.index);
  }
  return text.slice(start);
}

/** Resolves the properties of one document, as that is now. */
class Resolver {
  private depth = 0;

  constructor(private readonly cascade: Cascade) {}

  /** `style` is an element's own, or that of a pseudo-element, whose parent is its element. */
  resolve(name: string, style: ElementStyle, parent: Element | null): string {
    const heirs = [];
    let value: string | null | undefined = style.computed.get(name);
    while (value === undefined) {
      // A variable that comes to need itself reads this, and so is invalid.
      style.computed.set(name, '');
      heirs.push(style);
      value = this.declared(name, style, parent);
      if (value !== null) break;
      if (parent === null) value = INITIAL.get(name) ?? '';
      else {
        style = styleOf(this.cascade, parent);
        parent = parent.parentElement;
        value = style.computed.get(name);
      }
    }
    for (const heir of heirs) heir.computed.set(name, value!);
    return value!;
  }

  /** Replaces each `var()`. Gives '' if one has no value. */
  substitute(text: string, style: ElementStyle, parent: Element | null): string {
    if (!hasVariable(text)) return text;
    if (this.depth === DEEPEST_VARIABLE) return '';
    this.depth++;
    let result = '';
    let read = 0;
    let isValid = true;
    for (const { 0: opening, index } of text.matchAll(/var\(/gi)) {
      if (index < read || !isValid) continue;
      const inside = argumentsAt(text, index + opening.length);
      const [name, , ...fallback] = splitOutside(inside, /,/);
      const value =
        this.resolve(name.trim(), style, parent) ||
        this.substitute(fallback.join('').trim(), style, parent);
      result += text.slice(read, index) + value;
      read = index + opening.length + inside.length + 1;
      isValid = (value !== '' || fallback.length > 0) && result.length <= LONGEST_VALUE;
    }
    this.depth--;
    return isValid ? (result + text.slice(read)).trim() : '';
  }

  /** Null if the value is the parent's. */
  private declared(name: string, style: ElementStyle, parent: Element | null): string | null {
    let winner = style.winners.get(name);
    if (winner?.value.startsWith('revert')) winner = style.defaults.get(name);
    const whole = winner && this.substitute(winner.value, style, parent);
    const checked = whole && specifiedValue(winner!.name, whole);
    const value = (checked && partOf(winner!.name, checked, name)) || 'unset';
    if (value === 'inherit' || (value === 'unset' && inherits(name))) return null;
    if (value === 'initial' || value === 'unset') return INITIAL.get(name) ?? '';
    if (!isColorProperty(name)) return value;
    if (value.toLowerCase() !== 'currentcolor') return computedColor(value);
    return name === 'color' ? null : this.resolve('color', style, parent);
  }
}

function lookUp(element: Element, pseudo: string, viewport: Viewport, name: string): string {
  const cascade = cascadeOf(element._document, viewport);
  const resolver = new Resolver(cascade);
  const style = styleOf(cascade, element, pseudo);
  const parent = pseudo === '' ? element.parentElement : element;
  const values = partsOf(name).map((part) => resolver.resolve(part, style, parent));
  if (!SHORTHANDS.has(name)) return values[0];
  const winners = partsOf(name).map((part) => style.winners.get(part));
  const whole = winners.every((winner) => winner?.name === name) ? winners[0]!.value : '';
  return joinParts(name, values) || resolver.substitute(whole, style, parent);
}

/** It follows later changes to the document. */
export function computedStyle(element: Element, pseudo: string, viewport: Viewport) {
  const valueOf = (name: string) => lookUp(element, pseudo, viewport, name);
  function read(): Declarations {
    const { winners } = styleOf(cascadeOf(element._document, viewport), element, pseudo);
    const names = [...new Set([...winners.keys(), ...INHERITED, ...INITIAL.keys()])];
    const entries = names.map(
      (name) => [name, { value: valueOf(name), important: false }] as const,
    );
    return new Map(entries.filter(([, { value }]) => value !== ''));
  }
  return new CSSStyleDeclaration({ read, lookUp: valueOf });
}
