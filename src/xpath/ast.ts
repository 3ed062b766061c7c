// The syntax tree that both languages compile to. It is plain data, and never changed once made.

/** A direction in which a step moves. */
export type Axis =
  | 'ancestor'
  | 'ancestor-or-self'
  | 'attribute'
  | 'child'
  | 'descendant'
  | 'descendant-or-self'
  | 'following'
  | 'following-sibling'
  | 'namespace'
  | 'parent'
  | 'preceding'
  | 'preceding-sibling'
  | 'self';

/** `name`, `prefix:name`, `*:name`, `prefix:*` or `*`. */
export interface NameTest {
  readonly type: 'name';
  /** As written; `*` accepts any namespace, and is also the prefix of a bare `*`. */
  readonly prefix: string | null;
  /** What the prefix, or its absence, is bound to. */
  readonly namespace: string | null;
  /** `*` accepts any name. */
  readonly localName: string;
}

/** `node()`, `text()`, `comment()` or `processing-instruction()`. */
export interface KindTest {
  readonly type: 'node' | 'text' | 'comment' | 'processing-instruction';
  /** The target that a processing instruction must have. */
  readonly target?: string;
}

/** What a step asks of the nodes on its axis. */
export type NodeTest = NameTest | KindTest;

/** `axis::test[predicate]…` */
export interface Step {
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

/** Steps taken from the root, from the context node, or from the nodes of an expression. */
export interface Path {
  readonly type: 'path';
  readonly from: 'root' | 'context' | Expression;
  readonly steps: readonly Step[];
}

/** `(nodes)[predicate]…` */
export interface Filter {
  readonly type: 'filter';
  readonly nodes: Expression;
  readonly predicates: readonly Expression[];
}

/** Two or more operands joined by `or`, `and` or `|`. */
export interface Junction {
  readonly type: 'or' | 'and' | 'union';
  readonly operands: readonly Expression[];
}

/** An operator that compares. */
export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** A comparison or a sum. */
export interface Binary {
  readonly type: 'binary';
  readonly operator: Comparator | '+' | '-' | '*' | 'div' | 'mod';
  readonly left: Expression;
  readonly right: Expression;
}

/** `-operand` */
export interface Negation {
  readonly type: 'negation';
  readonly operand: Expression;
}

/** `name(argument, …)` */
export interface Call {
  readonly type: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
  /** Set if the function comes from the `functions` option. */
  readonly custom?: true;
}

/** A string or a number. */
export interface Literal {
  readonly type: 'literal';
  readonly value: string | number;
}

/** `$name` */
export interface Variable {
  readonly type: 'variable';
  readonly name: string;
}

/** A node of the syntax tree. */
export type Expression = Path | Filter | Junction | Binary | Negation | Call | Literal | Variable;
