import { Automaton, type State } from '../../automaton/automaton.js';
import type { Expression } from '../../automaton/positions.js';
import type { CharacterClass } from './character-classes.js';
import { PatternParser, type PatternSettings } from './parser.js';

const ASCII = 0x80;
/** The kinds of this many characters outside ASCII are remembered. */
const MOST_CHARACTERS = 4096;

/** The next state, by the kind of character. */
interface Moves extends Array<State<CharacterClass, Moves> | undefined> {}

/** The value of a pattern facet. It matches whole strings, in time linear in their length. */
export class Pattern {
  private readonly expression: Expression<CharacterClass>;
  private readonly countLimit: number;
  private matcher: Matcher | null = null;

  constructor(
    readonly source: string,
    settings: PatternSettings,
    refuse: (reason: string) => never,
  ) {
    this.expression = new PatternParser(source, settings, refuse).parse();
    this.countLimit = settings.limits.schemaCounts;
  }

  matches(text: string): boolean {
    return (this.matcher ??= new Matcher(this.expression, this.countLimit)).matches(text);
  }
}

/** Characters that the pattern cannot tell apart are of one kind, and share their moves. */
class Matcher {
  private readonly automaton: Automaton<CharacterClass, Moves>;
  /** Numbered from 1, by the leaves that accept them. */
  private readonly kinds = new Map<string, number>();
  private readonly asciiKinds = new Uint32Array(ASCII);
  private readonly otherKinds = new Map<number, number>();

  constructor(expression: Expression<CharacterClass>, countLimit: number) {
    this.automaton = new Automaton<CharacterClass, Moves>(expression, () => [], countLimit);
  }

  matches(text: string): boolean {
    let state = this.automaton.start;
    for (let i = 0; i < text.length && state.threads.length > 0; i++) {
      const code = text.codePointAt(i)!;
      if (code > 0xffff) i++;
      const known = code < ASCII ? this.asciiKinds[code] : this.otherKinds.get(code);
      const kind = known || this.kindOf(code);
      state = state.moves?.[kind] ?? this.move(state, code, kind);
    }
    return state.isFinal;
  }

  private kindOf(code: number): number {
    const { kinds, otherKinds } = this;
    let key = '';
    for (const { leaf, order } of this.automaton.leaves) if (leaf!(code)) key += `${order} `;
    const kind = kinds.get(key) ?? kinds.set(key, kinds.size + 1).size;
    if (otherKinds.size === MOST_CHARACTERS) otherKinds.clear();
    if (code < ASCII) this.asciiKinds[code] = kind;
    else otherKinds.set(code, kind);
    return kind;
  }

  private move(from: State<CharacterClass, Moves>, code: number, kind: number) {
    const { automaton } = this;
    const to = automaton.stateOf(automaton.step(from, (has) => has(code)));
    if (automaton.remembers(from, to)) from.moves![kind] = to;
    return to;
  }
}
