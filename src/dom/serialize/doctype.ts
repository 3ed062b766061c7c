import type { DocumentType } from '../document-type.js';

const quote = (literal: string): string =>
  literal.includes('"') ? `'${literal}'` : `"${literal}"`;

/** What follows the name in a doctype: its public and system identifiers, if it has any. */
export function doctypeIdentifiers({ publicId, systemId }: DocumentType): string {
  const system = systemId && ` ${quote(systemId)}`;
  if (publicId) return ` PUBLIC ${quote(publicId)}${system}`;
  return system && ` SYSTEM${system}`;
}
