// A selector's syntax tree in the terms of XPath 1.0 alone, for other engines.
import { QueryError } from '../base/errors.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../base/namespaces.js';
import { asciiLowerCase } from '../base/strings.js';
import type { Call, Expression, Step } from '../xpath/syntax/ast.js';
import {
  along,
  ANY_NAME,
  binary,
  call,
  junction,
  literal,
  nameTest,
} from '../xpath/syntax/build.js';
import { CORE_FUNCTIONS } from '../xpath/functions/core.js';
import { FUNCTIONS } from '../xpath/functions/index.js';
import { expandTemplate } from '../xpath/syntax/parser.js';
import { mapSubexpressions } from '../xpath/optimizer/rewrite.js';
import { numberLiteral, stringLiteral } from '../xpath/syntax/shapes.js';
import { equals } from './simple-selectors.js';

const IS_HTML = `namespace-uri() = '${HTML_NAMESPACE}'`;
const XML_LANG = `@*[name() = 'xml:lang'][namespace-uri()]`;

/** What our functions come to, where `$a` and `$b` are the arguments. */
const TEMPLATES: Record<string, string> = {
  'ends-with': 'substring($a, string-length($a) - string-length($b) + 1) = $b',
  'ascii-lower-case': `translate($a, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz')`,
  'has-class': 'has-token(@class, $a)',
  'has-id': '@id = $a',
  scope: 'descendant-or-self::*[1]',
  'is-root': 'not(parent::*)',
  'is-focus': 'false()',
  // A name with no prefix finds an element in HTML's namespace only in an HTML document.
  'ignores-case': `${IS_HTML} and /html`,
  'is-input': `is-html('input') and contains(concat(' ', $a, ' '),
    concat(' ', ascii-lower-case(@type), ' '))`,
};

/** Each `of S` is written out twice, so nesting them doubles the length. */
const MOST_NESTED_FILTERS = 6;

export function toPlainXPath(ast: Expression, selector: string): Expression {
  let nestedFilters = 0;

  function refuse(what: string, token: RegExp): never {
    const offset = Math.max(selector.search(token), 0);
    throw new QueryError('not-xpath-1', `XPath 1.0 cannot say ${what}`, selector, offset);
  }

  /** `type` is the name that the context element is known to have. */
  function lower(expression: Expression, type: string | null): Expression {
    if (expression.type === 'call') return lowerCall(expression, type);
    if (expression.type !== 'path')
      return mapSubexpressions(expression, (part) => lower(part, type));
    const { from, steps } = expression;
    // Only :focus-within takes this axis with a call for its predicate.
    const [only] = steps[0]?.axis === 'descendant-or-self' ? steps[0].predicates : [];
    if (only?.type === 'call') return call('false');
    return {
      type: 'path',
      from: typeof from === 'string' ? from : lower(from, type),
      steps: steps.map((step) => lowerStep(step, type)),
    };
  }

  function lowerStep({ axis, test, predicates }: Step, outerType: string | null): Step {
    const name = test.type === 'name' && test.localName !== '*' ? test.localName : null;
    const type = name ?? (axis === 'self' ? outerType : null);
    const lowered = predicates.map((predicate) => lower(predicate, type));
    if (name === null || test.type !== 'name' || test.prefix !== '*') {
      return { axis, test, predicates: lowered };
    }
    return { axis, test: ANY_NAME, predicates: [hasName(name, axis === 'attribute'), ...lowered] };
  }

  function lowerCall(expression: Call, type: string | null): Expression {
    const { name, args } = expression;
    if (name in CORE_FUNCTIONS) return mapSubexpressions(expression, (part) => lower(part, type));
    if (name.startsWith('nth-')) return lowerNth(expression, type);
    const template = templateOf(expression);
    if (template) return lower(expandTemplate(template, args), type);

    const pseudoClasses: Record<string, string | null> = {
      'lower-case': 'icontains',
      matches: 'matches-text',
      'pseudo-class': stringLiteral(args[0]),
    };
    const pseudoClass = `:${pseudoClasses[name] ?? name.replace(/^is-/, '')}`;
    refuse(pseudoClass, new RegExp(pseudoClass.replace(/[^-\w:]/g, '.'), 'i'));
  }

  function lowerNth({ name, args: [a, b, filter] }: Call, type: string | null): Expression {
    const tests = [];
    if (filter) {
      if (++nestedFilters > MOST_NESTED_FILTERS) refuse('so many nested "of" briefly', /\bof\b/i);
      tests.push(lower(filter, null));
      nestedFilters--;
    }
    const axis = name.includes('last') ? 'following-sibling' : 'preceding-sibling';
    const hasPlace = (own: Expression[], counted = own) => {
      const others = call('count', along(axis, ANY_NAME, counted));
      return junction('and', [...own, ...anPlusB(others, numberLiteral(a), numberLiteral(b))]);
    };
    if (!name.endsWith('type')) return hasPlace(tests);

    const named = hasName(
      type ?? refuse('an of-type pseudo-class with no type', /:[-\w]+of-type/i),
      false,
    );
    // A predicate cannot compare a sibling with the element, but it can compare both with their parent.
    const sides = ['=', '!='].map((sign) =>
      expandTemplate(`namespace-uri() ${sign} namespace-uri(..)`),
    );
    return junction(
      'or',
      sides.map((side) => hasPlace([side], [named, side])),
    );
  }

  return lower(ast, null);
}

function templateOf({ name, args }: Call): string | undefined {
  if (name === 'is-html') {
    const names = stringLiteral(args[0])?.split(' ');
    const hasAny = names?.map((each) => `local-name() = '${each}'`).join(' or ');
    return hasAny ? `(${hasAny}) and ${IS_HTML}` : IS_HTML;
  }
  if (name === 'has-token') {
    return /[\t\n\f\r ]/.test(stringLiteral(args[1]) ?? '')
      ? 'false()'
      : `contains(concat(' ', normalize-space($a), ' '), concat(' ', $b, ' '))`;
  }
  if (name === 'is-lang') {
    // A range of several subtags may skip some of the language's, which a prefix test cannot.
    const range = stringLiteral(args[0])!;
    if (args.length > 1 || !/^[a-z]+$/i.test(range)) return undefined;
    return `ancestor-or-self::*[${XML_LANG} or @lang and (${IS_HTML}
      or namespace-uri() = '${SVG_NAMESPACE}')][1][starts-with(ascii-lower-case(
      concat(${XML_LANG} | @lang[not(../${XML_LANG})], '-')), '${range.toLowerCase()}-')]`;
  }
  return TEMPLATES[name] ?? FUNCTIONS[name].means;
}

/** A selector's name is in any namespace, and ignores case on an HTML element. */
function hasName(name: string, isAttribute: boolean): Expression {
  const exact = equals(call('local-name'), name);
  const lower = asciiLowerCase(name);
  if (lower === name) return exact;
  const folded = isAttribute
    ? expandTemplate(`local-name() = $a and parent::*[${TEMPLATES['ignores-case']}]`, [
        literal(lower),
      ])
    : along('self', nameTest(null, name));
  return junction('or', [exact, folded]);
}

/** The conditions on the number of siblings that come first. */
function anPlusB(others: Expression, a: number, b: number): Expression[] {
  const first = b - 1;
  if (a <= 0 && first < 0) return [call('false')];
  if (a === 0) return [binary(others, '=', literal(first))];
  const period = Math.abs(a);
  const remainder = ((first % period) + period) % period;
  const conditions = [];
  if (a < 0 || first > remainder)
    conditions.push(binary(others, a < 0 ? '<=' : '>=', literal(first)));
  if (period > 1)
    conditions.push(binary(binary(others, 'mod', literal(period)), '=', literal(remainder)));
  return conditions;
}
