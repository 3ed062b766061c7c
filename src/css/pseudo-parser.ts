// The part of the grammar of selectors that follows a colon.
import { asciiLowerCase } from '../base/strings.js';
import type { Expression } from '../xpath/syntax/ast.js';
import { call, junction, literal } from '../xpath/syntax/build.js';
import { expandTemplate } from '../xpath/syntax/parser.js';
import { suggestion } from '../xpath/syntax/suggest.js';
import { forwardPath, matchesAny, type Selector } from './combinators.js';
import { INERT_NAMES, LEGACY_PSEUDO_ELEMENT, PSEUDO_CLASSES } from './pseudo-classes.js';
import { PSEUDO_ELEMENTS, TEXT_PSEUDO_CLASSES, WITH_ARGUMENTS } from './pseudo-classes.js';
import { SelectorScanner } from './scanner.js';

const NEVER = call('false');

/** For a colon where XPath and XML have one. */
export const PREFIX_ADVICE = '. In a selector, a namespace prefix ends with "|"';

/** A number of An+B, held within 32 bits as browsers hold it. */
function signed(value: number): Expression {
  const operand = literal(Math.min(Math.abs(value), 2 ** 31 - 1));
  return value < 0 ? { type: 'negation', operand } : operand;
}

export abstract class PseudoParser extends SelectorScanner {
  protected afterPseudoElement = false;
  private insideHas = false;

  /** With `relative`, a selector may begin with a combinator. */
  protected abstract list(relative: boolean): Selector[];
  /** Drops the selectors that are not valid, as `:is` and `:where` must. */
  protected abstract forgivingList(): Selector[];
  /** The test that a selector in the option `pseudoClasses` stands for. */
  protected abstract meaningOf(selector: string): Expression;

  /** `start` is the offset of the colon, which has been read. */
  protected pseudo(start: number): Expression {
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
      : suggestion(name, [...known, ...Object.keys(options.pseudoClasses ?? {})]) ||
        (standard || hasArguments || !/[\w*]/.test(this.text[start - 1] ?? '')
          ? ''
          : PREFIX_ADVICE);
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
    return this.nested(() => this.meaningOf(custom));
  }

  private looseArguments(): Expression[] {
    const args: Expression[] = [];
    this.skipSpace();
    if (this.sees(')')) return args;
    do args.push(literal(this.looseArgument(',)')));
    while (this.eat(','));
    return args;
  }

  private requiredArgument(isPattern = false): Expression {
    this.skipSpace();
    if (this.sees(')') || this.atEnd) this.expected('an argument');
    return literal(isPattern ? this.pattern() : this.looseArgument(')'));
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
    const isPattern = name === 'matches-text';
    const text = this.requiredArgument(isPattern);
    const flags = isPattern && this.eat(',') ? this.looseArgument(')') : '';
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
