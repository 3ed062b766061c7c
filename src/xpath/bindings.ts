import { resolveLimits, type Limits } from '../base/limits.js';
import { XML_NAMESPACE } from '../base/namespaces.js';

/** Gives a prefix's namespace: null for none, and undefined if the prefix is unknown. */
export type PrefixResolver = (prefix: string) => string | null | undefined;

/** The options that take effect when a query is compiled, whatever the type of its nodes. */
interface BoundOptions {
  namespaces?: Readonly<Record<string, string>>;
  functions?: Readonly<Record<string, unknown>>;
  pseudoClasses?: Readonly<Record<string, unknown>>;
  limits?: Partial<Limits>;
}

type Kind = 'namespaces' | 'functions' | 'pseudoClasses';

/** What the names in a query mean. It notes each answer, so that a cache can tell when one changed. */
export class Bindings {
  options: BoundOptions;
  readonly maxDepth: number;
  /** Allows only what a browser allows. */
  readonly standard: boolean;
  private resolvePrefix: PrefixResolver | undefined;
  private answers: Map<string, [kind: Kind, name: string, answer: unknown]> | null = null;

  constructor(options: BoundOptions | null = {}, resolvePrefix?: PrefixResolver, standard = false) {
    this.options = options ?? {};
    this.maxDepth = resolveLimits(options?.limits).queryDepth;
    this.resolvePrefix = resolvePrefix;
    this.standard = standard;
  }

  /** What `name` is bound to, or undefined. */
  get(kind: 'namespaces', name: string): string | null | undefined;
  get(kind: Kind, name: string): unknown;
  get(kind: Kind, name: string): unknown {
    const key = `${kind} ${name}`;
    this.answers ??= new Map();
    if (!this.answers.has(key)) this.answers.set(key, [kind, name, this.find(kind, name)]);
    return this.answers.get(key)![2];
  }

  /** Lets go of the options and the resolver, which may hold documents. Past answers remain. */
  close(): void {
    this.options = {};
    this.resolvePrefix = undefined;
  }

  /** Whether a query compiled with these bindings would come out the same with the others. */
  agreeWith(other: Bindings): boolean {
    if (this.maxDepth !== other.maxDepth) return false;
    if (this.answers === null) return true;
    let agreed = 0;
    for (const [kind, name, answer] of this.answers.values()) {
      const theirs = other.find(kind, name);
      if (theirs !== answer) {
        // The others will now compile the query, and must not ask their resolver the same again.
        other.answers = new Map([...this.answers].slice(0, agreed));
        other.answers.set(`${kind} ${name}`, [kind, name, theirs]);
        return false;
      }
      agreed++;
    }
    return true;
  }

  private find(kind: Kind, name: string): unknown {
    const table = this.options[kind];
    const given = table && Object.hasOwn(table, name) ? table[name] : undefined;
    if (given !== undefined) return checked(kind, name, given);
    if (kind !== 'namespaces' || name === '') return undefined;
    return name === 'xml' ? XML_NAMESPACE : this.resolvePrefix?.(name);
  }
}

const ALLOWED_TYPES: Record<Kind, string[]> = {
  namespaces: ['string'],
  functions: ['function'],
  pseudoClasses: ['function', 'string'],
};

function checked(kind: Kind, name: string, given: unknown): unknown {
  if (ALLOWED_TYPES[kind].includes(typeof given)) return given === '' ? null : given;
  throw new TypeError(`${kind}["${name}"] must be a ${ALLOWED_TYPES[kind].join(' or ')}`);
}
