// The lexer's names are split at the colon but have no namespace yet. Where none applies, as for
// most attributes, they go into the tree as they are.
import { internName, type Name } from '../../base/name.js';
import { nameEnd } from './characters.js';
import { brief, type Faults } from './faults.js';

/** A Name as a qualified name. One with misplaced colons is reported, and kept whole. */
export function checkQualifiedName(text: string, offset: number, faults: Faults): Name {
  const name = splitName(text);
  if (name !== null) return name;
  faults.repair('invalid-name', `The name "${brief(text)}" is not of the form prefix:name`, offset);
  return internName(null, null, text);
}

/** For the names of entities, notations and processing instructions. */
export function checkNoColon(text: string, offset: number, faults: Faults): void {
  if (!text.includes(':')) return;
  faults.repair('invalid-name', `The name "${brief(text)}" may not have a colon`, offset);
}

/** Null for what is no qualified name. */
export function splitName(text: string): Name | null {
  const colon = text.indexOf(':');
  if (colon === 0 || colon === text.length - 1 || nameEnd(text, 0) < text.length) return null;
  if (colon < 0) return internName(null, null, text);
  if (text.includes(':', colon + 1) || nameEnd(text, colon + 1) < text.length) return null;
  return internName(null, text.slice(0, colon), text.slice(colon + 1));
}
