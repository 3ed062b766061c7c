// Conditional inclusion: the `vc:` attributes, by which one document serves 1.0 and 1.1.
import type { AttributeList, Name } from '../../../base/name.js';
import { splitTokens } from '../../../base/strings.js';
import { BUILT_IN_TYPES } from '../../datatypes/built-in.js';
import { expand, XSD_NAMESPACE, type PrefixLookup } from '../../names.js';
import { FACETS } from './grammar.js';

const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';
const VERSION = 1;

const isType = (name: string) => name === 'anyType' || BUILT_IN_TYPES.has(name);
const isFacet = (name: string) => FACETS.includes(name);

/** The local name of an attribute that bids a 1.0 processor ignore its element, or null. */
export function excludedBy(attributes: AttributeList, lookup: PrefixLookup): string | null {
  for (let i = 0; i < attributes.length; i += 2) {
    const { namespace, localName } = attributes[i] as Name;
    if (namespace !== VERSIONING_NAMESPACE) continue;
    if (excludes(localName, attributes[i + 1] as string, lookup)) return localName;
  }
  return null;
}

function excludes(condition: string, value: string, lookup: PrefixLookup): boolean {
  if (condition === 'minVersion') return Number(value) > VERSION;
  if (condition === 'maxVersion') return parseFloat(value) <= VERSION;
  const [, subject, state] = /^(type|facet)(Available|Unavailable)$/.exec(condition) ?? [];
  if (subject === undefined) return false;
  const areAllKnown = splitTokens(value).every((qualifiedName) => {
    const name = expand(qualifiedName, lookup);
    const isKnown = subject === 'type' ? isType : isFacet;
    return name?.namespace === XSD_NAMESPACE && isKnown(name.localName);
  });
  return areAllKnown !== (state === 'Available');
}
