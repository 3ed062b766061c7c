// The schema for schemas, as a table.
import { builtIn } from '../../datatypes/built-in.js';
import { itemsOf } from '../../datatypes/lexical.js';
import { listType, type SimpleType } from '../../datatypes/simple-type.js';
import { listOf, quote } from '../../wording.js';

export const FACETS = itemsOf(
  'length minLength maxLength pattern enumeration whiteSpace maxInclusive maxExclusive ' +
    'minInclusive minExclusive totalDigits fractionDigits',
);

/** What XML Schema 1.1 added. */
export const LATER = {
  elements: itemsOf(
    'assert assertion alternative openContent defaultOpenContent override explicitTimezone',
  ),
  attributes: itemsOf(
    'schema/defaultAttributes schema/xpathDefaultNamespace complexType/defaultAttributesApply ' +
      'any/notNamespace any/notQName anyAttribute/notNamespace anyAttribute/notQName ' +
      'attribute/inheritable attribute/targetNamespace element/targetNamespace key/ref ' +
      'keyref/ref unique/ref selector/xpathDefaultNamespace field/xpathDefaultNamespace',
  ),
  types: itemsOf('anyAtomicType dateTimeStamp dayTimeDuration yearMonthDuration error'),
};

function token(label: string, check: (text: string) => boolean): SimpleType {
  return Object.assign(builtIn('token').derive(), { form: { label, check } });
}

const oneOf = (...words: string[]) =>
  token(listOf(words.map(quote), 'or'), (text) => words.includes(text));

const someOf = (...words: string[]) =>
  token(
    `"#all" or a list of ${listOf(words.map(quote), 'and')}`,
    (text) => text === '#all' || itemsOf(text).every((word) => words.includes(word)),
  );

/** The types that the table names, besides the built-in ones. */
const TYPES: Record<string, SimpleType> = {
  form: oneOf('qualified', 'unqualified'),
  use: oneOf('optional', 'required', 'prohibited'),
  processing: oneOf('strict', 'lax', 'skip'),
  whiteSpace: oneOf('preserve', 'replace', 'collapse'),
  complexSet: someOf('extension', 'restriction'),
  simpleSet: someOf('list', 'union', 'restriction'),
  blockSet: someOf('extension', 'restriction', 'substitution'),
  finalSet: someOf('extension', 'restriction', 'list', 'union'),
  maxOccurs: token('a whole number or "unbounded"', (text) =>
    /^(?:\+?\d+|-0+|unbounded)$/.test(text),
  ),
  QNames: listType(builtIn('QName')),
  namespaces: token(
    '"##any", "##other", or a list of namespaces, "##targetNamespace" and "##local"',
    (text) =>
      /^##(?:any|other)$/.test(text) ||
      itemsOf(text).every((word) => /^##(?:targetNamespace|local)$|^(?!##)/.test(word)),
  ),
};

const NAME = 'name:NCName!';
const OCCURS = 'minOccurs:nonNegativeInteger maxOccurs:maxOccurs';
const PRESET = 'default:string fixed:string';
const ELEMENT = `type:QName nillable:boolean block:blockSet ${PRESET}`;
const LOCAL_ELEMENT = `name:NCName ref:QName form:form ${OCCURS} ${ELEMENT}`;
const WILDCARD = 'namespace:namespaces processContents:processing';
const ELEMENT_BODY = 'simpleType|complexType? unique|key|keyref*';
const ATTRIBUTES = 'attribute|attributeGroup* anyAttribute?';
const COMPLEX = `group|all|choice|sequence? ${ATTRIBUTES}`;
const TYPE_BODY = `simpleContent|complexContent|${COMPLEX}`;
const PARTICLES = 'element|group|choice|sequence|any*';
const RESTRICTION = `simpleType? ${FACETS.join('|')}*`;
const REDEFINABLE = 'top.simpleType|top.complexType|top.group|top.attributeGroup';

/**
 * Attributes as `name:type`, with `!` if required; then the children in their order, each a choice
 * of rules with `?`, `*` or `+`. A rule's name ends in that of its element. Every element may also
 * have an `id` and, first, one annotation.
 */
const TABLE: Record<string, [attributes: string, children?: string]> = {
  schema: [
    'targetNamespace:anyURI version:token finalDefault:finalSet blockDefault:blockSet ' +
      'attributeFormDefault:form elementFormDefault:form',
    `include|import|redefine|annotation* ${REDEFINABLE}|top.element|top.attribute|notation|annotation*`,
  ],
  include: ['schemaLocation:token!'],
  import: ['namespace:anyURI schemaLocation:token'],
  redefine: ['schemaLocation:token!', `${REDEFINABLE}|annotation*`],
  annotation: ['', 'appinfo|documentation*'],
  appinfo: ['source:anyURI'],
  documentation: ['source:anyURI'],
  notation: [`${NAME} public:token system:anyURI`],

  'top.element': [
    `${NAME} ${ELEMENT} substitutionGroup:QName abstract:boolean final:complexSet`,
    ELEMENT_BODY,
  ],
  element: [LOCAL_ELEMENT, ELEMENT_BODY],
  unique: [NAME, 'selector field+'],
  key: [NAME, 'selector field+'],
  keyref: [`${NAME} refer:QName!`, 'selector field+'],
  selector: ['xpath:token!'],
  field: ['xpath:token!'],

  'top.attribute': [`${NAME} type:QName ${PRESET}`, 'simpleType?'],
  attribute: [`name:NCName ref:QName type:QName use:use form:form ${PRESET}`, 'simpleType?'],
  'top.attributeGroup': [NAME, ATTRIBUTES],
  attributeGroup: ['ref:QName!'],
  anyAttribute: [WILDCARD],

  'top.complexType': [
    `${NAME} mixed:boolean abstract:boolean final:complexSet block:complexSet`,
    TYPE_BODY,
  ],
  complexType: ['mixed:boolean', TYPE_BODY],
  simpleContent: ['', 'text.restriction|text.extension'],
  'text.restriction': ['base:QName!', `${RESTRICTION} ${ATTRIBUTES}`],
  'text.extension': ['base:QName!', ATTRIBUTES],
  complexContent: ['mixed:boolean', 'complex.restriction|complex.extension'],
  'complex.restriction': ['base:QName!', COMPLEX],
  'complex.extension': ['base:QName!', COMPLEX],

  'top.group': [NAME, 'top.all|top.choice|top.sequence'],
  'top.all': ['', 'element*'],
  'top.choice': ['', PARTICLES],
  'top.sequence': ['', PARTICLES],
  group: [`ref:QName! ${OCCURS}`],
  all: [OCCURS, 'element*'],
  choice: [OCCURS, PARTICLES],
  sequence: [OCCURS, PARTICLES],
  any: [`${OCCURS} ${WILDCARD}`],

  'top.simpleType': [`${NAME} final:simpleSet`, 'restriction|list|union'],
  simpleType: ['', 'restriction|list|union'],
  restriction: ['base:QName', RESTRICTION],
  list: ['itemType:QName', 'simpleType?'],
  union: ['memberTypes:QNames', 'simpleType*'],
  length: ['value:nonNegativeInteger! fixed:boolean'],
  minLength: ['value:nonNegativeInteger! fixed:boolean'],
  maxLength: ['value:nonNegativeInteger! fixed:boolean'],
  totalDigits: ['value:positiveInteger! fixed:boolean'],
  fractionDigits: ['value:nonNegativeInteger! fixed:boolean'],
  minInclusive: ['value:string! fixed:boolean'],
  minExclusive: ['value:string! fixed:boolean'],
  maxInclusive: ['value:string! fixed:boolean'],
  maxExclusive: ['value:string! fixed:boolean'],
  whiteSpace: ['value:whiteSpace! fixed:boolean'],
  pattern: ['value:string!'],
  enumeration: ['value:string!'],
};

/** A place in the order of an element's children. */
export interface Slot {
  /** The names of rules, by their elements' names. */
  readonly rules: ReadonlyMap<string, string>;
  readonly isRequired: boolean;
  readonly repeats: boolean;
}

export interface Rule {
  readonly attributes: ReadonlyMap<string, SimpleType>;
  readonly required: readonly string[];
  /** Null if the element may hold anything. */
  readonly slots: readonly Slot[] | null;
}

const rules = new Map<string, Rule>();

export function ruleNamed(name: string): Rule {
  let rule = rules.get(name);
  if (rule === undefined) rules.set(name, (rule = readRule(name)));
  return rule;
}

function readRule(name: string): Rule {
  const [attributeList, children = ''] = TABLE[name];
  const isProse = name === 'appinfo' || name === 'documentation';
  const attributes = new Map(isProse ? [] : [['id', builtIn('ID')]]);
  const required = [];
  for (const entry of itemsOf(attributeList)) {
    const [attribute, type] = entry.split(/[:!]/);
    attributes.set(attribute, TYPES[type] ?? builtIn(type));
    if (entry.endsWith('!')) required.push(attribute);
  }
  const first = name === 'annotation' || children.includes('annotation') ? [] : ['annotation?'];
  const slots = [...first, ...itemsOf(children)].map((slot) => ({
    rules: new Map(slot.match(/[\w.]+/g)!.map((rule) => [rule.split('.').at(-1)!, rule])),
    isRequired: !/[?*]$/.test(slot),
    repeats: /[*+]$/.test(slot),
  }));
  return { attributes, required, slots: isProse ? null : slots };
}
