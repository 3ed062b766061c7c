const ANYTHING = /(?:)/y;

/** V8 keeps the subject of the last match alive, and with a slice the whole source. This lets go. */
export function forgetLastMatch(): void {
  // Without an assignment, a bundler takes the match for dead code.
  ANYTHING.lastIndex = ''.search(ANYTHING);
}
