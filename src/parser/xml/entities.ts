import { predefinedEntity } from '../../base/xml-characters.js';
import { namedReference } from '../../lexer/references/named.js';
import { checkCharacters } from '../../lexer/xml/characters.js';
import { brief, type Faults } from '../../lexer/xml/faults.js';
import { mendSurrogates, readReference, referencedCharacter } from '../../lexer/xml/references.js';

export interface Entity {
  /** The replacement text; null for an external entity, which is never read. */
  readonly text: string | null;
  readonly isUnparsed: boolean;
  /** Its text is being read, so a reference to it now would never end. */
  isOpen: boolean;
}

/** Each time this many characters have been read, the limit on expansion is granted again. */
const INPUT_PER_GRANT = 1_000_000;
/** What a reference or a fault inside an entity costs beyond its text, for the time that it takes. */
const STEP_COST = 20;

const SPECIAL_IN_VALUE = /[&<\t\n\r]/g;

/** The declared entities, and the expansion of references to them. */
export class Entities {
  /** By name; that of a parameter entity has its `%` in front. */
  private declared: Map<string, Entity> | null = null;
  /** Declarations may exist that were not read, so an unknown name is not an error. */
  mayBeIncomplete = false;
  hasHTMLReferences = false;
  private readonly open: Entity[] = [];
  private expansion = 0;

  constructor(
    private readonly faults: Faults,
    private readonly maxExpansion: number,
  ) {}

  /** The first declaration of a name holds. */
  declare(name: string, text: string | null, isUnparsed: boolean): void {
    this.declared ??= new Map();
    if (!this.declared.has(name)) this.declared.set(name, { text, isUnparsed, isOpen: false });
  }

  /**
   * Resolves what stands between `&` and `;`. Returns plain characters, or an entity that is now
   * open: the caller reads its text, and then calls `close`.
   */
  resolve(body: string, start: number, end: number, isInValue: boolean): string | Entity {
    if (body[0] === '#') return referencedCharacter(body, start, this.faults);
    const predefined = predefinedEntity(body);
    if (predefined !== undefined) return predefined;

    const reference = `&${body};`;
    const entity = this.declared?.get(body);
    if (entity === undefined) {
      const html = namedReference(body);
      if (html !== undefined && this.hasHTMLReferences) return html;
      this.reportUnknown(reference, start, html !== undefined);
      return (this.faults.recover && html) || reference;
    }
    if (entity.isUnparsed || (isInValue && entity.text === null)) {
      const kind = entity.isUnparsed ? 'unparsed' : 'external';
      const reason = `The ${kind} entity ${brief(reference)} may not be used here`;
      this.faults.repair('invalid-entity-reference', reason, start);
      return reference;
    }
    return this.tryOpen(entity, reference, start, end) ? entity : reference;
  }

  /** Opens a parameter entity and returns its text, or returns null if that cannot be read. */
  openParameter(name: string, start: number, end: number): string | null {
    const reference = `%${name};`;
    const entity = this.declared?.get(`%${name}`);
    if (entity === undefined) this.reportUnknown(reference, start, false);
    return entity && this.tryOpen(entity, reference, start, end) ? entity.text : null;
  }

  close(): void {
    this.open.pop()!.isOpen = false;
    if (this.open.length === 0) this.faults.reference = null;
  }

  /** Counts characters that the source does not spell out. */
  charge(characters: number, offset: number): void {
    const { faults, maxExpansion } = this;
    this.expansion += characters;
    const cost = this.expansion + STEP_COST * faults.countInEntities;
    if (cost <= maxExpansion * (1 + (faults.reference?.end ?? offset) / INPUT_PER_GRANT)) return;
    throw faults.limit('entityExpansion', maxExpansion, offset);
  }

  /** The normalised value of an attribute whose text between the quotes starts at `offset`. */
  attributeValue(literal: string, offset: number): string {
    const { faults } = this;
    const interrupted: [text: string, at: number][] = [];
    const pieces: string[] = [];
    let text = checkCharacters(literal, offset, faults);
    for (let at = 0; ;) {
      SPECIAL_IN_VALUE.lastIndex = at;
      const stop = SPECIAL_IN_VALUE.test(text) ? SPECIAL_IN_VALUE.lastIndex - 1 : text.length;
      if (stop > at) pieces.push(text.slice(at, stop));
      at = stop + 1;
      if (stop === text.length) {
        if (interrupted.length === 0) return mendSurrogates(pieces.join(''), faults);
        [text, at] = interrupted.pop()!;
        this.close();
      } else if (text[stop] === '&') {
        const body = readReference(text, stop, offset + stop, faults);
        if (body !== null) at += body.length + 1;
        const resolved = body === null ? '&' : this.resolve(body, offset + stop, offset + at, true);
        if (typeof resolved === 'string') {
          pieces.push(resolved);
        } else {
          interrupted.push([text, at]);
          text = resolved.text!;
          at = 0;
        }
      } else if (text[stop] === '<') {
        const reason = 'An attribute value may not hold a bare "<": write it as &lt;';
        faults.repair('bare-less-than', reason, offset + stop);
        pieces.push('<');
      } else {
        if (this.open.length === 0 && text.startsWith('\r\n', stop)) at++;
        pieces.push(' ');
      }
    }
  }

  private tryOpen(entity: Entity, reference: string, start: number, end: number): boolean {
    const { faults } = this;
    if (entity.text === null) {
      const reason = `The external entity ${brief(reference)} is never read`;
      faults.report('unexpanded-entity', reason, start);
      return false;
    }
    if (entity.isOpen) {
      const reason = `The entity ${brief(reference)} refers to itself`;
      faults.repair('invalid-entity-reference', reason, start);
      return false;
    }
    faults.reference ??= { text: reference, start, end };
    this.charge(entity.text.length + (this.open.length > 0 ? STEP_COST : 0), end);
    entity.isOpen = true;
    this.open.push(entity);
    return true;
  }

  private reportUnknown(reference: string, start: number, isHTML: boolean): void {
    const { faults } = this;
    const subject = `The ${isHTML ? 'HTML ' : ''}entity ${brief(reference)}`;
    if (this.mayBeIncomplete && !(isHTML && faults.recover)) {
      const reason = `${subject} is not expanded: its declaration was not read`;
      faults.report('unexpanded-entity', reason, start);
    } else {
      faults.repair('undeclared-entity', `${subject} is not declared`, start);
    }
  }
}
