import { splitTokens } from '../../base/strings.js';
import { REFERENCE_TABLE } from './table.generated.js';

interface References {
  all: Map<string, string>;
  legacy: Map<string, string>;
}

let references: References | undefined;

function unpackTable(): References {
  const all = new Map<string, string>();
  const legacy = new Map<string, string>();
  let code = 0;
  for (const entry of splitTokens(REFERENCE_TABLE)) {
    const fields = entry.split(':');
    code += fields[1] ? parseInt(fields[1], 36) : 1;
    let text = String.fromCodePoint(code);
    if (fields[2]) text += String.fromCodePoint(parseInt(fields[2], 36));
    for (let name of fields[0].split(',')) {
      if (name.endsWith('!')) legacy.set((name = name.slice(0, -1)), text);
      all.set(name, text);
    }
  }
  return { all, legacy };
}

/** The text that `&name;` stands for in HTML. */
export function namedReference(name: string): string | undefined {
  return (references ??= unpackTable()).all.get(name);
}

export const LONGEST_LEGACY_NAME = 6;

/** The text that `&name` stands for, for the old names that need no semicolon. */
export function legacyReference(name: string): string | undefined {
  return (references ??= unpackTable()).legacy.get(name);
}
