// Type and attribute selectors as XPath. A namespace becomes a predicate and never a prefix, so that
// the result means the same with no options beside it.
import { asciiLowerCase } from '../base/strings.js';
import { isNCName } from '../base/xml-characters.js';
import type { Axis, Expression, Step } from '../xpath/syntax/ast.js';
import { along, binary, call, CONTEXT_NODE, junction, literal } from '../xpath/syntax/build.js';
import { nameTest, path, step } from '../xpath/syntax/build.js';

export interface SelectorName {
  /** `*` for any. */
  readonly localName: string;
  /** Null for none, and undefined for any. */
  readonly namespace: string | null | undefined;
  /** The name was a `*`, and not an escape that stands for one. */
  readonly isWildcard: boolean;
}

/** The attributes whose values HTML compares without regard to case. */
const CASELESS_VALUES =
  ' accept accept-charset align alink axis bgcolor charset checked clear codetype color compact' +
  ' declare defer dir direction disabled enctype face frame hreflang http-equiv lang language link' +
  ' media method multiple nohref noresize noshade nowrap readonly rel rev rules scope scrolling' +
  ' selected shape target text type valign valuetype vlink ';

export const hasCaselessValues = (attribute: string): boolean =>
  CASELESS_VALUES.includes(` ${attribute} `);

const IGNORES_CASE = call('ignores-case');

export const equals = (left: Expression, text: string): Expression =>
  binary(left, '=', literal(text));

/** Whether the function `reader` gives this name, in any case where HTML ignores that. */
function isSpelled(axis: Axis, reader: string, name: string): Expression {
  const lower = asciiLowerCase(name);
  const folds = axis === 'attribute' ? along('parent', undefined, [IGNORES_CASE]) : IGNORES_CASE;
  const spellings = [equals(call(reader), name)];
  if (lower !== name) spellings.push(junction('and', [equals(call(reader), lower), folds]));
  return junction('or', spellings);
}

/** The attribute that `getAttribute` finds by a name with a colon in it. */
export function qualifiedAttributeStep(name: string): Step {
  // Only a test that names it finds a namespace declaration.
  const test = nameTest('*', /^xmlns:(.+)/.exec(name)?.[1] ?? '*');
  return step('attribute', test, [isSpelled('attribute', 'name', name)]);
}

export function nameStep(axis: Axis, { localName, namespace, isWildcard }: SelectorName): Step {
  const predicates = [];
  const isSpellable = isWildcard || isNCName(localName);
  if (!isSpellable) {
    // An escape can make a name that XPath has no way to write.
    predicates.push(isSpelled(axis, 'local-name', localName));
  } else if (axis === 'attribute' && namespace === null) {
    return step(axis, nameTest(null, localName));
  }
  const uri = call('namespace-uri');
  if (namespace !== undefined)
    predicates.push(namespace ? equals(uri, namespace) : call('not', uri));
  return step(axis, nameTest('*', isSpellable ? localName : '*'), predicates);
}

const SUBSTRING_FUNCTIONS: Record<string, string> = {
  '^=': 'starts-with',
  '$=': 'ends-with',
  '*=': 'contains',
  '~=': 'has-token',
};

function compareValue(subject: Expression, operator: string, value: string): Expression {
  if (operator === '=') return equals(subject, value);
  if (operator !== '|=') return call(SUBSTRING_FUNCTIONS[operator], subject, literal(value));
  return junction('or', [equals(subject, value), compareValue(subject, '^=', `${value}-`)]);
}

/** `flag` is `i`, `s` or nothing. */
export function attributeValueTest(
  name: SelectorName,
  operator: string,
  value: string,
  flag: string,
): Expression {
  if (value === '' && operator in SUBSTRING_FUNCTIONS) return call('false');
  const attribute = nameStep('attribute', name);
  const isOnlyOne = attribute.test.type === 'name' && attribute.test.prefix === null;
  const subject = isOnlyOne ? path('context', [attribute]) : CONTEXT_NODE;
  const onElement = (test: Expression) =>
    isOnlyOne ? test : along('attribute', attribute.test, [...attribute.predicates, test]);

  const exact = onElement(compareValue(subject, operator, value));
  if (flag === 's' || !/[a-z]/i.test(value)) return exact;
  const lowered = call('ascii-lower-case', subject);
  const caseless = onElement(compareValue(lowered, operator, asciiLowerCase(value)));
  if (flag === 'i') return caseless;
  return isOnlyOne && hasCaselessValues(asciiLowerCase(name.localName))
    ? junction('or', [exact, junction('and', [caseless, IGNORES_CASE])])
    : exact;
}
