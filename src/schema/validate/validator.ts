// Validates one document from its events. It holds only the open elements and the keys.
import type { AttributeList, Name } from '../../base/name.js';
import type { Doctype } from '../../parser/xml/sink.js';
import { ANY_TYPE, takesBareText, type ComplexType, type Components } from '../components.js';
import type { Leaf, Type } from '../components.js';
import { isBlank } from '../datatypes/lexical.js';
import { Listener, type Origin } from '../events.js';
import { quote } from '../wording.js';
import { AttributeChecker } from './attributes.js';
import { reportIncomplete, reportMisplaced } from './content/messages.js';
import type { ContentModel } from './content/model.js';
import { OrderedModel } from './content/ordered.js';
import { UnorderedModel } from './content/unordered.js';
import { ElementTypes, indexOfXSI } from './element-types.js';
import { Frame, Holds } from './frame.js';
import { Ids } from './identity/ids.js';
import { Keys, type FieldValue, type TypedAttribute } from './identity/keys.js';
import { Reporter } from './reporter.js';
import { ValueChecker } from './value-checker.js';

const NO_CONSTRAINTS = [] as const;

export class Validator extends Listener {
  readonly reporter: Reporter;
  private readonly frames: Frame[] = [];
  /** The innermost open element that is not inside an unchecked one. */
  private frame: Frame | null = null;
  private readonly ids: Ids;
  private readonly keys: Keys;
  private readonly values: ValueChecker;
  private readonly attributes: AttributeChecker;
  private readonly types: ElementTypes;

  constructor(
    private readonly components: Components,
    private readonly countLimit: number,
  ) {
    super();
    const reporter = (this.reporter = new Reporter(this, components));
    this.ids = new Ids(reporter);
    this.keys = new Keys(reporter, countLimit);
    this.values = new ValueChecker(reporter, this.ids, this.prefixes.lookup);
    this.attributes = new AttributeChecker(components, reporter, this.values);
    this.types = new ElementTypes(components, reporter, this.values);
  }

  override doctype(doctype: Pick<Doctype, 'systemId' | 'internalSubset'>): void {
    this.ids.readDoctype(doctype);
  }

  protected override notePlaces(): void {
    for (let at = this.frame; at !== null && !at.isNoted; at = at.parent) {
      this.reporter.placeOf(at);
      at.isNoted = true;
    }
  }

  protected open(name: Name, attributes: AttributeList | null, origin: Origin): void {
    const parent = this.frame;
    if (parent !== null && parent.holds === Holds.Unchecked) return;
    const frame = (this.frame = this.frames[this.depth - 1] ??= new Frame(parent, this.depth));
    frame.reset(name, origin);
    const leaf = parent === null ? null : this.admit(parent, frame);
    if (leaf === 'skip') return;

    const typeIndex = attributes === null ? -1 : indexOfXSI(attributes, 'type');
    if (leaf?.kind === 'element') {
      frame.declaration = leaf;
    } else {
      const processing = leaf?.processing ?? (parent === null ? 'strict' : 'lax');
      if (processing === 'skip') return;
      frame.declaration = this.components.elements.get(name) ?? null;
      if (frame.declaration === null && typeIndex < 0 && processing === 'strict') {
        this.types.reportUndeclared(frame);
      }
    }
    const { declaration } = frame;
    if (declaration?.isAbstract) return this.types.reportAbstractElement(frame);
    const declared = declaration?.type ?? ANY_TYPE;
    let type: Type | null = declared;
    if (typeIndex >= 0) {
      const text = attributes![typeIndex + 1] as string;
      type = this.types.named(frame, declared, attributes![typeIndex] as Name, text);
    }
    // Content that was written for some other type would only give false alarms.
    if (type === null) return;
    if (type.kind === 'complex' && type.isAbstract) {
      return this.types.reportAbstractType(frame, declared);
    }
    this.begin(frame, type, attributes);
  }

  text(data: string): void {
    const frame = this.frame;
    if (frame === null) return;
    frame.hasText = true;
    if (frame.keepsText) frame.text += data;
    else if (frame.holds === Holds.Elements ? !isBlank(data) : mustBeEmpty(frame)) {
      this.reportText(frame, data);
    }
  }

  protected unreadEntity(reason: string): void {
    const frame = this.frame!;
    if (frame.holds === Holds.Unchecked) return;
    this.reporter.report(
      'unknown-entity',
      `${frame.tag} cannot be checked in full. ${reason}`,
      frame,
    );
  }

  protected close(): void {
    const frame = this.frame!;
    if (frame.depth !== this.depth) return;
    const { holds } = frame;
    let value: FieldValue | null = null;
    if (holds === Holds.Text) {
      if (frame.keepsText) value = this.endText(frame);
    } else if (holds <= Holds.Mixed) {
      if (!frame.state!.isFinal) reportIncomplete(this.reporter, frame);
      if (frame.keepsText) this.endFixedMixed(frame);
    }
    if (frame.refusesPreset && holds !== Holds.Nil) this.endWithoutPreset(frame);
    if (this.keys.isActive) this.keys.close(frame, value);
    this.frame = frame.parent;
    if (frame.parent === null) this.ids.end();
  }

  /** Moves the parent past a child, and gives what that matched. Null if it matched nothing. */
  private admit(parent: Frame, child: Frame): Leaf | 'skip' | null {
    parent.countChild(child.name);
    if (parent.holds > Holds.Mixed) {
      const code = parent.holds === Holds.Nil ? 'invalid-nil' : 'unexpected-element';
      const message = `${child.tag} is not allowed in ${parent.tag}, which ${ruleOf(parent)}`;
      this.reporter.report(code, message, child);
      return 'skip';
    }
    const move = parent.model!.next(parent.state!, child.name);
    if (move === null) return reportMisplaced(this.reporter, child);
    parent.state = move.state;
    child.mayRepeat = move.mayRepeat;
    return move.leaf;
  }

  private begin(frame: Frame, type: Type, attributes: AttributeList | null): void {
    const { declaration } = frame;
    const preset = declaration?.preset ?? null;
    const complex = type.kind === 'complex' ? type : null;
    const simpleType = (frame.simpleType = type.kind === 'complex' ? type.simpleType : type);
    const nilIndex = attributes === null ? -1 : indexOfXSI(attributes, 'nil');
    if (
      nilIndex >= 0 &&
      this.types.isNil(frame, attributes![nilIndex] as Name, attributes![nilIndex + 1] as string)
    ) {
      frame.holds = Holds.Nil;
    } else if (simpleType !== null) {
      frame.holds = Holds.Text;
      frame.keepsText = preset !== null || !simpleType.takesAnyText;
    } else if (complex!.particle === null) {
      frame.holds = Holds.Nothing;
    } else {
      frame.holds = complex!.isMixed ? Holds.Mixed : Holds.Elements;
      frame.model = complex!.model ??= this.modelOf(complex!);
      frame.state = frame.model.start();
      frame.keepsText = complex!.isMixed && preset !== null && preset.isFixed;
    }
    frame.refusesPreset = preset !== null && simpleType === null && !takesBareText(complex!);

    const { keys } = this;
    const constraints = declaration?.constraints ?? NO_CONSTRAINTS;
    if (constraints.length === 0 && !keys.isActive) {
      return this.attributes.check(frame, complex, attributes, null);
    }
    keys.open(frame, constraints);
    const typed: TypedAttribute[] | null = keys.needsAttributes(frame) ? [] : null;
    this.attributes.check(frame, complex, attributes, typed);
    if (keys.matchFields(frame, typed) && frame.holds === Holds.Text) frame.keepsText = true;
  }

  private modelOf({ particle }: ComplexType): ContentModel {
    const { term, min } = particle!;
    return term.kind === 'all'
      ? new UnorderedModel(term.particles, min === 0)
      : new OrderedModel(particle!, this.countLimit);
  }

  /** Gives the value if a key needs it. */
  private endText(frame: Frame): FieldValue | null {
    const { values } = this;
    const preset = frame.declaration?.preset ?? null;
    const takesPreset = preset !== null && frame.text === '';
    const text = takesPreset ? preset.text : frame.text;
    const lookup = takesPreset ? preset.lookup : values.lookup;
    const value = frame.hasChildren
      ? null
      : values.check(frame.simpleType!, text, preset, frame, null, lookup);
    frame.text = '';
    return this.keys.isReading(frame) ? values.asField(value, text, lookup) : null;
  }

  private endFixedMixed(frame: Frame): void {
    const preset = frame.declaration!.preset!;
    if (frame.hasChildren) {
      const message = `${frame.tag} must be ${quote(preset.text)}, and may hold no elements`;
      this.reporter.report('not-fixed-value', message, frame);
    } else if (frame.text !== '' && frame.text !== preset.text) {
      this.values.reportNotFixed(frame.text, preset, frame, null);
    }
  }

  /** Only `xsi:type` can give an element a type that its default or fixed value does not fit. */
  private endWithoutPreset(frame: Frame): void {
    const { isFixed, text } = frame.declaration!.preset!;
    const isEmpty = !frame.hasChildren && !frame.hasText;
    // Mixed content has been compared with a fixed value already.
    if (!isEmpty && (!isFixed || frame.keepsText)) return;
    const message = `${frame.tag} has the ${isFixed ? 'fixed' : 'default'} value ${quote(text)}, which its xsi:type does not allow`;
    this.reporter.report('invalid-type', message, frame);
  }

  private reportText(frame: Frame, data: string): void {
    if (frame.hasStrayText) return;
    frame.hasStrayText = true;
    const found = isBlank(data) ? 'white space' : `the text ${quote(data.trim() || data)}`;
    const code = frame.holds === Holds.Nil ? 'invalid-nil' : 'unexpected-text';
    this.reporter.report(code, `${frame.tag} ${ruleOf(frame)}, but has ${found}`, frame);
  }
}

const mustBeEmpty = ({ holds }: Frame) => holds === Holds.Nothing || holds === Holds.Nil;

function ruleOf({ holds }: Frame): string {
  if (holds === Holds.Nil) return 'is nil and must be empty';
  if (holds === Holds.Nothing) return 'must be empty';
  return `may hold only ${holds === Holds.Text ? 'text' : 'elements'}`;
}
