// Reads one schema document, and checks it against the schema for schemas as it goes.
import { ParseError } from '../../../base/errors.js';
import type { Limits } from '../../../base/limits.js';
import type { AttributeList, Name } from '../../../base/name.js';
import { XML_NAMESPACE } from '../../../base/namespaces.js';
import { detach } from '../../../base/strings.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Chunk } from '../../../parser/input.js';
import { builtIn } from '../../datatypes/built-in.js';
import { isBlank } from '../../datatypes/lexical.js';
import type { SimpleType } from '../../datatypes/simple-type.js';
import { Fault, readValue } from '../../datatypes/values.js';
import { SchemaError } from '../../errors.js';
import { Listener, type Origin } from '../../events.js';
import { XSD_NAMESPACE, type PrefixLookup } from '../../names.js';
import { listOf, namespaceLabel, quote, suggestion } from '../../wording.js';
import { LATER, ruleNamed, type Rule, type Slot } from './grammar.js';
import { SchemaDocument, SchemaNode } from './schema-node.js';
import { excludedBy } from './versioning.js';

interface OpenNode {
  readonly node: SchemaNode;
  readonly rule: Rule;
  readonly children: SchemaNode[];
  /** The slot of the last child, and whether that slot has had one. */
  slot: number;
  isFilled: boolean;
}

export const needsLaterVersion = (node: SchemaNode, what: string): never =>
  node.fail('needs-1.1', `${what} needs XML Schema 1.1, and only 1.0 is supported`);

/** `isEntry` if the user gave it, rather than another document naming it. */
export function readDocument(
  content: Chunk | Element,
  url: string | null,
  limits: Required<Limits>,
  isEntry: boolean,
): SchemaDocument {
  const reader = new DocumentReader(url, limits, isEntry);
  try {
    if (typeof content === 'object' && 'nodeType' in content) reader.readTree(content);
    else reader.readWhole(content, { limits });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column } = error;
    // A schema's encoding cannot be named by an option.
    const fault = error.reason.replace(/\. [^.]*\boption encoding$/, '');
    const reason = `The schema is not well-formed XML: ${fault}`;
    throw new SchemaError('not-well-formed', reason, { url, line, column }, { cause: error });
  }
  return reader.document;
}

class DocumentReader extends Listener {
  readonly document: SchemaDocument;
  private readonly stack: OpenNode[] = [];
  private readonly ids = new Set<string>();
  /** The depth of the element whose content is being passed over. */
  private ignoredDepth = Infinity;

  constructor(
    url: string | null,
    private readonly limits: Required<Limits>,
    private readonly isEntry: boolean,
  ) {
    super();
    this.document = new SchemaDocument(url);
  }

  protected open(name: Name, attributes: AttributeList | null, origin: Origin): void {
    if (this.depth > this.ignoredDepth) return;
    const parent = this.stack.at(-1);
    const lookup = this.scope(parent?.node.lookup);
    const { line, column } = this.locate(origin);
    const { document } = this;
    const node = new SchemaNode(
      name.localName,
      parent?.node ?? null,
      document,
      lookup,
      line,
      column,
    );
    const exclusion = attributes && excludedBy(attributes, lookup);
    if (parent === undefined) this.openRoot(node, name, exclusion);
    if (exclusion !== null) {
      this.ignoredDepth = this.depth;
      return;
    }
    if (this.depth > this.limits.schemaDepth) {
      node.exceed('schemaDepth', `A schema is nested more than ${this.limits.schemaDepth} deep`);
    }
    const rule = ruleNamed(parent === undefined ? 'schema' : this.place(parent, node, name));
    if (attributes !== null) this.readAttributes(node, rule, attributes);
    for (const attribute of rule.required) {
      if (node.has(attribute)) continue;
      node.fail('invalid-syntax', `<${name.qualifiedName}> needs the attribute "${attribute}"`);
    }
    if (rule.slots === null) {
      this.ignoredDepth = this.depth;
    } else {
      if (node.kind !== 'annotation') parent?.children.push(node);
      this.stack.push({ node, rule, children: [], slot: 0, isFilled: false });
    }
  }

  protected close(): void {
    if (this.depth === this.ignoredDepth) {
      this.ignoredDepth = Infinity;
    } else if (this.depth < this.ignoredDepth) {
      const open = this.stack.pop()!;
      if (open.children.length > 0) open.node.children = open.children.slice();
      const lacking = open.rule.slots!.find((slot, i) => i >= open.slot && isOwed(open, slot));
      if (lacking !== undefined) {
        open.node.fail('invalid-syntax', `<${open.node.kind}> must hold ${namesIn([lacking])}`);
      }
    }
  }

  text(data: string): void {
    if (this.depth >= this.ignoredDepth || isBlank(data)) return;
    const { node } = this.stack.at(-1)!;
    node.fail('invalid-syntax', `<${node.kind}> may hold no text, but has ${quote(data.trim())}`);
  }

  protected unreadEntity(reason: string): void {
    if (this.depth < this.ignoredDepth) this.stack.at(-1)!.node.fail('invalid-syntax', reason);
  }

  /** The prefixes in scope now, kept for when the names in attributes are resolved. */
  private scope(outer: PrefixLookup | undefined): PrefixLookup {
    const { prefixes } = this;
    const declared = prefixes.declaredFrom(outer === undefined ? 0 : this.depth);
    if (outer !== undefined && declared.length === 0) return outer;
    return lookupIn(new Map(['xml', ...declared].map((it) => [it, prefixes.lookup(it)])), outer);
  }

  private openRoot(node: SchemaNode, name: Name, exclusion: string | null): void {
    this.document.root = node;
    if (name.localName !== 'schema' || name.namespace !== XSD_NAMESPACE) {
      const found = `<${name.qualifiedName}> in ${namespaceLabel(name.namespace)}`;
      const wanted = `<schema> in ${namespaceLabel(XSD_NAMESPACE)}`;
      node.fail('invalid-syntax', `This is not a schema: its root is ${found}, not ${wanted}`);
    }
    if (exclusion === 'minVersion' && this.isEntry) {
      needsLaterVersion(node, 'By its vc:minVersion, this schema');
    }
    this.document.exclusion = exclusion;
  }

  /** Finds the child its slot in the parent, and gives the name of its rule. */
  private place(parent: OpenNode, node: SchemaNode, name: Name): string {
    const slots = parent.rule.slots!;
    for (let i = parent.slot; i < slots.length && name.namespace === XSD_NAMESPACE; i++) {
      const slot = slots[i];
      const isFilled = i === parent.slot && parent.isFilled;
      const rule = isFilled && !slot.repeats ? undefined : slot.rules.get(node.kind);
      if (rule !== undefined) {
        // These two hold all the rest of their type.
        parent.slot = node.kind.endsWith('Content') ? slots.length : i;
        parent.isFilled = true;
        return rule;
      }
      if (slot.isRequired && !isFilled) break;
    }
    return misplaced(parent, node, name);
  }

  private readAttributes(node: SchemaNode, rule: Rule, attributes: AttributeList): void {
    const own: string[] = [];
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i] as Name;
      const text = attributes[i + 1] as string;
      if (name.namespace === null || name.namespace === XSD_NAMESPACE) {
        const type = rule.attributes.get(name.qualifiedName) ?? unknownAttribute(node, rule, name);
        own.push(name.localName, detach(valueOf(node, name, type, text)));
      } else if (name.namespace === XML_NAMESPACE && name.localName === 'lang' && text !== '') {
        valueOf(node, name, builtIn('language'), text);
      }
    }
    // A copy has no room to spare, and a large schema has tens of thousands.
    node.attributes = own.slice();
    const id = node.get('id');
    if (id === undefined) return;
    if (this.ids.has(id)) node.fail('invalid-syntax', `The id ${quote(id)} is used twice`);
    this.ids.add(id);
  }
}

/** Made here, so that a compiled schema which keeps it does not keep the reader. */
function lookupIn(own: Map<string, ReturnType<PrefixLookup>>, outer?: PrefixLookup): PrefixLookup {
  return (prefix) => (own.has(prefix) ? own.get(prefix) : outer?.(prefix));
}

function valueOf(node: SchemaNode, name: Name, type: SimpleType, text: string): string {
  const value = readValue(type, text, node.lookup);
  if (!(value instanceof Fault)) return value.text;
  if (name.localName === 'substitutionGroup' && /\S\s+\S/.test(text)) {
    needsLaterVersion(node, 'An element in several substitution groups');
  }
  return node.fail('invalid-syntax', `Attribute ${name.qualifiedName} of <${node.kind}>: ${value}`);
}

function unknownAttribute(node: SchemaNode, rule: Rule, { qualifiedName }: Name): never {
  const subject = `The attribute ${quote(qualifiedName)}`;
  if (LATER.attributes.includes(`${node.kind}/${qualifiedName}`)) needsLaterVersion(node, subject);
  const near = suggestion(qualifiedName, rule.attributes.keys());
  const level = node.parent?.kind === 'schema' ? 'a top-level' : 'this';
  return node.fail('invalid-syntax', `${subject} is not allowed on ${level} <${node.kind}>${near}`);
}

const isOwed = ({ rule, slot, isFilled }: OpenNode, candidate: Slot): boolean =>
  candidate.isRequired && !(isFilled && candidate === rule.slots![slot]);

/** The slots that the next child may fill. */
function slotsAhead(open: OpenNode): Slot[] {
  const slots = open.rule.slots!;
  const ahead = [];
  for (let i = open.slot; i < slots.length; i++) {
    if (i > open.slot || !open.isFilled || slots[i].repeats) ahead.push(slots[i]);
    if (isOwed(open, slots[i])) break;
  }
  return ahead;
}

const kindsIn = (slots: Slot[]) => [...new Set(slots.flatMap(({ rules }) => [...rules.keys()]))];

const namesIn = (slots: Slot[]) =>
  listOf(
    kindsIn(slots).map((kind) => `<${kind}>`),
    'or',
  );

function misplaced(parent: OpenNode, node: SchemaNode, name: Name): never {
  const subject = `<${name.qualifiedName}>`;
  if (name.namespace !== XSD_NAMESPACE) {
    const reason = `${subject} is in ${namespaceLabel(name.namespace)}, not in that of XML Schema`;
    node.fail('invalid-syntax', reason);
  }
  if (LATER.elements.includes(node.kind)) needsLaterVersion(node, subject);
  if (parent.node.kind === 'all' && (node.kind === 'any' || node.kind === 'group')) {
    needsLaterVersion(node, `${subject} inside <all>`);
  }
  const slots = slotsAhead(parent);
  const expected = slots.length === 0 ? 'nothing more' : namesIn(slots);
  const reason = `${subject} is not allowed here in <${parent.node.kind}>: expected ${expected}`;
  return node.fail('invalid-syntax', reason + suggestion(node.kind, kindsIn(slots)));
}
