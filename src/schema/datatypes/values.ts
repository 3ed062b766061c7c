// Reads text as a value of a simple type, or says what is wrong with it.
import type { PrefixLookup } from '../names.js';
import { counted, listOf, quote, suggestion } from '../wording.js';
import { readDecimal } from './decimals.js';
import { itemsOf, normalize } from './lexical.js';
import type { Pattern } from './pattern/pattern.js';
import type { Bound, Facets, SimpleType } from './simple-type.js';

export type FaultCode =
  | 'invalid-value'
  | 'not-in-enumeration'
  | 'out-of-range'
  | 'pattern-mismatch'
  | 'too-many-digits'
  | 'wrong-length';

export interface Value {
  /** An atomic or list type: for a union, the member that took the value. */
  readonly type: SimpleType;
  /** With its white space normalised. */
  readonly text: string;
  /** Null unless it is a list. */
  readonly items: readonly Value[] | null;
}

/** Why a text is not valid. It is put into words only when asked, since a union drops most. */
export class Fault {
  constructor(
    readonly code: FaultCode,
    readonly text: string,
    /** What follows the value in a sentence, such as "is not a whole number". */
    readonly complaint: () => string,
  ) {}

  toString(): string {
    return `${this.text === '' ? 'an empty value' : quote(this.text)} ${this.complaint()}`;
  }
}

export function readValue(type: SimpleType, raw: string, lookup: PrefixLookup): Value | Fault {
  let value: Value | Fault;
  if (type.memberTypes !== null) {
    value = readMember(type.memberTypes, raw, lookup);
  } else {
    const text = normalize(raw, type.whiteSpace);
    if (type.itemType !== null) {
      value = readList(type, text, lookup);
    } else {
      const verdict = type.form === null || type.form.check(text, lookup);
      if (verdict !== true) return wrongForm(type, text, verdict);
      value = { type, text, items: null };
    }
  }
  if (type.facets === null || value instanceof Fault) return value;
  return checkFacets(type.facets, value, lookup) ?? value;
}

/** The same for two values just when they are equal. Values of different primitives never are. */
export function keyOf({ type, text, items }: Value, lookup: PrefixLookup): string {
  if (items !== null) return items.map((item) => keyOf(item, lookup)).join('\x01');
  const { primitive } = type;
  return primitive === null ? `string ${text}` : `${primitive.name} ${primitive.key(text, lookup)}`;
}

/** The keys of the same text under each of the types that serve as identifiers. */
export const lookalikesOf = (key: string): string[] =>
  ['string', 'decimal', 'anyURI'].map((name) => key.replace(/^\w+/, name));

// Faults are made in functions of their own, so that a valid value allocates no closure's scope.

function wrongForm({ form }: SimpleType, text: string, reason: string | false): Fault {
  const complaint = () => `is not ${form!.label}${reason ? `: ${reason}` : ''}`;
  return new Fault('invalid-value', text, complaint);
}

function readList(type: SimpleType, text: string, lookup: PrefixLookup): Value | Fault {
  const items: Value[] = [];
  for (const part of itemsOf(text)) {
    const item = readValue(type.itemType!, part, lookup);
    if (item instanceof Fault) {
      const complaint = () => `(item ${items.length + 1} of the list) ${item.complaint()}`;
      return new Fault(item.code, item.text, complaint);
    }
    items.push(item);
  }
  return { type, text, items };
}

function readMember(members: readonly SimpleType[], raw: string, lookup: PrefixLookup) {
  const faults: Fault[] = [];
  for (const member of members) {
    const value = readValue(member, raw, lookup);
    if (!(value instanceof Fault)) return value;
    faults.push(value);
  }
  if (faults.length === 1) return faults[0];
  return new Fault('invalid-value', normalize(raw, 'collapse'), () => {
    const telling = faults.filter((_, i) => !takesOnlyEmpty(members[i]));
    if (telling.length === 1) return telling[0].complaint();
    const shown = telling.length === 0 ? faults : telling;
    const complaints = new Set(shown.slice(0, 6).map((fault) => fault.complaint()));
    return `fits none of the forms allowed: it ${[...complaints].join('; it ')}`;
  });
}

/** The usual way to let a value be left blank, which explains nothing about one that is not. */
const takesOnlyEmpty = ({ facets }: SimpleType): boolean =>
  (facets?.length ?? facets?.maxLength) === 0 ||
  (facets?.enumeration?.size === 1 && facets.enumeration.has('string '));

function checkFacets(facets: Facets, value: Value, lookup: PrefixLookup): Fault | null {
  const { type, text } = value;
  const { enumeration, min, max } = facets;
  if (enumeration !== null && !enumeration.has(keyOf(value, lookup))) {
    return notListed(text, enumeration);
  }
  if (facets.length !== null || facets.minLength !== null || facets.maxLength !== null) {
    const fault = checkLength(facets, value);
    if (fault !== null) return fault;
  }
  for (const alternatives of facets.patterns) {
    let matches = false;
    for (const pattern of alternatives) matches ||= pattern.matches(text);
    if (!matches) return mismatch(text, alternatives);
  }
  if (min !== null) {
    const place = type.primitive!.compare!(text, min.text);
    if (!(min.isInclusive ? place >= 0 : place > 0)) return outOfRange(value, min, true, place);
  }
  if (max !== null) {
    const place = type.primitive!.compare!(text, max.text);
    if (!(max.isInclusive ? place <= 0 : place < 0)) return outOfRange(value, max, false, place);
  }
  const mayHaveTooMany =
    text.length > (facets.totalDigits ?? Infinity) ||
    (facets.fractionDigits !== null && text.includes('.'));
  return mayHaveTooMany ? checkDigits(facets, text) : null;
}

function notListed(text: string, enumeration: ReadonlyMap<string, string>): Fault {
  return new Fault('not-in-enumeration', text, () => {
    const allowed = [...enumeration.values()];
    const near = allowed.length === 1 ? '' : suggestion(text, allowed);
    if (allowed.includes(text.trim())) return 'is not allowed: remove the white space around it';
    return `is not allowed: use ${listOf(allowed, 'or', quote)}${near}`;
  });
}

function mismatch(text: string, patterns: readonly Pattern[]): Fault {
  return new Fault('pattern-mismatch', text, () => {
    const shown = patterns.map(({ source }) => source.replace(/^(.{300}).+/s, '$1...'));
    const complaint = `does not match the pattern ${listOf(shown, 'or').replace(/[\n\r]/g, ' ')}`;
    const trimmed = text.trim();
    if (trimmed !== text && patterns.some((pattern) => pattern.matches(trimmed))) {
      return `${complaint}: remove the white space around it`;
    }
    const isAnchored = patterns.some(({ source }) => source[0] === '^' && source.endsWith('$'));
    return complaint + (isAnchored ? ', in which "^" and "$" are ordinary characters' : '');
  });
}

function outOfRange({ type, text }: Value, bound: Bound, isMin: boolean, place: number): Fault {
  return new Fault('out-of-range', text, () => {
    const isTime = /^(?:date|time|g)/.test(type.primitive!.name);
    const [less, more] = isTime ? ['earlier', 'later'] : ['less', 'more'];
    const side = isMin ? more : less;
    const rule = `must be ${bound.isInclusive ? `${bound.text} or ${side}` : `${side} than ${bound.text}`}`;
    if (!Number.isNaN(place)) return rule;
    return `${rule}, and ${isTime ? 'may not be: only one of the two has a time zone' : 'cannot be compared with that'}`;
  });
}

function checkLength({ length, minLength, maxLength }: Facets, value: Value): Fault | null {
  const measure = value.type.primitive?.length;
  if (measure === null) return null;
  const actual = value.items?.length ?? measure!.of(value.text);
  let rule: string;
  if (length !== null && actual !== length) rule = `must have exactly ${length}`;
  else if (actual < (minLength ?? 0)) rule = `must have at least ${minLength}`;
  else if (actual > (maxLength ?? Infinity)) rule = `may have at most ${maxLength}`;
  else return null;
  return wrongLength(value.text, actual, measure?.unit ?? 'item', rule);
}

function wrongLength(text: string, actual: number, unit: string, rule: string): Fault {
  if (text !== '') return tooMany('wrong-length', text, counted(actual, unit), rule);
  const plural = rule.endsWith(' 1') ? '' : 's';
  return new Fault('wrong-length', text, () => `is not allowed: it ${rule} ${unit}${plural}`);
}

function checkDigits({ totalDigits, fractionDigits }: Facets, text: string): Fault | null {
  const { whole, fraction } = readDecimal(text);
  if (fraction.length > (fractionDigits ?? Infinity)) {
    const amount = counted(fraction.length, 'decimal place');
    return tooMany('too-many-digits', text, amount, `may have at most ${fractionDigits}`);
  }
  const total = whole.length + fraction.length;
  if (total <= (totalDigits ?? Infinity)) return null;
  return tooMany('too-many-digits', text, `${total} digits`, `may have at most ${totalDigits}`);
}

const tooMany = (code: FaultCode, text: string, amount: string, rule: string): Fault =>
  new Fault(code, text, () => `has ${amount}, but ${rule}`);
