import { LimitError, type Place } from './errors.js';
import { checkOptionNames } from './options.js';

/** Bounds on what input may cost. Past one comes a `LimitError`; `Infinity` lifts it. */
export interface Limits {
  /** Characters or bytes in a document; in a stream, characters in one token. */
  inputSize: number;
  /** Elements open at once. */
  depth: number;
  /** Attributes on one element. */
  attributes: number;
  /** Characters that XML entities may add, and as many again for each million of input. */
  entityExpansion: number;
  /** Nodes and attributes made for each character of input, beyond the first 100,000. */
  nodesPerByte: number;
  /** Levels of nesting in a selector or XPath expression. */
  queryDepth: number;
  /** Particles in a schema once its groups are written out, with each document as a hundred. */
  schemaSize?: number;
  /** Levels of nesting in a schema's definitions, derivations and patterns. */
  schemaDepth?: number;
  /** Ways of counting one content model or pattern at once, and `.//` paths of keys in force. */
  schemaCounts?: number;
}

export const DEFAULT_LIMITS: Readonly<Required<Limits>> = {
  inputSize: 500_000_000,
  depth: 200_000,
  attributes: 100_000,
  entityExpansion: 10_000_000,
  nodesPerByte: 1,
  queryDepth: 128,
  schemaSize: 2_000_000,
  schemaDepth: 256,
  schemaCounts: 1000,
};

/** Nodes that any input may make before `nodesPerByte` applies. */
export const FREE_NODES = 100_000;

export function resolveLimits(limits: Partial<Limits> | undefined): Readonly<Required<Limits>> {
  if (limits === undefined || limits === null) return DEFAULT_LIMITS;
  checkOptionNames(limits, Object.keys(DEFAULT_LIMITS), 'limits');
  const resolved = { ...DEFAULT_LIMITS };
  for (const [key, value] of Object.entries(limits)) {
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`limits.${key} must be a number, 0 or more`);
    }
    resolved[key as keyof Limits] = value;
  }
  return resolved;
}

/** The limits that a parser checks as it reads. */
export type InputLimit = 'inputSize' | 'depth' | 'attributes' | 'entityExpansion' | 'nodesPerByte';

/** The error for markup that, at `place`, goes past the `most` that a limit allows. */
export function pastLimit(limit: InputLimit, most: number, place: Place): LimitError {
  const reasons = {
    inputSize: `A token is longer than ${most} characters`,
    depth: `Elements are nested more than ${most} deep`,
    attributes: `An element has more than ${most} attributes`,
    entityExpansion: `Entities and attribute defaults add more than ${most} characters`,
    nodesPerByte: `The markup makes more than ${most} nodes for each character`,
  };
  return new LimitError(limit, reasons[limit], place);
}
