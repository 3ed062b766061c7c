// The constraints key, keyref and unique.
import type { Name } from '../../../base/name.js';
import { detach } from '../../../base/strings.js';
import type { IdentityConstraint } from '../../components.js';
import { lookalikesOf } from '../../datatypes/values.js';
import { listOf, quote } from '../../wording.js';
import { Holds, type Frame } from '../frame.js';
import { onLine, type Reporter, type Site } from '../reporter.js';
import { KeyTable } from './key-table.js';
import type { Named } from './path.js';
import { Watchers } from './watchers.js';

export interface FieldValue {
  /** The same for equal values. */
  readonly key: string;
  readonly text: string;
}

export interface TypedAttribute extends Named {
  readonly name: Name;
  readonly value: FieldValue;
}

/** A constraint, at one element that declares it. */
interface Scope {
  readonly constraint: IdentityConstraint;
  readonly depth: number;
  readonly keys: KeyTable;
  /** For a keyref: the scope of its key, if the same element declares that. */
  partner: Scope | null;
  /** For a keyref: the references that have not been matched yet. */
  readonly unmatched: { key: string; message: string; site: Site }[];
}

/** An element that a selector has selected. */
interface Target {
  readonly scope: Scope;
  readonly frame: Frame;
  /** By field. Null for one that has a node but no value. */
  readonly values: (FieldValue | null | undefined)[];
  /** It has been recorded, or reported as faulty. */
  isDone: boolean;
}

interface Field {
  readonly target: Target;
  readonly index: number;
  readonly depth: number;
}

/** The keys that an element's descendants hold. One that two children have counts for neither. */
interface Inherited {
  keys: KeyTable;
  readonly contested: string[];
}

export class Keys {
  private readonly scopes: Scope[] = [];
  private readonly targets: Target[] = [];
  private readonly selectors: Watchers<Scope>;
  private readonly fields: Watchers<Field>;
  /** The fields whose value is the text of an open element, with that element's depth. */
  private readonly reading: Field[] = [];
  /** How many open keyrefs refer to each constraint. */
  private readonly wanted = new Map<IdentityConstraint, number>();
  /** By depth. */
  private readonly inherited = new Map<number, Map<IdentityConstraint, Inherited>>();

  constructor(
    private readonly reporter: Reporter,
    countLimit: number,
  ) {
    this.selectors = new Watchers(countLimit);
    this.fields = new Watchers(countLimit);
  }

  get isActive(): boolean {
    return this.scopes.length > 0;
  }

  /** Starts the constraints that the element declares, and finds those that select it. */
  open(frame: Frame, constraints: readonly IdentityConstraint[]): void {
    const { depth } = frame;
    if (constraints.length > 0) this.openScopes(constraints, depth);
    this.selectors.forEach(depth, (scope) => {
      const { selector, fields } = scope.constraint;
      if (!selector.selects(frame, depth - scope.depth, null)) return;
      const target = { scope, frame, values: [], isDone: false };
      this.targets.push(target);
      fields.forEach(({ reach }, index) => this.fields.add({ target, index, depth }, reach));
    });
  }

  /** Whether a field may select one of the element's attributes. */
  needsAttributes({ depth }: Frame): boolean {
    let isNeeded = false;
    this.fields.forEach(depth, (field) => {
      const { hasAttributes, reach } = pathOf(field);
      isNeeded ||= hasAttributes && depth - field.depth <= reach;
    });
    return isNeeded;
  }

  /** Finds the fields that select the element or its attributes. True if its text is needed. */
  matchFields(frame: Frame, attributes: readonly TypedAttribute[] | null): boolean {
    const { depth } = frame;
    this.fields.forEach(depth, (field) => {
      const path = pathOf(field);
      const levels = depth - field.depth;
      if (path.selects(frame, levels, null)) this.reading.push({ ...field, depth });
      if (attributes === null || !path.hasAttributes) return;
      for (const attribute of attributes) {
        if (path.selects(frame, levels, attribute)) this.fill(field, attribute.value);
      }
    });
    if (this.isReading(frame)) return true;
    // A key of attributes is known now. Of two nested elements, the inner one is then the repeat.
    for (let i = this.targets.length - 1; i >= 0 && this.targets[i].frame === frame; i--) {
      const target = this.targets[i];
      if (target.scope.constraint.fields.every(({ reach }) => reach === 0)) this.record(target);
    }
    return false;
  }

  isReading({ depth }: Frame): boolean {
    return this.reading.at(-1)?.depth === depth;
  }

  /** `value` is that of the element's text, if it has one and a field needs it. */
  close(frame: Frame, value: FieldValue | null): void {
    const { depth } = frame;
    while (this.isReading(frame)) {
      const field = this.reading.pop()!;
      if (frame.simpleType === null) {
        this.refuse(field, `selects ${frame.tag}, which does not hold a simple value`);
      } else if (field.target.scope.constraint.kind === 'key' && frame.declaration?.isNillable) {
        this.refuse(field, `selects ${frame.tag}, which may be nil`);
      } else {
        this.fill(field, frame.holds === Holds.Nil ? null : value);
      }
    }
    this.fields.leave(depth);
    while (this.targets.at(-1)?.frame === frame) this.record(this.targets.pop()!);
    if (this.scopes.at(-1)!.depth === depth || this.inherited.has(depth)) this.closeScopes(depth);
  }

  private openScopes(constraints: readonly IdentityConstraint[], depth: number): void {
    const scopes = constraints.map((constraint): Scope => ({
      constraint,
      depth,
      keys: new KeyTable(),
      partner: null,
      unmatched: [],
    }));
    for (const scope of scopes) {
      const { target, selector } = scope.constraint;
      this.scopes.push(scope);
      this.selectors.add(scope, selector.reach);
      if (target === null) continue;
      scope.partner = scopes.find(({ constraint }) => constraint === target) ?? null;
      this.wanted.set(target, (this.wanted.get(target) ?? 0) + 1);
    }
  }

  private fill(field: Field, value: FieldValue | null): void {
    const { values } = field.target;
    if (values[field.index] === undefined) values[field.index] = value;
    else this.refuse(field, 'selects more than one value');
  }

  private refuse(field: Field, complaint: string): void {
    const { frame, scope, isDone } = field.target;
    field.target.isDone = true;
    if (isDone) return;
    const subject = `The field ${pathOf(field).text} of ${labelOf(scope.constraint)}`;
    this.reporter.report('invalid-key-field', `${subject} ${complaint} in ${frame.tag}`, frame);
  }

  private record(selected: Target): void {
    if (selected.isDone) return;
    selected.isDone = true;
    const { scope, frame, values } = selected;
    const { reporter } = this;
    const { constraint, keys } = scope;
    const absent = constraint.fields.find((_, i) => !values[i]);
    if (absent !== undefined) {
      if (constraint.kind !== 'key') return;
      const message = `${frame.tag} has no ${absent.text}, which ${labelOf(constraint)} needs`;
      return reporter.report('missing-key-field', message, frame);
    }
    const key = values.length === 1 ? values[0]!.key : values.map((it) => it!.key).join('\0');
    const subject = () => {
      const parts = constraint.fields.map(({ text }, i) =>
        text === '.' ? quote(values[i]!.text) : `${text} ${quote(values[i]!.text)}`,
      );
      return `${frame.tag} has ${listOf(parts, 'and')}`;
    };
    const { target } = constraint;
    if (target !== null) {
      if (scope.partner?.keys.get(key) !== undefined) return;
      const message = detach(subject());
      scope.unmatched.push({ key: detach(key), message, site: reporter.siteOf(frame) });
      return;
    }
    const earlier = keys.get(key);
    if (earlier === undefined) return keys.add(key, reporter.placeOf(frame).line ?? 0);
    const message = `${subject()}, which is also used${onLine(earlier)}: ${labelOf(constraint)} allows it once`;
    reporter.report('duplicate-key', message, frame);
  }

  private closeScopes(depth: number): void {
    const tables = new Map<IdentityConstraint, KeyTable>();
    for (const [constraint, { keys, contested }] of this.inherited.get(depth) ?? []) {
      for (const key of contested) keys.delete(key);
      tables.set(constraint, keys);
    }
    this.inherited.delete(depth);
    this.selectors.leave(depth);

    const keyrefs: Scope[] = [];
    while (this.scopes.at(-1)?.depth === depth) {
      const scope = this.scopes.pop()!;
      const { constraint, keys } = scope;
      if (constraint.kind === 'keyref') keyrefs.push(scope);
      else tables.set(constraint, tables.get(constraint)?.merged(keys) ?? keys);
    }
    for (const { constraint, unmatched } of keyrefs.reverse()) {
      const target = constraint.target!;
      this.wanted.set(target, this.wanted.get(target)! - 1);
      const cause = `, which matches no ${target.selector.text} under ${labelOf(target)}`;
      const isKey = (key: string) => tables.get(target)?.get(key) !== undefined;
      for (const { key, message, site } of unmatched) {
        if (isKey(key)) continue;
        const hint = lookalikesOf(key).some(isKey)
          ? ': one reads the same, but has another type'
          : '';
        this.reporter.reportAt('unknown-key', message + cause + hint, site);
      }
    }
    for (const [constraint, keys] of tables) {
      if (this.wanted.get(constraint)) this.handUp(depth - 1, constraint, keys);
    }
  }

  private handUp(depth: number, constraint: IdentityConstraint, keys: KeyTable): void {
    const tables = this.inherited.get(depth) ?? new Map<IdentityConstraint, Inherited>();
    this.inherited.set(depth, tables);
    const earlier = tables.get(constraint);
    if (earlier === undefined) tables.set(constraint, { keys, contested: [] });
    else earlier.keys = earlier.keys.merged(keys, earlier.contested);
  }
}

const pathOf = ({ target, index }: Field) => target.scope.constraint.fields[index];

const labelOf = ({ kind, localName }: IdentityConstraint): string =>
  `the ${kind === 'unique' ? 'constraint' : kind} "${localName}"`;
