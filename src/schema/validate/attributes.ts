import { internName, type AttributeList, type Name } from '../../base/name.js';
import { XMLNS_NAMESPACE } from '../../base/namespaces.js';
import type { AttributeDeclaration, AttributeUse, ComplexType, Components } from '../components.js';
import { NameMap, sameName, XSI_NAMESPACE } from '../names.js';
import { nearest } from '../nearest.js';
import { listOf, namespaceLabel } from '../wording.js';
import type { Frame } from './frame.js';
import type { TypedAttribute } from './identity/keys.js';
import type { Reporter } from './reporter.js';
import type { ValueChecker } from './value-checker.js';

/** The attributes of `xsi:` that any element may have. */
const XSI_NAMES = ['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'];

const NONE: AttributeList = [];

export class AttributeIndex {
  readonly byName = new NameMap<AttributeUse>();
  readonly requiredCount: number;
  /** Those that have a value when they are left out. */
  readonly presets: AttributeUse[];
  /** Whether one of those values must be checked against the document's IDs or entities. */
  readonly hasPresetRoles: boolean;

  constructor(readonly uses: readonly AttributeUse[]) {
    for (const use of uses) this.byName.set(use, use);
    this.requiredCount = uses.filter(({ isRequired }) => isRequired).length;
    this.presets = uses.filter(({ preset, isRequired }) => preset !== null && !isRequired);
    this.hasPresetRoles = this.presets.some(({ type }) => type.hasRoles);
  }
}

const NO_ATTRIBUTES = new AttributeIndex([]);

function has(attributes: AttributeList, use: AttributeUse): boolean {
  for (let i = 0; i < attributes.length; i += 2) {
    if (sameName(attributes[i] as Name, use)) return true;
  }
  return false;
}

export class AttributeChecker {
  constructor(
    private readonly components: Components,
    private readonly reporter: Reporter,
    private readonly values: ValueChecker,
  ) {}

  /** `type` is null for a simple one. If there is a `typed`, each value is added to it. */
  check(
    frame: Frame,
    type: ComplexType | null,
    given: AttributeList | null,
    typed: TypedAttribute[] | null,
  ): void {
    const index = type
      ? (type.attributeIndex ??= new AttributeIndex(type.attributes))
      : NO_ATTRIBUTES;
    const attributes = given ?? NONE;
    let required = 0;
    let wildIds = 0;
    /** Those that a misspelt attribute was meant to be. */
    let meant: (AttributeUse | undefined)[] | null = null;
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i] as Name;
      const text = attributes[i + 1] as string;
      if (name.namespace === XMLNS_NAMESPACE) continue;
      const use = index.byName.get(name);
      let declaration: AttributeDeclaration | undefined = use;
      if (use !== undefined) {
        if (use.isRequired) required++;
      } else if (name.namespace !== XSI_NAMESPACE || !XSI_NAMES.includes(name.localName)) {
        if (type?.attributeWildcard?.allows(name.namespace)) {
          if (type.attributeWildcard.processing === 'skip') continue;
          declaration = this.globalDeclaration(frame, type, name);
          if (declaration?.type.role === 'ID') this.checkOnlyId(frame, index, name, wildIds++);
        } else {
          (meant ??= []).push(this.reportUnexpected(frame, type, name));
        }
      }
      const { values } = this;
      const needsCheck =
        declaration !== undefined &&
        (typed !== null || declaration.preset !== null || !declaration.type.takesAnyText);
      const value = needsCheck
        ? values.check(declaration!.type, text, declaration!.preset, frame, name)
        : null;
      typed?.push({ name, parent: null, value: values.asField(value, text) });
    }
    if (required < index.requiredCount) this.reportMissing(frame, index, attributes, meant);
    if (typed !== null || index.hasPresetRoles) this.addPresets(frame, index, attributes, typed);
  }

  private globalDeclaration(frame: Frame, type: ComplexType, name: Name) {
    const { processing } = type.attributeWildcard!;
    const declaration = this.components.attributes.get(name);
    if (declaration === undefined && processing === 'strict') {
      const message = `Attribute ${name.qualifiedName} of ${frame.tag} is not declared in the schema`;
      const cause = this.reporter.unsupplied(name.namespace);
      this.reporter.report('undeclared-attribute', message + cause, frame, name);
    }
    return declaration;
  }

  private checkOnlyId(frame: Frame, { uses }: AttributeIndex, name: Name, earlier: number): void {
    if (earlier === 0 && !uses.some(({ type }) => type.role === 'ID')) return;
    const message = `Attribute ${name.qualifiedName} is not allowed on ${frame.tag}: an element may have only one attribute of type ID`;
    this.reporter.report('unexpected-attribute', message, frame, name);
  }

  /** Gives the attribute that was likely meant. */
  private reportUnexpected(frame: Frame, type: ComplexType | null, name: Name) {
    const { reporter } = this;
    const uses = type?.attributes ?? [];
    const near = nearest(
      name.localName,
      uses.map(({ localName }) => localName),
    );
    const meant = uses.find(({ localName }) => localName === near);
    const allowed = uses.map((use) => reporter.name(use));
    if (type?.attributeWildcard) allowed.push(`any attribute ${type.attributeWildcard.label}`);

    let message = `Attribute ${name.qualifiedName} is not allowed on ${frame.tag}`;
    if (meant?.localName === name.localName) {
      message += `: it is in ${namespaceLabel(name.namespace)}, and must be in ${namespaceLabel(meant.namespace)}`;
    } else {
      message += `, which takes ${allowed.length === 0 ? 'none' : listOf(allowed, 'and')}`;
      if (meant !== undefined) message += `. Did you mean ${reporter.name(meant)}?`;
    }
    reporter.report('unexpected-attribute', message, frame, name);
    return meant;
  }

  private reportMissing(
    frame: Frame,
    { uses }: AttributeIndex,
    attributes: AttributeList,
    meant: readonly unknown[] | null,
  ): void {
    for (const use of uses) {
      if (!use.isRequired || has(attributes, use) || meant?.includes(use)) continue;
      const message = `${frame.tag} needs the attribute ${this.reporter.name(use)}`;
      this.reporter.report('missing-attribute', message, frame);
    }
  }

  private addPresets(
    frame: Frame,
    { presets }: AttributeIndex,
    attributes: AttributeList,
    typed: TypedAttribute[] | null,
  ): void {
    for (const use of presets) {
      if (has(attributes, use)) continue;
      const { text, lookup } = use.preset!;
      const name = internName(use.namespace, null, use.localName);
      const value = this.values.check(use.type, text, null, frame, name, lookup);
      typed?.push({ name, parent: null, value: this.values.asField(value, text, lookup) });
    }
  }
}
