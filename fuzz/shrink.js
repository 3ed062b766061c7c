function without(input, start, end) {
  if (typeof input === 'string') return input.slice(0, start) + input.slice(end);
  return input.filter((_, index) => index < start || index >= end);
}

/** Cuts pieces out of a string or of bytes for as long as `stillFails` holds for what is left. */
export async function shrink(input, stillFails) {
  // Short pieces are tried at every place and length, to take out whole tags and tokens.
  const shorter = (size) => (size > 24 ? size >> 1 : size - 1);
  for (let before = Infinity; input.length < before;) {
    before = input.length;
    for (let size = input.length; size > 0; size = shorter(size)) {
      for (let start = 0; start + size <= input.length;) {
        const candidate = without(input, start, start + size);
        if (await stillFails(candidate)) input = candidate;
        else start += size > 24 || input.length > 300 ? size : 1;
      }
    }
  }
  return input;
}
