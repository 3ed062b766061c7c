import { Automaton, type State } from '../../automaton/automaton.js';
import type { Expression } from '../../automaton/positions.js';
import type { CharacterClass } from './character-classes.js';
import { PatternParser, type PatternSettings } from './parser.js';

const ASCII = 0x80;

class Moves {
  readonly ascii = Array.from<PatternState | undefined>({ length: ASCII });
  others: Map<number, PatternState> | null = null;
}

type PatternState = State<CharacterClass, Moves>;

/** The value of a pattern facet. It matches whole strings, in time linear in their length. */
export class Pattern {
  private readonly expression: Expression<CharacterClass>;
  private readonly countLimit: number;
  private automaton: Automaton<CharacterClass, Moves> | null = null;

  constructor(
    readonly source: string,
    settings: PatternSettings,
    refuse: (reason: string) => never,
  ) {
    this.expression = new PatternParser(source, settings, refuse).parse();
    this.countLimit = settings.limits.schemaCounts;
  }

  matches(text: string): boolean {
    this.automaton ??= new Automaton(this.expression, () => new Moves(), this.countLimit);
    let state = this.automaton.start;
    for (let i = 0; i < text.length && state.threads.length > 0; i++) {
      const code = text.codePointAt(i)!;
      if (code > 0xffff) i++;
      const { moves } = state;
      const known = code < ASCII ? moves?.ascii[code] : moves?.others?.get(code);
      state = known ?? this.move(state, code);
    }
    return state.isFinal;
  }

  private move(from: PatternState, code: number): PatternState {
    const automaton = this.automaton!;
    const to = automaton.stateOf(automaton.step(from, (has) => has(code)));
    if (automaton.remembers(from, to)) {
      if (code < ASCII) from.moves!.ascii[code] = to;
      else (from.moves!.others ??= new Map()).set(code, to);
    }
    return to;
  }
}
