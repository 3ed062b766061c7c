// XML Schema's dialect of regular expressions (Datatypes, appendix F), by recursive descent.
import { Char } from '../../../base/characters.js';
import { LimitError } from '../../../base/errors.js';
import type { Limits } from '../../../base/limits.js';
import type { Expression, Group } from '../../automaton/positions.js';
import { LENIENT_ADVICE } from '../../errors.js';
import { quote } from '../../wording.js';
import { ANY_BUT_LINE_END, anyOf, CLASS_ESCAPES, not } from './character-classes.js';
import { property, range, type CharacterClass } from './character-classes.js';

type Piece = Expression<CharacterClass>;

const CONTROL_ESCAPES: Record<string, number | undefined> = { n: 0x0a, r: 0x0d, t: 0x09 };
const SELF_ESCAPES = '\\|.?*+(){}-[]^';
const QUANTITY = /\{(\d+)(,(\d*))?\}/y;
const PROPERTY = /\{([-\w]*)\}/y;

const once = (term: Piece['term']): Piece => ({ min: 1, max: 1, term });

export interface PatternSettings {
  readonly limits: Required<Limits>;
  readonly isLenient: boolean;
}

export class PatternParser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly settings: PatternSettings,
    private readonly refuse: (reason: string) => never,
  ) {}

  parse(): Piece {
    const choice = this.choice();
    if (this.at < this.source.length) this.fail('")" closes no group');
    return once(choice);
  }

  private fail(reason: string, at = this.at): never {
    return this.refuse(`at character ${at + 1}, ${reason}`);
  }

  /** A habit from other dialects, whose meaning is plain. */
  private tolerate(reason: string, at: number): void {
    if (!this.settings.isLenient) this.fail(`${reason}. ${LENIENT_ADVICE}`, at);
  }

  private eat(text: string): boolean {
    if (!this.source.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found !== null) this.at = pattern.lastIndex;
    return found;
  }

  private codePoint(): number {
    const code = this.source.codePointAt(this.at)!;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private nested<T>(read: () => T): T {
    const { schemaDepth } = this.settings.limits;
    if (++this.depth > schemaDepth) {
      throw new LimitError('schemaDepth', `A pattern is nested more than ${schemaDepth} deep`);
    }
    const result = read();
    this.depth--;
    return result;
  }

  private choice(): Group<CharacterClass> {
    const branches = [this.branch()];
    while (this.eat('|')) branches.push(this.branch());
    return branches.length === 1 ? branches[0] : { kind: 'choice', particles: branches.map(once) };
  }

  private branch(): Group<CharacterClass> {
    const particles: Piece[] = [];
    while (this.at < this.source.length && !'|)'.includes(this.source[this.at])) {
      const term = this.atom();
      const [min, max] = this.quantifier();
      if (max > 0) particles.push({ min, max, term });
    }
    return { kind: 'sequence', particles };
  }

  private quantifier(): [min: number, max: number] {
    if (this.eat('?')) return [0, 1];
    if (this.eat('*')) return [0, Infinity];
    if (this.eat('+')) return [1, Infinity];
    const start = this.at;
    if (this.source[start] !== '{') return [1, 1];
    const [, least, comma, most] =
      this.match(QUANTITY) ?? this.fail('a count must be written {2}, {2,} or {2,5}');
    const min = Number(least);
    const max = comma === undefined ? min : most === '' ? Infinity : Number(most);
    if (min > max) this.fail('a count has its larger number first', start);
    return [min, max];
  }

  private atom(): Piece['term'] {
    const start = this.at;
    if (this.eat('.')) return ANY_BUT_LINE_END;
    if (this.eat('[')) return this.characterClass(start);
    if (this.eat('(')) {
      if (this.eat('?')) this.fail('XML Schema has no groups that start with "(?"', start);
      const group = this.nested(() => this.choice());
      if (!this.eat(')')) this.fail('"(" is not closed', start);
      return group;
    }
    const character = this.source[start];
    if ('?*+{'.includes(character)) this.fail(`"${character}" has nothing to repeat`);
    if (character === ']') this.fail('"]" must be written "\\]"');
    const member = this.member();
    return typeof member === 'number' ? range(member, member) : member;
  }

  /** One character, or an escape, which may stand for a class. */
  private member(): number | CharacterClass {
    const start = this.at;
    if (!this.eat('\\')) return this.codePoint();
    if (this.at === this.source.length) this.fail('"\\" has nothing after it', start);
    const letter = String.fromCodePoint(this.codePoint());
    if (SELF_ESCAPES.includes(letter)) return letter.charCodeAt(0);
    if (/[ -/:-@_`~]/.test(letter)) {
      this.tolerate(`${quote(letter)} takes no backslash in XML Schema`, start);
      return letter.charCodeAt(0);
    }
    const control = CONTROL_ESCAPES[letter];
    if (control !== undefined) return control;
    const lower = /[A-Z]/.test(letter) ? letter.toLowerCase() : letter;
    const found = lower === 'p' ? this.property(start) : CLASS_ESCAPES.get(lower);
    if (found === undefined) this.fail(`XML Schema has no escape ${quote(`\\${letter}`)}`, start);
    return letter === lower ? found : not(found);
  }

  private property(start: number): CharacterClass {
    const [, name] = this.match(PROPERTY) ?? this.fail('"\\p" needs a name in braces', start);
    return property(name) ?? this.fail(`${quote(name)} is no category or block`, start);
  }

  /** Reads on from just after the `[` at `start`. */
  private characterClass(start: number): CharacterClass {
    const { source } = this;
    const isNegated = this.eat('^');
    const members: CharacterClass[] = [];
    let subtracted: CharacterClass | null = null;
    while (subtracted === null && this.at < source.length && source[this.at] !== ']') {
      if (members.length > 0 && this.eat('-[')) {
        subtracted = this.nested(() => this.characterClass(this.at - 1));
      } else {
        members.push(this.classPart(members.length === 0));
      }
    }
    if (!this.eat(']')) this.fail('"[" is not closed', start);
    if (members.length === 0) this.fail('a class is empty', start);
    const has = isNegated ? not(anyOf(members)) : anyOf(members);
    return subtracted === null ? has : (code) => has(code) && !subtracted(code);
  }

  private classPart(isFirst: boolean): CharacterClass {
    const { source, at: start } = this;
    const endsGroup = (at: number) => source[at] === ']' || source.startsWith('-[', at);
    if (source[start] === '[') this.fail('"[" inside a class must be written "\\["');
    if (this.eat('-')) {
      if (!isFirst && !endsGroup(this.at)) {
        this.tolerate('"-" must be written "\\-", or stand first or last in its class', start);
      }
      return range(Char.Hyphen, Char.Hyphen);
    }
    const first = this.member();
    if (typeof first !== 'number') return first;
    const isRange = source[this.at] === '-' && !endsGroup(this.at) && !endsGroup(this.at + 1);
    if (!isRange || ++this.at === source.length) return range(first, first);
    const last = source[this.at] === '-' ? null : this.member();
    if (typeof last !== 'number') this.fail('a range must end in one character', start);
    if (last < first) this.fail('a range has its later character first', start);
    return range(first, last);
  }
}
