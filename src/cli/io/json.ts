/** JSON as `JSON.stringify` writes it, in pieces. What is too deep or long for that is not indented. */
export function* jsonPieces(value: unknown, indent: number): Generator<string> {
  let text: string;
  try {
    text = JSON.stringify(value, null, indent);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return yield* compactPieces(value);
  }
  yield text;
}

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(value instanceof Date);

function* compactPieces(root: unknown): Generator<string> {
  const pieceOf = (value: unknown) =>
    isContainer(value) ? value : (JSON.stringify(value) ?? 'null');
  const pending = [pieceOf(root)];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      yield next;
      continue;
    }
    const isArray = Array.isArray(next);
    const entries = Object.entries(next);
    yield isArray ? '[' : '{';
    pending.push(isArray ? ']' : '}');
    for (let index = entries.length - 1; index >= 0; index--) {
      const [key, value] = entries[index];
      pending.push(
        pieceOf(value),
        (index > 0 ? ',' : '') + (isArray ? '' : `${JSON.stringify(key)}:`),
      );
    }
  }
}
