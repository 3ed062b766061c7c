import type { Binary, Junction } from './ast.js';

/** How tightly an operator binds, loosest first. */
export const enum Precedence {
  Or,
  And,
  Equality,
  Relation,
  Sum,
  Product,
  Negation,
  Union,
  Path,
  Primary,
}

export const PRECEDENCE: Record<Binary['operator'] | Junction['type'], Precedence> = {
  or: Precedence.Or,
  and: Precedence.And,
  '=': Precedence.Equality,
  '!=': Precedence.Equality,
  '<': Precedence.Relation,
  '<=': Precedence.Relation,
  '>': Precedence.Relation,
  '>=': Precedence.Relation,
  '+': Precedence.Sum,
  '-': Precedence.Sum,
  '*': Precedence.Product,
  div: Precedence.Product,
  mod: Precedence.Product,
  union: Precedence.Union,
};
