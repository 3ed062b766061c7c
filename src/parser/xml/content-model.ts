import type { DTDScanner } from './dtd-scanner.js';

/** Checks the syntax of what follows the name in an element declaration. Nothing is validated. */
export function skipContentModel(scanner: DTDScanner): void {
  if (scanner.takeAny('EMPTY', 'ANY')) return;
  if (!scanner.take('(')) scanner.fail('EMPTY, ANY or "("');
  if (scanner.takeSpaced('#PCDATA')) skipMixed(scanner);
  else skipChildren(scanner);
}

function skipMixed(scanner: DTDScanner): void {
  let hasNames = false;
  for (; scanner.takeSpaced('|'); hasNames = true) scanner.name();
  scanner.expect(hasNames ? ')*' : ')');
  if (!hasNames) scanner.take('*');
}

function skipChildren(scanner: DTDScanner): void {
  /** For each open group, its separator, or the empty string until it has one. */
  const separators = [''];
  for (;;) {
    while (scanner.takeSpaced('(')) separators.push('');
    scanner.name();
    for (;;) {
      scanner.takeAny('?', '*', '+');
      if (separators.length === 0) return;
      scanner.skipSpace();
      if (!scanner.take(')')) break;
      separators.pop();
    }
    const allowed = [...(separators.pop() || '|,')];
    separators.push(
      scanner.takeAny(...allowed) ?? scanner.fail(`"${allowed.join('", "')}" or ")"`),
    );
  }
}
