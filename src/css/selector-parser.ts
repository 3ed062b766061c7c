// The grammar of Selectors 4, by recursive descent.
import { QueryError } from '../base/errors.js';
import { asciiLowerCase } from '../base/strings.js';
import type { Expression, Step } from '../xpath/ast.js';
import type { Bindings } from '../xpath/bindings.js';
import { call, junction, literal, path, selfTest, step } from '../xpath/build.js';
import { expandTemplate } from '../xpath/parser.js';
import { suggestion } from '../xpath/suggest.js';
import { forwardPath, subjectOf, type Combinator, type Link } from './combinators.js';
import { INERT_NAMES, LEGACY_PSEUDO_ELEMENT, PSEUDO_CLASSES } from './pseudo-classes.js';
import { PSEUDO_ELEMENTS, TEXT_PSEUDO_CLASSES, WITH_ARGUMENTS } from './pseudo-classes.js';
import { SelectorScanner } from './scanner.js';
import { attributeValueTest, nameStep, type SelectorName } from './simple-selectors.js';

/** A complex selector. */
export interface Selector {
  readonly links: readonly Link[];
  /** The step of a final `::text` or `::attr(name)`. */
  readonly tail: Step | null;
}

/** The compound of a tail that has nothing before it. */
export const EMPTY_COMPOUND = step('self');

const NEVER = call('false');
const COMBINATOR = /[>+~]/y;
const TAIL = /::(?:text(?![-\w])|attr\()/iy;

/** Whether an element matches any of the selectors. */
export function matchesAny(selectors: readonly Selector[]): Expression {
  // What a leading combinator leads to is never the element itself.
  const anchorless = selectors.filter(({ links }) => links[0].combinator === null);
  return junction(
    'or',
    anchorless.map(({ links }) => selfTest(subjectOf(links))),
  );
}

/** A number of An+B, held within 32 bits as browsers hold it. */
function signed(value: number): Expression {
  const operand = literal(Math.min(Math.abs(value), 2 ** 31 - 1));
  return value < 0 ? { type: 'negation', operand } : operand;
}

export class SelectorParser extends SelectorScanner {
  private readonly takesTail: boolean;
  private insideHas = false;
  private afterPseudoElement = false;

  constructor(text: string, bindings: Bindings, takesTail = false) {
    super(text, bindings);
    this.takesTail = takesTail;
  }

  whole(relative = !this.bindings.standard): Selector[] {
    const selectors = this.list(relative);
    if (!this.atEnd) this.expected('a combinator, a comma or the end');
    return selectors;
  }

  /** With `relative`, a selector may begin with a combinator. */
  private list(relative: boolean): Selector[] {
    const selectors = [];
    do selectors.push(this.complex(relative));
    while (this.eat(','));
    return selectors;
  }

  /** Drops the selectors that are not valid, as `:is` and `:where` must. */
  private forgivingList(): Selector[] {
    const selectors = [];
    do {
      const start = this.offset;
      try {
        const selector = this.complex(false);
        if (this.atEnd || this.sees(',') || this.sees(')')) selectors.push(selector);
        else this.skipTo(',)');
      } catch (error) {
        if (!(error instanceof QueryError)) throw error;
        this.offset = start;
        this.skipTo(',)');
      }
    } while (this.eat(','));
    return selectors;
  }

  private complex(relative: boolean): Selector {
    const links: Link[] = [];
    this.skipSpace();
    let combinator = relative ? this.combinator() : null;
    for (;;) {
      links.push({ combinator, compound: this.compound() });
      const tail = this.tail();
      const isLast = tail !== null || this.afterPseudoElement;
      this.afterPseudoElement = false;
      const spaced = this.skipSpace();
      if (isLast || this.atEnd || this.sees(',') || this.sees(')')) return { links, tail };
      combinator = this.combinator() ?? (spaced ? ' ' : null);
      if (combinator === null) return { links, tail };
    }
  }

  private combinator(): Combinator | null {
    const found = this.match(COMBINATOR);
    this.skipSpace();
    return found && (found[0] as Combinator);
  }

  private seesTail(): boolean {
    TAIL.lastIndex = this.offset;
    return this.takesTail && this.depth === 0 && TAIL.test(this.text);
  }

  private tail(): Step | null {
    if (!this.seesTail()) return null;
    if (!this.match(TAIL)![0].endsWith('(')) return step('child', { type: 'text' });
    const name = this.attributeName();
    this.close(')');
    return nameStep('attribute', name);
  }

  private compound(): Step {
    if (this.seesTail()) return EMPTY_COMPOUND;
    const start = this.offset;
    const byDefault = this.bindings.get('namespaces', '');
    // Inside :not() and its kin, the default namespace applies only to a type that is written.
    const { test, predicates: ofName } = nameStep(
      'self',
      this.name(byDefault) ?? {
        localName: '*',
        namespace: this.depth === 0 ? byDefault : undefined,
        isWildcard: true,
      },
    );
    const predicates = [...ofName];
    for (let predicate; (predicate = this.subclass());) predicates.push(predicate);
    if (this.offset === start) this.expected('a selector');
    return step('self', test, predicates);
  }

  /** `name`, `*`, `prefix|name`, `*|name` or `|name`. */
  private name(namespace: string | null | undefined): SelectorName | null {
    const start = this.offset;
    let isWildcard = this.eat('*');
    let localName = isWildcard ? '*' : this.identifier();
    this.skipComments();
    if (this.match(/\|(?!=)/y)) {
      this.skipComments();
      if (isWildcard) namespace = undefined;
      else namespace = localName === null ? null : this.prefixed(localName, start);
      isWildcard = this.eat('*');
      localName = isWildcard ? '*' : (this.identifier() ?? this.expected('a name'));
    }
    return localName === null ? null : { localName, namespace, isWildcard };
  }

  private prefixed(prefix: string, start: number): string | null {
    if (!this.bindings.standard) return this.namespaceOf(prefix, start);
    this.fail('unknown-prefix', `No prefix is declared here: use css() for "${prefix}|"`, start);
  }

  private subclass(): Expression | null {
    this.skipComments();
    const start = this.offset;
    if (this.seesTail()) return null;
    if (this.eat(':')) return this.pseudo(start);
    if (this.afterPseudoElement) return null;
    if (this.eat('[')) return this.attribute();
    if (this.eat('&')) return call('is-scope');
    if (this.eat('#')) return call('has-id', literal(this.identifier() ?? this.expected('an id')));
    if (!this.eat('.')) return null;
    this.skipComments();
    return call('has-class', literal(this.identifier() ?? this.expected('a class name')));
  }

  private attributeName(): SelectorName {
    this.skipSpace();
    const start = this.offset;
    const name = this.name(null);
    if (name && !name.isWildcard) return name;
    this.offset = start;
    this.expected('an attribute name');
  }

  private attribute(): Expression {
    const name = this.attributeName();
    this.skipSpace();
    const operator = this.match(/[~|^$*]?=/y)?.[0];
    let test: Expression = path('context', [nameStep('attribute', name)]);
    if (operator) {
      this.skipSpace();
      const value =
        this.string() ?? this.identifier() ?? this.expected('a name or a quoted string');
      this.skipSpace();
      test = attributeValueTest(
        name,
        operator,
        value,
        ['i', 's'].find((flag) => this.keyword(flag)) ?? '',
      );
    }
    this.close(']');
    return test;
  }

  private pseudo(start: number): Expression {
    this.skipComments();
    const isElement = this.eat(':');
    this.skipComments();
    const written = this.identifier() ?? this.expected('the name of a pseudo-class');
    const name = asciiLowerCase(written);
    const hasArguments = this.eat('(');
    const custom = isElement ? undefined : this.bindings.get('pseudoClasses', written);

    let test: Expression | null = null;
    if (custom !== undefined) {
      test = this.custom(written, custom, hasArguments, start);
    } else if (isElement || LEGACY_PSEUDO_ELEMENT.test(name)) {
      test = this.pseudoElement(hasArguments ? `${name}(` : name, start);
    } else if (this.afterPseudoElement && !INERT_NAMES.includes(name)) {
      this.fail('syntax', `":${written}" cannot follow a pseudo-element`, start);
    } else if (hasArguments) {
      test = this.nested(() => this.functional(name));
    } else if (PSEUDO_CLASSES.has(name)) {
      test = expandTemplate(PSEUDO_CLASSES.get(name)!);
    }
    if (test === null) this.unknown(written, hasArguments, start);
    if (hasArguments) this.close(')');
    return test;
  }

  private unknown(name: string, hasArguments: boolean, start: number): never {
    const { standard, options } = this.bindings;
    const functional = [...WITH_ARGUMENTS, ...(standard ? [] : TEXT_PSEUDO_CLASSES.keys())];
    const known = [...PSEUDO_CLASSES.keys(), ...functional];
    if (known.includes(name)) {
      const reason = `":${name}" ${hasArguments ? 'takes no' : 'needs an'} argument`;
      this.fail('wrong-arguments', reason, start);
    }
    const advice = TEXT_PSEUDO_CLASSES.has(name)
      ? ': it is not standard, so use css()'
      : suggestion(name, [...known, ...Object.keys(options.pseudoClasses ?? {})]);
    this.fail('unknown-pseudo-class', `Unknown pseudo-class ":${name}"${advice}`, start);
  }

  private pseudoElement(name: string, start: number): Expression {
    if (!PSEUDO_ELEMENTS.includes(name) && !/^-webkit-[^(]+$/.test(name)) {
      const advice = /^(?:text|attr\()$/.test(name)
        ? ': it may only end a query of search() or at()'
        : suggestion(name, PSEUDO_ELEMENTS);
      this.fail('unknown-pseudo-class', `Unknown pseudo-element "::${name}"${advice}`, start);
    }
    if (this.depth > 0) this.fail('syntax', 'A pseudo-element cannot stand here', start);
    if (name.endsWith('(')) this.requiredArgument();
    this.afterPseudoElement = true;
    return NEVER;
  }

  private custom(name: string, custom: unknown, hasArguments: boolean, start: number): Expression {
    if (typeof custom !== 'string') {
      const args = hasArguments ? this.looseArguments() : [];
      return { type: 'call', name: 'pseudo-class', args: [literal(name), ...args] };
    }
    if (hasArguments) this.fail('wrong-arguments', `":${name}" takes no argument`, start);
    return this.nested(() => {
      const parser = new SelectorParser(custom, this.bindings);
      parser.depth = this.depth;
      return matchesAny(parser.whole(false));
    });
  }

  private looseArguments(): Expression[] {
    const args: Expression[] = [];
    this.skipSpace();
    if (this.sees(')')) return args;
    do args.push(literal(this.looseArgument(',)')));
    while (this.eat(','));
    return args;
  }

  private requiredArgument(): Expression {
    this.skipSpace();
    if (this.sees(')') || this.atEnd) this.expected('an argument');
    return literal(this.looseArgument(')'));
  }

  /** What is between the parentheses. Null if there is no such pseudo-class. */
  private functional(name: string): Expression | null {
    switch (name) {
      case 'is':
      case 'where':
        return matchesAny(this.forgivingList());
      case 'not':
        return call('not', matchesAny(this.list(false)));
      case 'has':
        return this.has();
      case 'nth-child':
      case 'nth-last-child':
      case 'nth-of-type':
      case 'nth-last-of-type': {
        const args = this.anPlusB().map(signed);
        this.skipSpace();
        if (name.endsWith('child') && this.keyword('of')) {
          args.push(matchesAny(this.list(false)));
        }
        return call(name, ...args);
      }
      case 'lang':
      case 'dir': {
        const args = [];
        do {
          this.skipSpace();
          const word = this.identifier() ?? (name === 'lang' ? this.string() : null);
          args.push(literal(word ?? this.expected(name === 'lang' ? 'a language' : 'ltr or rtl')));
          this.skipSpace();
        } while (name === 'lang' && this.eat(','));
        return { type: 'call', name: `is-${name}`, args };
      }
      case 'host':
      case 'host-context':
      case 'state':
        this.requiredArgument();
        return NEVER;
    }
    const template = this.bindings.standard ? undefined : TEXT_PSEUDO_CLASSES.get(name);
    if (template === undefined) return null;
    const text = this.requiredArgument();
    const flags = name === 'matches-text' && this.eat(',') ? this.looseArgument(')') : '';
    return expandTemplate(template, [text, literal(flags)]);
  }

  private has(): Expression {
    const { insideHas } = this;
    if (insideHas && this.bindings.standard) this.fail('syntax', ':has() cannot be nested');
    this.insideHas = true;
    try {
      const selectors = this.list(true);
      // Each compound is a search inside the one before it, as if it were nested.
      if (selectors.some(({ links }) => links.length > this.bindings.maxDepth)) this.tooDeep();
      return junction(
        'or',
        selectors.map(({ links }) => forwardPath('context', links)),
      );
    } finally {
      this.insideHas = insideHas;
    }
  }
}
