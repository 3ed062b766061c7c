import { REFERENCE_TABLE } from './table.generated.js';

interface References {
  all: Map<string, string>;
  legacy: Map<string, string>;
}

const REFERENCE = /([a-z]\w*)(!?)(\*?)(\/?)(\+\d+)?/gi;

/** Where each mathematical alphabet starts. It runs from A to Z and from a to z: `&Ascr;` is 𝒜. */
const ALPHABETS = { scr: 0x1d49c, fr: 0x1d504, opf: 0x1d538 };

let references: References | undefined;

function unpackTable(): References {
  const all = new Map<string, string>();
  const legacy = new Map<string, string>();
  // The table comes second, and corrects the letters that Unicode keeps elsewhere, such as ℝ.
  for (const [style, start] of Object.entries(ALPHABETS)) {
    for (let i = 0; i < 52; i++) {
      const letter = String.fromCodePoint(i < 26 ? 0x41 + i : 0x61 + i - 26);
      all.set(letter + style, String.fromCodePoint(start + i));
    }
  }
  let code = 0;
  for (const entry of REFERENCE_TABLE.split(' ')) {
    code += Number(entry) || 1;
    for (let match; (match = REFERENCE.exec(entry));) {
      const { 1: name, 2: isLegacy, 3: hasSmallLetter, 4: hasNegation, 5: second } = match;
      const text = String.fromCodePoint(code) + (second ? String.fromCodePoint(+second) : '');
      all.set(name, text);
      if (isLegacy) legacy.set(name, text);
      if (hasNegation) all.set((name < 'a' ? 'Not' : 'n') + name, `${text}\u0338`.normalize());
      if (hasSmallLetter) all.set(name.toLowerCase(), text.toLowerCase());
      if (hasSmallLetter && isLegacy) legacy.set(name.toLowerCase(), text.toLowerCase());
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
