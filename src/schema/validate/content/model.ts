// What the validator asks of a content model, and the parts that its two kinds share.
import type { Name } from '../../../base/name.js';
import type { ElementDeclaration, Leaf } from '../../components.js';
import { sameName, type ExpandedName } from '../../names.js';

/** How far an element's children have got through its model. */
export interface ContentState {
  /** Whether they may end here. */
  readonly isFinal: boolean;
}

/** What a child matched. */
export interface Move {
  readonly state: ContentState;
  /** For a member of a substitution group, its own declaration. */
  readonly leaf: Leaf;
  readonly mayRepeat: boolean;
}

/** Why a child that the model knows cannot come where it does. */
export type Misfit =
  | { readonly kind: 'early'; readonly missing: Requirement[] }
  | { readonly kind: 'late' | 'excluded'; readonly other: Leaf }
  | { readonly kind: 'surplus' };

/** One element that has to come: any of these. */
export type Requirement = readonly Leaf[];

export interface ContentModel {
  /** Every element and wildcard in it. */
  readonly leaves: readonly Leaf[];
  start(): ContentState;
  /** Null if the child may not come next. */
  next(state: ContentState, name: Name): Move | null;
  /** What may come next. */
  expected(state: ContentState): Leaf[];
  /** The least that must still come. */
  missing(state: ContentState): Requirement[];
  /**
   * Takes a child that may not come next. The new state allows both that it was in the wrong place
   * and that the others were. Null if the model has no place for it at all.
   */
  recover(state: ContentState, name: ExpandedName): { move: Move; misfit: Misfit } | null;
}

/** What the name means at this leaf, or null if it does not match. */
export function matchOf(leaf: Leaf, name: ExpandedName): Leaf | null {
  if (leaf.kind === 'wildcard') return leaf.allows(name.namespace) ? leaf : null;
  return sameName(leaf, name) ? leaf : (leaf.substitutes?.get(name) ?? null);
}

/** The elements that a document may write for these leaves. */
export function writable(leaves: readonly Leaf[]): ElementDeclaration[] {
  const all = leaves.flatMap((leaf) =>
    leaf.kind === 'wildcard' ? [] : [leaf, ...(leaf.substitutes?.values() ?? [])],
  );
  return [...new Set(all)].filter(({ isAbstract }) => !isAbstract);
}
