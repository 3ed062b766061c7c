// The top-level definitions of all a schema's documents, by kind and name.
import { resolveLimits } from '../../base/limits.js';
import { XML_NAMESPACE } from '../../base/namespaces.js';
import { BUILT_IN_TYPES } from '../datatypes/built-in.js';
import { placeLabel } from '../errors.js';
import { NameMap, sameName, XSD_NAMESPACE, type ExpandedName } from '../names.js';
import { listOf, namespaceLabel, quote, suggestion } from '../wording.js';
import { BUILT_IN_ATTRIBUTES } from './documents/built-in-attributes.js';
import { LATER } from './documents/grammar.js';
import type { Loader } from './documents/loader.js';
import { needsLaterVersion, readDocument } from './documents/reader.js';
import type { SchemaDocument, SchemaNode } from './documents/schema-node.js';

/** The standard's symbol spaces, but for that of identity constraints. */
export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation';

export const spaceOf = ({ kind }: SchemaNode): Space =>
  kind.endsWith('Type') ? 'type' : (kind as Space);

export const isBuiltInType = ({ namespace, localName }: ExpandedName): boolean =>
  namespace === XSD_NAMESPACE && (localName === 'anyType' || BUILT_IN_TYPES.has(localName));

export class Definitions {
  /** In document order, those that have been redefined too. */
  readonly all = new Set<SchemaNode>();
  /** What each redefinition replaced. */
  readonly originals = new Map<SchemaNode, SchemaNode>();
  /** The nodes by which a redefinition refers to what it replaced. */
  private readonly backReferences = new Map<SchemaNode, SchemaNode>();
  private readonly spaces: Partial<Record<Space, NameMap<SchemaNode>>> = {};

  constructor(private readonly loader: Loader) {
    const nodes = loader.documents.flatMap(({ root }) => root.children);
    for (const node of nodes) if (node.has('name')) this.add(node);
    for (const node of nodes) if (node.kind === 'redefine') this.redefine(node);

    for (const [namespace, text] of BUILT_IN_ATTRIBUTES) {
      const document = readDocument(text, null, resolveLimits({}), false);
      document.targetNamespace = namespace;
      document.isBuiltIn = true;
      for (const node of document.root.children) {
        if (this.space(spaceOf(node)).get(node.declaredName) === undefined) this.add(node);
      }
    }
  }

  space(space: Space): NameMap<SchemaNode> {
    return (this.spaces[space] ??= new NameMap());
  }

  /** The definition that `node` names. */
  find(space: Space, node: SchemaNode, qualifiedName: string): SchemaNode {
    const name = node.reference(qualifiedName);
    const found = this.backReferences.get(node) ?? this.space(space).get(name);
    if (found === undefined) this.missing(space, node, qualifiedName);
    checkImported(node, qualifiedName);
    return found;
  }

  /** Whether the redefinition builds on what it replaced, rather than restricting it. */
  refersBack(redefinition: SchemaNode): boolean {
    return backReferencesIn(redefinition).length > 0;
  }

  private add(node: SchemaNode): void {
    const name = node.declaredName;
    if (spaceOf(node) === 'type' && isBuiltInType(name)) return;
    const space = this.space(spaceOf(node));
    const earlier = space.get(name);
    if (earlier !== undefined) {
      // Two imports often name two copies of one schema. The standard lets the second be ignored.
      const [first, second] = [earlier, node].map((it) =>
        this.loader.importedWith.get(it.document),
      );
      if (first === second) duplicate(node, earlier);
      if (second !== null) return;
      this.all.delete(earlier);
    }
    space.set(name, node);
    this.all.add(node);
  }

  private redefine(redefine: SchemaNode): void {
    const target = this.loader.targets.get(redefine);
    const { length } = redefine.children;
    const reached = this.includedBy(length > 0 ? target : undefined);
    for (const { root } of reached) {
      const leadsBack = (node: SchemaNode) =>
        node.children.length > 0 && this.loader.targets.get(node) === redefine.document;
      if (root.children.some(leadsBack)) {
        redefine.fail('circular-definition', 'This document and another redefine each other');
      }
    }
    for (const node of redefine.children) {
      const space = this.space(spaceOf(node));
      const original = space.get(node.declaredName);
      if (original?.parent?.kind === 'redefine' && !reached.has(original.document))
        duplicate(node, original);
      if (original?.kind !== node.kind || !reached.has(original.document)) {
        const location = redefine.get('schemaLocation')!;
        const cause = target ? 'does not define it' : 'was not supplied';
        node.fail('missing-component', `The ${node.label} is redefined, but ${location} ${cause}`);
      }
      for (const reference of checkedBackReferences(node)) {
        this.backReferences.set(reference, original);
      }
      this.originals.set(node, original);
      space.set(node.declaredName, node);
      this.all.add(node);
    }
  }

  /** The document, and all that it includes or redefines at any remove. */
  private includedBy(document: SchemaDocument | undefined): Set<SchemaDocument> {
    const reached = new Set(document && [document]);
    for (const { root } of reached) {
      for (const node of root.children) {
        const target = node.kind === 'import' ? undefined : this.loader.targets.get(node);
        if (target !== undefined) reached.add(target);
      }
    }
    return reached;
  }

  private missing(space: Space, node: SchemaNode, qualifiedName: string): never {
    const { namespace, localName } = node.reference(qualifiedName);
    const subject = `The ${space} ${quote(qualifiedName)}`;
    const isOurs = space === 'type' && namespace === XSD_NAMESPACE;
    if (isOurs && LATER.types.includes(localName)) needsLaterVersion(node, subject);
    const names = this.space(space);
    const elsewhere = [...names.namespaces(), XSD_NAMESPACE].filter((other) => {
      const name = { namespace: other, localName };
      return names.get(name) !== undefined || (space === 'type' && isBuiltInType(name));
    });
    const { documents, unsupplied } = this.loader;
    const later = this.loader.laterVersions.get(namespace);
    if (later !== undefined) {
      needsLaterVersion(node, `${subject} is not defined: by its vc:minVersion, ${later}`);
    }
    const own = unsupplied.filter((location) => location.namespace === namespace);
    const isLoaded = isOurs || documents.some((each) => each.targetNamespace === namespace);
    const absent = (own.length > 0 || isLoaded ? own : unsupplied).map(({ url }) => url);

    let reason = `${subject} is not defined`;
    if (namespace !== null) reason += ` in ${namespaceLabel(namespace)}`;
    else if (elsewhere.length > 0) reason += ' without a namespace';
    if (own.length === 0 && elsewhere.length > 0) {
      reason += `, but there is one in ${listOf(elsewhere.map(namespaceLabel), 'and')}`;
    } else if (absent.length > 0) {
      reason += `: ${listOf(absent, 'and')} ${absent.length > 1 ? 'were' : 'was'} not supplied`;
    } else if (!isLoaded) {
      reason += ': no schema for that was given, and no import gives its schemaLocation';
    } else {
      reason += suggestion(localName, (isOurs ? BUILT_IN_TYPES : names.within(namespace)).keys());
    }
    return node.fail('missing-component', reason);
  }
}

export function duplicate(node: SchemaNode, earlier: SchemaNode): never {
  const where = placeLabel(earlier.place);
  const reason = `The ${node.label} is defined twice${where && `: first at ${where}`}`;
  return node.fail('duplicate-definition', reason);
}

export function checkImported(node: SchemaNode, qualifiedName: string): void {
  const { namespace } = node.reference(qualifiedName);
  const { targetNamespace, imported } = node.document;
  if (namespace === targetNamespace || imported.has(namespace)) return;
  if (namespace === XSD_NAMESPACE || namespace === XML_NAMESPACE) return;
  const reason = `${quote(qualifiedName)} is in ${namespaceLabel(namespace)}, which this document does not import`;
  node.fail('invalid-import', reason);
}

function backReferencesIn(redefinition: SchemaNode): SchemaNode[] {
  const namesIt = (node: SchemaNode, attribute: string) =>
    node.has(attribute) &&
    sameName(node.reference(node.get(attribute)!), redefinition.declaredName);
  if (spaceOf(redefinition) === 'type') {
    const [body] = redefinition.children;
    const derivation = body?.kind.endsWith('Content') ? body.children[0] : body;
    return derivation !== undefined && namesIt(derivation, 'base') ? [derivation] : [];
  }
  const inside = (node: SchemaNode): SchemaNode[] =>
    node.children.flatMap((child) => (child.kind === 'element' ? [] : [child, ...inside(child)]));
  return inside(redefinition).filter(
    (node) => node.kind === redefinition.kind && namesIt(node, 'ref'),
  );
}

function checkedBackReferences(node: SchemaNode): SchemaNode[] {
  const references = backReferencesIn(node);
  const refuse = (rule: string) =>
    node.fail('invalid-derivation', `The redefinition of ${node.label} ${rule}`);
  if (references.length === 0 && spaceOf(node) === 'type')
    refuse('must have that type as its base');
  if (references.length > 1) refuse('may refer to that group only once');
  const occursOnce = (reference: SchemaNode) =>
    ['minOccurs', 'maxOccurs'].every((bound) => Number(reference.get(bound) ?? 1) === 1);
  if (!references.every(occursOnce)) refuse('must refer to that group with a count of exactly 1');
  return references;
}
