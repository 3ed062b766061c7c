// Cheerio's selectors as XPath. A filter such as `:first` picks from all that was found before it,
// so it cuts a selector into stages, each of which is a test and a predicate on positions.
import { subjectOf, type Combinator, type Link } from '../../../css/combinators.js';
import { forwardPath } from '../../../css/combinators.js';
import { SelectorScanner } from '../../../css/scanner.js';
import type { Expression, Step } from '../../../xpath/syntax/ast.js';
import { along, ANY_NAME, call, junction, literal } from '../../../xpath/syntax/build.js';
import { nameTest, path, selfTest, step } from '../../../xpath/syntax/build.js';
import { expandTemplate } from '../../../xpath/syntax/parser.js';
import { CompoundParser, unescape } from './compounds.js';
import { AS_SELECTORS, AS_XPATH, NO_POSITION, POSITIONS, type Slice } from './pseudos.js';

export interface Stage {
  readonly links: readonly Link[];
  /** Nothing is written before the first combinator, or before the filter. */
  readonly startsBare: boolean;
  readonly mentionsScope: boolean;
  /** A predicate on positions, or the selectors of a `:not()` that holds one. Null at the end. */
  readonly filter: { predicate: Expression; slice(count: number): Slice } | Chain[] | null;
}

/** A complex selector. */
export type Chain = readonly Stage[];

/** Two sets that a run is given: the nodes that are searched, and what the stage before found. */
export const IS_CONTEXT = call('pseudo-class', literal(' context'));
export const IS_ANCHOR = call('pseudo-class', literal(' anchor'));

const IN_CONTEXT = along('ancestor-or-self', ANY_NAME, [IS_CONTEXT]);

/** Whether the compound is `:scope` and no more. */
export const isScope = ({ compound: { test, predicates } }: Link): boolean =>
  test === ANY_NAME && predicates.length === 1 && predicates[0] === IS_CONTEXT;

const withTest = (compound: Step, test: Expression): Step => ({
  ...compound,
  predicates: [...compound.predicates, test],
});

/** The links, with one more test for the first compound. */
export const startingWith = (links: readonly Link[], test: Expression): Link[] =>
  links.with(0, { combinator: null, compound: withTest(links[0].compound, test) });

/** Where a selector starts: anywhere, or within the context nodes. With `none` there are no such. */
export type Scoping = 'none' | 'anywhere' | 'within';

export class ChainParser extends CompoundParser {
  scoping: Scoping = 'none';
  /** The selector starts with `+`, `~` or `:scope`, and so is sought among the context nodes too. */
  takesContext = /^\s*(?:[+~]|:scope\b)/.test(this.text);
  private mentionsScope = false;

  whole(): Chain[] {
    this.skipSpace();
    const chains = this.atEnd ? [] : this.list(true);
    if (!this.atEnd) this.fail('syntax', `Unmatched selector: ${this.text.slice(this.offset)}`);
    return chains;
  }

  /** The links of a first stage, tied to the context nodes as `scoping` says. */
  scoped({ links, startsBare, mentionsScope }: Stage): readonly Link[] {
    const [, second] = links;
    if (startsBare && second) return startingWith(links, this.scope());
    // In `:scope a`, the context node may itself be the `a`.
    if (isScope(links[0]) && second?.combinator === ' ') {
      return startingWith(links.slice(1), IN_CONTEXT);
    }
    if (mentionsScope || this.scoping !== 'within') return links;
    // A lone compound is tested only below the context nodes, as a rule.
    return second || this.takesContext ? startingWith(links, IN_CONTEXT) : links;
  }

  private scope(): Expression {
    return this.scoping === 'none' ? expandTemplate(AS_XPATH.get('root')!) : IS_CONTEXT;
  }

  private list(takesFilters: boolean): Chain[] {
    const chains = [];
    do chains.push(this.chain(takesFilters));
    while (this.eat(','));
    return chains;
  }

  private get endsChain(): boolean {
    return this.atEnd || this.sees(',') || this.sees(')');
  }

  private chain(takesFilters: boolean): Chain {
    this.skipSpace();
    if (this.endsChain) this.fail('syntax', 'Empty sub-selector');
    const stages = [];
    for (;;) {
      const stage = this.stage(takesFilters);
      stages.push(stage);
      if (stage.filter === null) return stages;
    }
  }

  private stage(takesFilters: boolean): Stage {
    const outer = this.mentionsScope;
    this.mentionsScope = false;
    let links: Link[] = [];
    let startsBare = false;
    let filter: Stage['filter'] = null;
    for (let combinator: Combinator | '<' | null = null; ;) {
      const part = this.compound(takesFilters);
      if (combinator === '<') links = [this.parentOf(links, part.compound)];
      else links.push({ combinator, compound: part.compound });
      if (combinator === null) startsBare = part.isEmpty;
      if ((filter = part.filter) !== null) break;

      const spaced = this.skipSpace();
      if (this.endsChain) break;
      const sign = this.match(/[>+~<]/y)?.[0] as Combinator | '<' | undefined;
      if (combinator !== null && part.isEmpty) {
        if (sign) this.fail('syntax', 'Did not expect successive traversals.');
        break;
      }
      if (!sign && !spaced) break;
      combinator = sign ?? ' ';
      this.skipSpace();
    }
    const { mentionsScope } = this;
    this.mentionsScope ||= outer;
    return { links, startsBare, mentionsScope, filter };
  }

  /** `a < b` is `b:has(> a)`. */
  private parentOf(links: readonly Link[], parent: Step): Link {
    const child = path('context', [{ ...subjectOf(links), axis: 'child' }]);
    return { combinator: null, compound: withTest(parent, child) };
  }

  /** Reads up to the end of a compound, or past its first filter. */
  private compound(takesFilters: boolean) {
    const start = this.offset;
    const tests: Expression[] = [];
    let test = ANY_NAME;
    let filter: Stage['filter'] = null;
    let end = -1;
    while (end < this.offset && filter === null) {
      end = this.offset;
      this.skipComments();
      const type = this.type();
      if (typeof type === 'string' && test === ANY_NAME) test = nameTest('*', type);
      else if (type)
        tests.push(typeof type === 'string' ? along('self', nameTest('*', type)) : type);
      else if (this.offset > end) continue;
      else if (this.eat('.')) tests.push(this.identity('class'));
      else if (this.eat('#')) tests.push(this.identity('id'));
      else if (this.eat('[')) tests.push(this.attribute());
      else if (this.eat(':')) filter = this.pseudo(tests, takesFilters);
    }
    return { compound: step('self', test, tests), isEmpty: end === start, filter };
  }

  /** Gives a filter, or adds a test. */
  private pseudo(tests: Expression[], takesFilters: boolean): Stage['filter'] {
    const start = this.offset - 1;
    if (this.sees(':')) this.fail('syntax', 'Pseudo-elements are not supported', start);
    const name = this.name().toLowerCase();
    if (/^(?:not|is|matches|where|has)$/.test(name) && this.eat('(')) {
      const chains = this.nested(() => this.inner(name, takesFilters && name === 'not'));
      if (chains.some((chain) => chain.length > 1)) return chains;
      const test = name === 'has' ? this.has(chains) : this.anyOf(chains);
      tests.push(name === 'not' ? call('not', test) : test);
      return null;
    }
    const argument = this.argument(name);
    const position = takesFilters && POSITIONS.get(name);
    if (!position) return (tests.push(this.simple(name, argument, start)), null);
    const n = Math.min(Math.max(parseInt(argument ?? '', 10), -(2 ** 31)), 2 ** 31);
    const [predicate, slice] = position(n)[0].includes('NaN') ? NO_POSITION : position(n);
    return { predicate: expandTemplate(predicate), slice };
  }

  private inner(name: string, takesFilters: boolean): Chain[] {
    const { scoping } = this;
    if (name === 'has') this.scoping = 'anywhere';
    const chains = this.list(takesFilters);
    this.scoping = scoping;
    if (!this.eat(')')) this.fail('syntax', `Missing closing parenthesis in :${name}`);
    return chains;
  }

  private anyOf(chains: Chain[]): Expression {
    const tests = chains.map(([stage]) => selfTest(subjectOf(this.scoped(stage))));
    return junction('or', tests);
  }

  private has(chains: Chain[]): Expression {
    const paths = chains.map(([{ links, startsBare }]) => {
      if (links.length > this.bindings.maxDepth) this.tooDeep();
      if ((startsBare || isScope(links[0])) && links[1])
        return forwardPath('context', links.slice(1));
      const [first, ...others] = forwardPath('context', links).steps;
      // The element itself may be the ancestor that the selector starts with.
      const goesDown = links[1]?.combinator === ' ' || links[1]?.combinator === '>';
      return path('context', [
        goesDown ? { ...first, axis: 'descendant-or-self' } : first,
        ...others,
      ]);
    });
    return junction('or', paths);
  }

  /** The text between the parentheses, or null without them. */
  private argument(name: string): string | null {
    if (!this.eat('(')) return null;
    const start = this.offset;
    for (let open = 1; open > 0;) {
      const found = this.match(/(?:\\[^]|[^()\\])*([()])/y) ?? this.unmatched();
      open += found[1] === '(' ? 1 : -1;
    }
    const written = this.text.slice(start, this.offset - 1);
    return unescape(
      name.endsWith('contains') ? written.replace(/^(["'])([^]*)\1$/, '$2') : written,
    );
  }

  private unmatched(): never {
    this.fail('syntax', 'Parenthesis not matched');
  }

  private simple(name: string, argument: string | null, start: number): Expression {
    const { pseudos = {} } = this.options;
    const own = Object.hasOwn(pseudos, name) ? pseudos[name] : AS_SELECTORS.get(name);
    const refuse = (fault: string) =>
      this.fail('wrong-arguments', `Pseudo-class :${name} ${fault}`);
    if (typeof own === 'function') {
      if (argument === null && own.length > 1) refuse('requires an argument');
      if (argument !== null && own.length === 1) refuse("doesn't have any arguments");
      return call('pseudo-class', literal(name), ...(argument === null ? [] : [literal(argument)]));
    }
    if (own !== undefined || AS_XPATH.has(name)) {
      if (argument !== null) refuse("doesn't have any arguments");
      return own === undefined ? expandTemplate(AS_XPATH.get(name)!) : this.meaningOf(own);
    }
    if (name === 'scope') return ((this.mentionsScope = true), this.scope());
    if (/^nth-(?:last-)?(?:child|of-type)$/.test(name)) return this.nth(name, argument ?? '');
    if (name !== 'contains' && name !== 'icontains') {
      this.fail('unknown-pseudo-class', `Unknown pseudo-class :${name}`, start);
    }
    if (argument === null) return call('false');
    const text = name === 'contains' ? argument : argument.toLowerCase();
    // Only the subject is sure to be asked once. For any other, the answers are kept.
    if (this.depth > 0 || !this.match(/(?=\s*(?:,|$))/y)) {
      return call('pseudo-class', literal(` ${name}`), literal(text));
    }
    const searched = name === 'contains' ? '.' : 'lower-case(.)';
    return expandTemplate(`contains(${searched}, $a)`, [literal(text)]);
  }

  private meaningOf(selector: string): Expression {
    const parser = new ChainParser(selector, this.bindings, this.options);
    parser.scoping = this.scoping;
    parser.takesContext = this.takesContext;
    return this.nested(() => {
      parser.depth = this.depth;
      const chains = parser.list(false);
      if (!parser.atEnd) parser.expected('a combinator, a comma or the end');
      return parser.anyOf(chains);
    });
  }

  private nth(name: string, formula: string): Expression {
    const parser = new SelectorScanner(formula, this.bindings);
    parser.expected = () => this.fail('syntax', `n-th rule couldn't be parsed ('${formula}')`);
    const [a, b] = parser.anPlusB();
    parser.skipSpace();
    if (!parser.atEnd) parser.expected('the end');
    // What holds of every child does not hold of a root.
    return expandTemplate(a === 1 && b <= 1 ? 'parent::*' : `${name}(${a}, ${b})`);
  }
}
