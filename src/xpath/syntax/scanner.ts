import { LimitError, QueryError } from '../../base/errors.js';
import { subexpressions } from '../optimizer/analysis.js';
import type { Expression } from './ast.js';
import type { Bindings } from '../bindings.js';

/** One level of nesting in the text makes up to this many in the syntax tree. */
const TREE_LEVELS = 3;

export function checkQueryText(text: unknown): asserts text is string {
  if (typeof text !== 'string') {
    throw new TypeError(`A query must be a string, not ${text === null ? text : typeof text}`);
  }
}

/** A cursor over the text of a query: what the two parsers share. */
export class Scanner {
  readonly text: string;
  readonly bindings: Bindings;
  offset = 0;
  depth = 0;

  constructor(text: string, bindings: Bindings) {
    checkQueryText(text);
    this.text = text;
    this.bindings = bindings;
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.offset);
  }

  /** Moves past `token`, if it comes next. */
  eat(token: string): boolean {
    const seen = this.sees(token);
    if (seen) this.offset += token.length;
    return seen;
  }

  /** Moves past a match of the sticky `pattern`, if one comes next. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  fail(code: string, reason: string, offset = this.offset): never {
    throw new QueryError(code, reason, this.text, offset);
  }

  expected(what: string): never {
    const [next] = this.text.slice(this.offset, this.offset + 2);
    const found = next === undefined ? 'the end of the query' : JSON.stringify(next);
    this.fail('syntax', `Expected ${what}, but found ${found}`);
  }

  namespaceOf(prefix: string, offset: number): string | null {
    const namespace = this.bindings.get('namespaces', prefix);
    if (namespace !== undefined) return namespace;
    const advice = this.bindings.standard ? '' : ': bind it in the option "namespaces"';
    this.fail('unknown-prefix', `Unknown namespace prefix "${prefix}"${advice}`, offset);
  }

  /** Parses something inside brackets. */
  nested<T>(parse: () => T): T {
    if (this.depth >= this.bindings.maxDepth) this.tooDeep();
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  /** Chains of operators and combinators nest without brackets, and later stages recurse on them. */
  finish(expression: Expression): Expression {
    let level = [expression];
    for (let depth = 0; level.length > 0; depth++) {
      if (depth > (this.bindings.maxDepth + 2) * TREE_LEVELS) this.tooDeep();
      level = level.flatMap(subexpressions);
    }
    return expression;
  }

  tooDeep(): never {
    const reason = `The query is nested more than ${this.bindings.maxDepth} levels deep`;
    throw new LimitError('queryDepth', reason);
  }
}
