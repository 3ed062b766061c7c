import type { Name } from '../../base/name.js';
import type { ElementDeclaration } from '../components.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import type { LineAndColumn, Origin } from '../events.js';
import { NameMap, sameName, type ExpandedName } from '../names.js';
import type { ContentModel, ContentState } from './content/model.js';

/** What an element may hold. */
export const enum Holds {
  Elements,
  Mixed,
  Text,
  Nothing,
  /** Nothing, because of `xsi:nil`. */
  Nil,
  /** Anything at all: it is not looked at. */
  Unchecked,
}

/** Runs of equal names are listed up to this many, and then added up by name. */
const MOST_RUNS = 64;

/** What is known of an open element. One is made for each depth, and reused. */
export class Frame {
  name!: Name;
  origin: Origin = 0;
  /** Worked out when a violation needs them. */
  place: LineAndColumn | null = null;
  path: string | null = null;
  /** Its place is known, and so are those of all its ancestors. */
  isNoted = false;
  /** Whether its parent may hold others of its name. */
  mayRepeat = false;
  declaration: ElementDeclaration | null = null;
  holds = Holds.Unchecked;
  simpleType: SimpleType | null = null;
  model: ContentModel | null = null;
  state: ContentState | null = null;
  keepsText = false;
  text = '';
  hasText = false;
  /** Its declaration has a default or fixed value that its type cannot hold. */
  refusesPreset = false;
  /** Text where none may be is reported once. */
  hasStrayText = false;
  /** The declarations of children that were reported as misplaced, and so are not also missing. */
  misplaced: Set<object> | null = null;

  /** The children so far, as runs of one name. Counting by name is left until a path is needed. */
  private runs = 0;
  private readonly runNames: Name[] = [];
  private readonly runLengths: number[] = [];
  private earlier: NameMap<number> | null = null;

  constructor(
    readonly parent: Frame | null,
    readonly depth: number,
  ) {}

  reset(name: Name, origin: Origin): void {
    this.name = name;
    this.origin = origin;
    this.place = this.path = this.declaration = this.misplaced = this.earlier = null;
    this.holds = Holds.Unchecked;
    this.mayRepeat = true;
    this.keepsText = this.hasText = this.refusesPreset = this.hasStrayText = this.isNoted = false;
    this.text = '';
    this.runs = 0;
  }

  get hasChildren(): boolean {
    return this.runs > 0;
  }

  /** As the document writes it. */
  get tag(): string {
    return `<${this.name.qualifiedName}>`;
  }

  countChild(name: Name): void {
    if (this.runs > 0 && this.runNames[this.runs - 1] === name) {
      this.runLengths[this.runs - 1]++;
      return;
    }
    if (this.runs === MOST_RUNS) this.addUpRuns();
    this.runNames[this.runs] = name;
    this.runLengths[this.runs++] = 1;
  }

  childrenNamed(name: ExpandedName): number {
    let count = this.earlier?.get(name) ?? 0;
    for (let i = 0; i < this.runs; i++) {
      if (sameName(this.runNames[i], name)) count += this.runLengths[i];
    }
    return count;
  }

  private addUpRuns(): void {
    const earlier = (this.earlier ??= new NameMap());
    for (let i = 0; i < this.runs; i++) {
      earlier.set(this.runNames[i], (earlier.get(this.runNames[i]) ?? 0) + this.runLengths[i]);
    }
    this.runs = 0;
  }
}
