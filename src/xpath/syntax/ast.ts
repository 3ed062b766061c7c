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
  /** The direction. */
  readonly axis: Axis;
  /** The name or kind that a node must have. */
  readonly test: NodeTest;
  /** Applied in turn, each to the nodes that the one before it kept. */
  readonly predicates: readonly Expression[];
}

/** Steps taken from the root, from the context node, or from the nodes of an expression. */
export interface Path {
  readonly type: 'path';
  /** Where the first step starts. */
  readonly from: 'root' | 'context' | Expression;
  /** Empty only for `/` alone. */
  readonly steps: readonly Step[];
}

/** `(nodes)[predicate]…` */
export interface Filter {
  readonly type: 'filter';
  /** What is filtered. */
  readonly nodes: Expression;
  /** Applied in turn, each to the nodes that the one before it kept. */
  readonly predicates: readonly Expression[];
}

/** Two or more operands joined by `or`, `and` or `|`. */
export interface Junction {
  readonly type: 'or' | 'and' | 'union';
  /** In the order written. */
  readonly operands: readonly Expression[];
}

/** An operator that compares. */
export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** A comparison or a sum. */
export interface Binary {
  readonly type: 'binary';
  /** As written. */
  readonly operator: Comparator | '+' | '-' | '*' | 'div' | 'mod';
  /** The operand before the operator. */
  readonly left: Expression;
  /** The operand after the operator. */
  readonly right: Expression;
}

/** `-operand` */
export interface Negation {
  readonly type: 'negation';
  /** What is negated. */
  readonly operand: Expression;
}

/** `name(argument, …)` */
export interface Call {
  readonly type: 'call';
  /** As written, with any prefix. */
  readonly name: string;
  /** The arguments, in order. */
  readonly args: readonly Expression[];
  /** Set if the function comes from the `functions` option. */
  readonly custom?: true;
}

/** A string or a number. */
export interface Literal {
  readonly type: 'literal';
  /** A number here is never negative. */
  readonly value: string | number;
}

/** `$name` */
export interface Variable {
  readonly type: 'variable';
  /** Without the `$`. */
  readonly name: string;
}

/** A node of the syntax tree. */
export type Expression = Path | Filter | Junction | Binary | Negation | Call | Literal | Variable;
