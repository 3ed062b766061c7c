// Arguments with {expressions} in them.
import { QueryError, type Document, type Node, type QueryOptions } from '../../index.js';
import { compileXPath } from '../../query.js';
import { compileAhead } from '../finder.js';
import { reasonOf } from '../messages.js';
import { declarationsOf } from '../nodes.js';

/** A template at one match. There is a literal before, between and after the values. */
export interface Filling {
  literals: readonly string[];
  values: readonly string[];
}

export const joinFilling = ({ literals, values }: Filling): string =>
  literals.reduce((text, literal, index) => text + values[index - 1] + literal);

const PIECE = /\{\{|\}\}|\{((?:"[^"]*"|'[^']*'|[^"'{}])*)\}|[^{}]+|[{}]/g;
const BRACE_ADVICE = 'For a brace as text, write it twice';

export class Template {
  private readonly literals = [''];
  private readonly expressions: string[] = [];

  constructor(
    source: string,
    private readonly options: QueryOptions,
  ) {
    for (const [piece, expression] of source.matchAll(PIECE)) {
      if (piece === '{') throw new Error(`A { is not closed in ${source}. ${BRACE_ADVICE}`);
      if (expression === undefined) {
        this.literals[this.expressions.length] += piece.replace(/^([{}])\1$/, '$1');
        continue;
      }
      explainingBraces(() => compileAhead(expression, options, compileXPath));
      this.expressions.push(expression);
      this.literals.push('');
    }
  }

  evaluateAt(nodes: Node[], document: Document): Filling[] {
    if (nodes.length === 0) return [];
    // As in the query itself, the root's prefixes are bound, and xmlns is its default namespace.
    const declared = declarationsOf(document.documentElement!).map(([prefix, namespace]) => [
      prefix || 'xmlns',
      namespace,
    ]);
    const namespaces = { ...Object.fromEntries(declared), ...this.options.namespaces };
    const options = { variables: this.options.variables, namespaces };
    const queries = this.expressions.map((expression) =>
      explainingBraces(() => compileXPath(`string(${expression})`, options)),
    );
    return nodes.map((node) => ({
      literals: this.literals,
      values: queries.map((query) => query.value(node) as string),
    }));
  }
}

/** A bad expression is often a style sheet or a script whose braces were meant as text. */
function explainingBraces<T>(compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    throw error instanceof QueryError ? new Error(`${reasonOf(error)}. ${BRACE_ADVICE}`) : error;
  }
}
