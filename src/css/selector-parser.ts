// The grammar of Selectors 4, by recursive descent.
import { QueryError } from '../base/errors.js';
import type { Expression, Step } from '../xpath/syntax/ast.js';
import type { Bindings } from '../xpath/bindings.js';
import { call, literal, path, step } from '../xpath/syntax/build.js';
import { matchesAny, type Combinator, type Link, type Selector } from './combinators.js';
import { PREFIX_ADVICE, PseudoParser } from './pseudo-parser.js';
import { attributeValueTest, nameStep, qualifiedAttributeStep } from './simple-selectors.js';
import type { SelectorName } from './simple-selectors.js';

/** The compound of a tail that has nothing before it. */
export const EMPTY_COMPOUND = step('self');

const COMBINATOR = /[>+~]/y;
const TAIL = /::(?:text(?![-\w])|attr\()/iy;
const QUALIFIED_NAME = /\s*([^\s:|\\)]+:[^\s|\\)]+)/y;

export class SelectorParser extends PseudoParser {
  private readonly takesTail: boolean;

  constructor(text: string, bindings: Bindings, takesTail = false) {
    super(text, bindings);
    this.takesTail = takesTail;
  }

  whole(relative = !this.bindings.standard): Selector[] {
    const selectors = this.list(relative);
    if (!this.atEnd) this.expected('a combinator, a comma or the end');
    return selectors;
  }

  protected list(relative: boolean): Selector[] {
    const selectors = [];
    do selectors.push(this.complex(relative));
    while (this.eat(','));
    return selectors;
  }

  protected forgivingList(): Selector[] {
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
    const qualified = this.match(QUALIFIED_NAME)?.[1];
    const found = qualified
      ? qualifiedAttributeStep(qualified)
      : nameStep('attribute', this.attributeName());
    this.close(')');
    return found;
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
    if (this.sees(':')) this.fail('syntax', `An attribute name cannot hold ":"${PREFIX_ADVICE}`);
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

  protected meaningOf(selector: string): Expression {
    const parser = new SelectorParser(selector, this.bindings);
    parser.depth = this.depth;
    return matchesAny(parser.whole(false));
  }
}
