/** Comments, instructions and literals are matched only so that what is in them is passed over. */
const PARTS =
  /<!--[^]*?-->|<\?[^]*?\?>|"[^"]*"|'[^']*'|(%)\S|<!ENTITY\s+([^\s%]+)\s+([A-Z]+(?:\s+(?:"[^"]*"|'[^']*')){1,2}\s+NDATA\s)?/g;

/** Those that an internal subset declares. Null if it refers to a parameter entity, which may add any. */
export function unparsedEntitiesOf(subset: string): Set<string> | null {
  const declared = new Set<string>();
  const unparsed = new Set<string>();
  for (const [, reference, name, notation] of subset.matchAll(PARTS)) {
    if (reference) return null;
    // The first declaration of a name counts.
    if (notation && !declared.has(name)) unparsed.add(name);
    declared.add(name);
  }
  return unparsed;
}
