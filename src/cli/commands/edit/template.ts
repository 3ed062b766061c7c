// Arguments with {expressions} in them.
import { QueryError, type Document, type Node, type QueryOptions } from '../../../index.js';
import { compileXPath } from '../../../query.js';
import { compileAhead } from '../finder.js';
import { reasonOf } from '../../io/messages.js';
import { declarationsOf, isHTML } from '../../nodes.js';
import { prefixElementNames } from '../prefix-names.js';

/** A template at one match. There is a literal before, between and after the values. */
export interface Filling {
  literals: readonly string[];
  values: readonly string[];
}

export const joinFilling = ({ literals, values }: Filling): string =>
  literals.reduce((text, literal, index) => text + values[index - 1] + literal);

const PIECE = /\{\{|\}\}|\{((?:"[^"]*"|'[^']*'|[^"'{}])*)\}|[^{}]+|[{}]/g;
const POSITION_TOKEN = /"[^"]*"|'[^']*'|[[\]]|\b(position|last)\s*\(\s*\)/g;
const BRACE_ADVICE = 'For a brace as text, write it twice, as {{ and }}, or add --literal';
const BARE_NAME = /^\s*[\p{L}_][\p{L}\p{M}\p{N}_.-]*(?::[\p{L}\p{M}\p{N}_.-]+)?\s*$/u;
/** A GUID of digits is a subtraction to XPath. */
const BARE_NUMBER = /^\s*-?(?:\d+\.?\d*|\.\d+|\d{8}(?:-\d{4}){3}-\d{12})\s*$/;

export class Template {
  private readonly literals = [''];
  private readonly expressions: string[] = [];

  constructor(
    source: string,
    private readonly options: QueryOptions,
    isLiteral = false,
  ) {
    if (isLiteral) {
      this.literals[0] = source;
      return;
    }
    for (const [piece, expression] of source.matchAll(PIECE)) {
      if (piece === '{') throw new Error(`A { is not closed in ${source}. ${BRACE_ADVICE}`);
      if (expression === undefined) {
        this.literals[this.expressions.length] += piece.replace(/^([{}])\1$/, '$1');
        continue;
      }
      if (BARE_NUMBER.test(expression)) {
        throw new Error(
          `${piece} would be written as a number, without its braces. ${BRACE_ADVICE}`,
        );
      }
      explainingBraces(() => compileAhead(expression, options, compileXPath));
      this.expressions.push(expression);
      this.literals.push('');
    }
  }

  evaluateAt(nodes: Node[], document: Document): Filling[] {
    if (nodes.length === 0 || this.expressions.length === 0) {
      return new Array(nodes.length).fill({ literals: this.literals, values: [] });
    }
    // As in the query itself, the root's prefixes are bound, and xmlns is its default namespace.
    const declared = declarationsOf(document.documentElement!).map(([prefix, namespace]) => [
      prefix || 'xmlns',
      namespace,
    ]);
    const namespaces = { ...Object.fromEntries(declared), ...this.options.namespaces };
    const queries = this.expressions.map((expression) => {
      if (BARE_NAME.test(expression)) assertNameFinds(expression, nodes, namespaces);
      if (!('' in namespaces)) assertNamesCanMatch(expression, document);
      return explainingBraces(() => compileXPath(withPosition(expression), { namespaces }));
    });
    const toText = compileXPath('string($value)');
    return nodes.map((node, index) => {
      const position = { 'match.position': index + 1, 'match.last': nodes.length };
      const variables = { ...this.options.variables, ...position };
      const values = queries.map((query, at) => {
        const value = explainingBraces(() => query.value(node, { variables }));
        if (Number.isNaN(value)) {
          throw new Error(`{${this.expressions[at]}} is not a number at ${node.path}`);
        }
        return toText.value(node, { variables: { value } }) as string;
      });
      return { literals: this.literals, values };
    });
  }
}

/** Outside predicates, position() and last() count the matches, as in XSLT's for-each. */
function withPosition(expression: string): string {
  let depth = 0;
  return expression.replace(POSITION_TOKEN, (token, name?: string) => {
    if (token === '[') depth++;
    if (token === ']') depth--;
    return name && depth === 0 ? `($match.${name})` : token;
  });
}

/** `${HOME}` and `Hello {name}` are far more often text than a query that finds nothing. */
function assertNameFinds(name: string, nodes: Node[], namespaces: Record<string, string>): void {
  // One that only a default namespace defeats gets better advice below.
  const forms = 'xmlns' in namespaces ? [name, prefixElementNames(name, 'xmlns')] : [name];
  const query = explainingBraces(() => compileXPath(forms.join('|'), { namespaces }));
  if (nodes.some((node) => query.first(node) !== null)) return;
  throw new Error(
    `{${name}} finds no element at any match. ${BRACE_ADVICE}. ` +
      `If it may be empty, write {string(${name.trim()})}`,
  );
}

/** An expression that a default namespace defeats would overwrite text with nothing. */
function assertNamesCanMatch(expression: string, document: Document): void {
  const namespace = isHTML(document) ? null : document.documentElement!.lookupNamespaceURI(null);
  const prefixed = prefixElementNames(expression, 'xmlns');
  if (!namespace || prefixed === expression || document.at('//*[namespace-uri() = ""]')) return;
  throw new Error(
    `{${expression}} cannot find elements in the default namespace ${namespace}: write {${prefixed}}`,
  );
}

/** A bad expression is often a style sheet or a script whose braces were meant as text. */
function explainingBraces<T>(compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    throw error instanceof QueryError ? new Error(`${reasonOf(error)}. ${BRACE_ADVICE}`) : error;
  }
}
