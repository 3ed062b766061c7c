// Settles an element's type, from its declaration and its `xsi:` attributes.
import type { AttributeList, Name } from '../../base/name.js';
import { ANY_TYPE, derivesFrom, type Components, type Type } from '../components.js';
import { builtIn } from '../datatypes/built-in.js';
import { expand, XSD_NAMESPACE, XSI_NAMESPACE } from '../names.js';
import { nearest } from '../nearest.js';
import { listOf, namespaceLabel, quote, suggestion } from '../wording.js';
import { writable } from './content/model.js';
import type { Frame } from './frame.js';
import type { Reporter } from './reporter.js';
import type { ValueChecker } from './value-checker.js';

/** The index of an `xsi:` attribute, or -1. */
export function indexOfXSI(attributes: AttributeList, localName: string): number {
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i] as Name;
    if (name.namespace === XSI_NAMESPACE && name.localName === localName) return i;
  }
  return -1;
}

export class ElementTypes {
  constructor(
    private readonly components: Components,
    private readonly reporter: Reporter,
    private readonly values: ValueChecker,
  ) {}

  /** The type that `xsi:type` names. Null if that is reported as wrong. */
  named(frame: Frame, declared: Type, attribute: Name, text: string): Type | null {
    const value = this.values.check(builtIn('QName'), text, null, frame, attribute);
    if (value === null) return null;
    const name = expand(value.text, this.values.lookup)!;
    const ours = name.localName === 'anyType' ? ANY_TYPE : builtIn(name.localName);
    const type = (name.namespace === XSD_NAMESPACE && ours) || this.components.types.get(name);
    if (type !== undefined && derivesFrom(type, declared, blockedBy(frame, declared))) return type;

    let message = `${frame.tag} cannot have the type ${quote(value.text)}: `;
    if (type === undefined) message += 'the schema does not define it';
    else if (derivesFrom(type, declared)) message += 'the schema blocks that derivation here';
    else message += 'it is not derived from the declared one';
    const options = declared === ANY_TYPE ? [] : this.options(frame, declared);
    if (options.length > 0) message += `. Use ${listOf(options, 'or')}`;
    if (type === undefined) {
      message += this.reporter.unsupplied(name.namespace) || suggestion(value.text, options);
    }
    this.reporter.report('invalid-type', message, frame, attribute);
    return null;
  }

  /** Whether `xsi:nil` is true, and may be. */
  isNil(frame: Frame, attribute: Name, text: string): boolean {
    const value = this.values.check(builtIn('boolean'), text, null, frame, attribute);
    const { declaration } = frame;
    if (declaration === null || value === null) return false;
    const isNil = value.text === 'true' || value.text === '1';
    if (!declaration.isNillable || (isNil && declaration.preset?.isFixed)) {
      const cause = declaration.isNillable ? 'it has a fixed value' : 'it is not nillable';
      const message = `${frame.tag} may not have ${attribute.qualifiedName}: ${cause}`;
      this.reporter.report('invalid-nil', message, frame, attribute);
    }
    return isNil;
  }

  reportAbstractType(frame: Frame, declared: Type): void {
    const options = this.options(frame, declared);
    const advice = options.length === 0 ? 'that is not' : `of ${listOf(options, 'or')}`;
    const message = `${frame.tag} has an abstract type, and needs an xsi:type ${advice}`;
    this.reporter.report('abstract-type', message, frame);
  }

  reportAbstractElement(frame: Frame): void {
    const options = writable([frame.declaration!]).map((element) => this.reporter.tag(element));
    const advice = options.length === 0 ? '' : `: use ${listOf(options, 'or')} in its place`;
    this.reporter.report('abstract-element', `${frame.tag} is abstract${advice}`, frame);
  }

  reportUndeclared(frame: Frame): void {
    const { reporter } = this;
    const { elements } = this.components;
    const { namespace, localName } = frame.name;
    const siblings = elements.within(namespace);
    const homes = elements.namespaces().filter((it) => elements.within(it).has(localName));
    let message = `${frame.tag} is not declared in the schema`;
    const cause = reporter.unsupplied(namespace);
    if (cause !== '') {
      message += cause;
    } else if (homes.length > 0) {
      message += `: it is in ${namespaceLabel(namespace)}, and must be in ${listOf(homes.map(namespaceLabel), 'or')}`;
    } else if (siblings.size === 0) {
      const covered = elements.namespaces();
      message += `: it is in ${namespaceLabel(namespace)}, and the schema `;
      message +=
        covered.length === 0
          ? 'declares no elements'
          : `is for ${listOf(covered, 'and', namespaceLabel)}`;
    } else {
      const options = [...siblings.values()].filter(({ isAbstract }) => !isAbstract);
      const near = siblings.get(nearest(localName, siblings.keys()) ?? '');
      if (options.length > 0) {
        message += `. Expected ${listOf(options, 'or', (element) => reporter.tag(element))}`;
      }
      if (near !== undefined) message += `. Did you mean ${reporter.tag(near)}?`;
    }
    reporter.report('undeclared-element', message, frame);
  }

  /** The names that `xsi:type` may have here. */
  private options(frame: Frame, declared: Type): string[] {
    const blocked = blockedBy(frame, declared);
    return this.components.types
      .values()
      .filter((type) => !(type.kind === 'complex' && type.isAbstract))
      .filter((type) => derivesFrom(type, declared, blocked))
      .map(({ name }) => this.reporter.name(name!, false));
  }
}

function blockedBy({ declaration }: Frame, declared: Type) {
  const own = declaration?.block ?? [];
  return declared.kind === 'complex' && declared.block.length > 0
    ? [...own, ...declared.block]
    : own;
}
