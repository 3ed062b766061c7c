import { XSD_NAMESPACE } from '../names.js';
import { isLanguage, isName, isNameToken, isNCName } from './lexical.js';
import { PRIMITIVES, STRING, written } from './primitives.js';
import { ANY_SIMPLE_TYPE, Facets, listType, type SimpleType } from './simple-type.js';

const INTEGERS: [name: string, base: string, min: bigint | null, max: bigint | null][] = [
  ['nonPositiveInteger', 'integer', null, 0n],
  ['negativeInteger', 'nonPositiveInteger', null, -1n],
  ['long', 'integer', -(2n ** 63n), 2n ** 63n - 1n],
  ['int', 'long', -(2n ** 31n), 2n ** 31n - 1n],
  ['short', 'int', -32_768n, 32_767n],
  ['byte', 'short', -128n, 127n],
  ['nonNegativeInteger', 'integer', 0n, null],
  ['unsignedLong', 'nonNegativeInteger', 0n, 2n ** 64n - 1n],
  ['unsignedInt', 'unsignedLong', 0n, 2n ** 32n - 1n],
  ['unsignedShort', 'unsignedInt', 0n, 65_535n],
  ['unsignedByte', 'unsignedShort', 0n, 255n],
  ['positiveInteger', 'nonNegativeInteger', 1n, null],
];

const NAME_RULE = 'it must start with a letter or "_", and go on with letters, digits';

const facets = (given: Partial<Facets>): Facets => Object.assign(new Facets(), given);

function defineAll(): Map<string, SimpleType> {
  const types = new Map<string, SimpleType>();
  const add = (localName: string, type: SimpleType, own: Partial<SimpleType> = {}) => {
    types.set(
      localName,
      Object.assign(type, own, { name: { namespace: XSD_NAMESPACE, localName } }),
    );
  };
  const derive = (name: string, base: string, own: Partial<SimpleType>) =>
    add(name, types.get(base)!.derive(), own);
  const named = (isRight: (text: string) => boolean, reason: string) => ({
    form: { label: 'a valid name', check: (text: string) => isRight(text) || reason },
  });

  add('anySimpleType', ANY_SIMPLE_TYPE);
  for (const primitive of PRIMITIVES) {
    const whiteSpace = primitive === STRING ? 'preserve' : 'collapse';
    derive(primitive.name, 'anySimpleType', { primitive, form: primitive.form, whiteSpace });
  }
  derive('normalizedString', 'string', { whiteSpace: 'replace' });
  derive('token', 'normalizedString', { whiteSpace: 'collapse' });
  derive('language', 'token', {
    form: { label: 'a language code such as en or de-CH', check: isLanguage },
  });
  derive('NMTOKEN', 'token', {
    form: { label: 'one word of letters, digits, "-", ".", "_" and ":"', check: isNameToken },
  });
  derive('Name', 'token', named(isName, `${NAME_RULE}, "-", ".", "_" or ":"`));
  derive('NCName', 'Name', named(isNCName, `${NAME_RULE}, "-", "." or "_"`));
  for (const role of ['ID', 'IDREF', 'ENTITY'] as const) {
    derive(role, 'NCName', { role, hasRoles: true });
  }
  const lists = { NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' };
  for (const [name, item] of Object.entries(lists)) {
    add(name, listType(types.get(item)!), { facets: facets({ minLength: 1 }) });
  }

  const whole = { fractionDigits: 0, fixed: ['fractionDigits'] };
  const bound = (value: bigint | null) =>
    value === null ? null : { text: String(value), isInclusive: true };
  derive('integer', 'decimal', {
    form: written('a whole number', /^[-+]?\d+$/),
    facets: facets(whole),
  });
  for (const [name, base, min, max] of INTEGERS) {
    derive(name, base, { facets: facets({ ...whole, min: bound(min), max: bound(max) }) });
  }
  return types;
}

/** The simple types of the XML Schema namespace, by local name. */
export const BUILT_IN_TYPES: ReadonlyMap<string, SimpleType> = defineAll();

export const builtIn = (localName: string): SimpleType => BUILT_IN_TYPES.get(localName)!;
