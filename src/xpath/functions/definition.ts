import type { Expression } from '../syntax/ast.js';
import type { Compiler } from '../evaluator/compiler.js';
import type { Evaluator } from '../evaluator/run.js';
import type { Value } from '../options.js';

export type ValueType = 'string' | 'number' | 'boolean' | 'nodes' | 'any';

type Atom = string | number | boolean;

/** What a function looks at, beyond its arguments. */
export const enum Reads {
  Nothing = 0,
  /** The name and attributes of the context node. */
  Node = 1 << 0,
  Content = 1 << 1,
  /** The names and attributes of its ancestors. */
  Ancestors = 1 << 2,
  PrecedingSiblings = 1 << 3,
  FollowingSiblings = 1 << 4,
  /** Anything, anywhere in the tree. */
  Document = 1 << 5,
  /** The context position or size. */
  Position = 1 << 6,
  /** The node on which the query was run. */
  Scope = 1 << 7,
  /** Whatever the user's code likes. */
  Custom = 1 << 8,
}

/** A built-in function. It has one of `apply`, `compile` and `means`. */
export interface FunctionDefinition {
  /** The parameters' types. `type?` may be left out, and `type*` given any number of times. */
  takes: string;
  returns: ValueType;
  reads?: Reads;
  /** If set, a call with no argument is given the context node, and reads this of it. */
  readsByDefault?: Reads;
  /** The arguments that make a regular expression, which may turn out to be bad. */
  patternAt?: number[];
  /** The result, from arguments already converted. */
  apply?(...args: Atom[]): Atom;
  /** Makes the closure, for a function that needs the tree. */
  compile?<N extends object>(
    compiler: Compiler<N>,
    args: readonly Expression[],
  ): Evaluator<N, Value<N>>;
  /** The XPath that it stands for, in which `$a` and `$b` are the arguments. */
  means?: string;
}

export type FunctionTable = Readonly<Record<string, FunctionDefinition>>;

export interface Signature {
  types: ValueType[];
  fewest: number;
  most: number;
}

const signatures = new Map<string, Signature>();

export function signatureOf({ takes }: FunctionDefinition): Signature {
  let signature = signatures.get(takes);
  if (signature === undefined) {
    const types = (takes.match(/\w+/g) ?? []) as ValueType[];
    const fewest = types.length - (takes.match(/[?*]/g)?.length ?? 0);
    signature = { types, fewest, most: takes.endsWith('*') ? Infinity : types.length };
    signatures.set(takes, signature);
  }
  return signature;
}

export function parameterType({ types }: Signature, index: number): ValueType {
  return types[Math.min(index, types.length - 1)];
}

/** A function whose result depends on its arguments alone. */
export function pure<Args extends (Atom | undefined)[]>(
  takes: string,
  returns: ValueType,
  apply: (...args: Args) => Atom,
): FunctionDefinition {
  return { takes, returns, apply: apply as (...args: unknown[]) => Atom };
}

/** A test of the context node, with no arguments. */
export function nodeTest(
  reads: Reads,
  body: string | FunctionDefinition['compile'],
): FunctionDefinition {
  const definition = typeof body === 'string' ? { means: body } : { compile: body };
  return { takes: '', returns: 'boolean', reads: reads | Reads.Node, ...definition };
}
